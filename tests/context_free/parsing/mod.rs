//! Membership, derivations and questions about a grammar's language, against brute force.

mod by_hand;
mod comparing;
mod course;
mod language;
mod membership;
mod search;
mod studies;

use deltahat::document::Document;
use deltahat::grammar::parsing::Derivation;
use deltahat::grammar::{Grammar, Item};
use fastrand::Rng;

use crate::{oracle, support};

fn random_sources(seed: u64, count: usize) -> impl Iterator<Item = String> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |_| oracle::random_source(&mut rng))
}

fn document(rules: &str) -> Document {
    support::document(&format!("cfg: {}", rules.replace('\n', "; ")))
}

/// `None` while a variable remains.
fn spelled(grammar: &Grammar, form: &[Item]) -> Option<String> {
    form.iter().map(|item| Some(grammar.terminals().name(item.terminal()?).as_str())).collect()
}

/// Every form of a derivation, each rewrite having been checked against its rule.
fn forms(grammar: &Grammar, derivation: &Derivation) -> Vec<Vec<Item>> {
    let mut forms = vec![vec![Item::Variable(grammar.start())]];
    for rewrite in &derivation.0 {
        let (rule, mut form) = (&grammar.rules()[rewrite.rule], forms[forms.len() - 1].clone());
        let taken = form.splice(rewrite.at..rewrite.at + rule.left.len(), rule.right.clone());
        assert_eq!(Vec::from_iter(taken), rule.left, "{grammar}");
        assert_eq!(form, derivation.form(grammar, forms.len()), "{grammar}");
        forms.push(form);
    }
    forms
}

fn derived_word(grammar: &Grammar, derivation: &Derivation) -> Option<String> {
    spelled(grammar, forms(grammar, derivation).last()?)
}
