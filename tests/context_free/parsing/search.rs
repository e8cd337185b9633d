//! Derivations by grammars of types 1 and 0.

use std::collections::{BTreeSet, HashSet};

use deltahat::base::Budget;
use deltahat::grammar::parsing::{Parse, Parser};
use deltahat::grammar::{Grammar, Item};
use fastrand::Rng;

use super::{derived_word, spelled};
use crate::oracle;
use crate::support::all_words;

fn random_grammar(rng: &mut Rng, may_contract: bool) -> Grammar {
    let form = |rng: &mut Rng, length: usize| -> String {
        (0..length).map(|_| ['S', 'A', 'B', 'a', 'b'][rng.usize(..5)]).collect()
    };
    let mut rules = format!("S -> {} | {}; A -> a; B -> b", form(rng, 2), form(rng, 3));
    for _ in 0..3 {
        let (context, variable) = (form(rng, 1), ['A', 'B'][rng.usize(..2)]);
        let left = if rng.bool() {
            format!("{context}{variable}")
        } else {
            format!("{variable}{context}")
        };
        let length = rng.usize(if may_contract { 0..=3 } else { 2..=3 });
        rules += &format!("; {left} -> ε{}", form(rng, length));
    }
    oracle::grammar(&rules)
}

/// The words that can be derived with no form longer than `longest`.
fn words_within(grammar: &Grammar, longest: usize) -> BTreeSet<String> {
    let mut waiting = vec![vec![Item::Variable(grammar.start())]];
    let mut seen = HashSet::new();
    while let Some(form) = waiting.pop() {
        if form.len() > longest || !seen.insert(form.clone()) {
            continue;
        }
        for (rule, at) in
            grammar.rules().iter().flat_map(|it| (0..form.len()).map(move |at| (it, at)))
        {
            let rest = form[at..].strip_prefix(&rule.left[..]);
            waiting.extend(rest.map(|rest| [&form[..at], &rule.right, rest].concat()));
        }
    }
    seen.iter().filter_map(|form| spelled(grammar, form)).collect()
}

#[test]
fn the_search_is_exact_for_non_contracting_grammars() {
    let mut rng = Rng::with_seed(7);
    for grammar in (0..60).map(|_| random_grammar(&mut rng, false)) {
        let (parser, language) = (Parser::new(&grammar), words_within(&grammar, 4));
        for word in all_words("ab", 4) {
            let found = match parser.parse(&grammar.read_word(&word), &Budget::NATIVE) {
                Parse::Derived(derivation) => derived_word(&grammar, &derivation),
                Parse::Exhausted(_) => None,
                other => panic!("{other:?} for {word} in\n{grammar}"),
            };
            assert_eq!(found.as_ref(), language.get(&word), "{word} in\n{grammar}");
        }
    }
}

#[test]
fn with_contracting_rules_the_search_may_be_undecided_but_is_never_wrong() {
    let (mut rng, mut seen) = (Rng::with_seed(8), [0; 3]);
    let budget = Budget { max_steps: 10_000, ..Budget::NATIVE };
    for grammar in (0..60).map(|_| random_grammar(&mut rng, true)) {
        let (parser, some_words) = (Parser::new(&grammar), words_within(&grammar, 5));
        for word in all_words("ab", 3) {
            match parser.parse(&grammar.read_word(&word), &budget) {
                Parse::Derived(derivation) => {
                    seen[0] += 1;
                    assert_eq!(derived_word(&grammar, &derivation), Some(word));
                }
                Parse::Undecided(_) => seen[1] += 1,
                _ => {
                    seen[2] += 1;
                    assert!(!some_words.contains(&word), "{word} in\n{grammar}");
                }
            }
        }
    }
    assert!(seen.iter().all(|&count| count > 10), "{seen:?}");
}
