//! FIRST and FOLLOW by their definitions, on sentential forms.

use std::collections::BTreeSet;

use deltahat::base::{Budget, Silent};
use deltahat::grammar::tables::lookahead::Set;
use deltahat::grammar::tables::{Lookahead, Lookaheads};
use deltahat::grammar::{Grammar, Item, Variable};

use super::random_grammars;

/// Symbols in the longest piece of a form that is kept.
const WINDOW: usize = 6;

/// The forms of `root`, each with whether it is whole or else cut off after the window. With
/// `slides`, what stands before the rewritten variable may be dropped too.
fn forms(grammar: &Grammar, root: Variable, slides: bool) -> BTreeSet<(Vec<Item>, bool)> {
    let (mut seen, mut waiting) = (BTreeSet::new(), vec![(vec![Item::Variable(root)], true)]);
    while let Some((mut form, mut is_whole)) = waiting.pop() {
        is_whole &= form.len() <= WINDOW;
        form.truncate(WINDOW);
        if !seen.insert((form.clone(), is_whole)) {
            continue;
        }
        // Only the first symbol, and what comes to stand after it, can matter.
        for place in 0..form.len().min(1 + usize::from(slides)) {
            for rule in grammar.rules().iter().filter(|rule| rule.left == [form[place]]) {
                waiting
                    .push(([&form[..place], &rule.right, &form[place + 1..]].concat(), is_whole));
            }
        }
        if slides && !form.is_empty() {
            waiting.push((form[1..].to_vec(), is_whole));
        }
    }
    seen
}

#[test]
fn the_sets_are_those_of_the_sentential_forms() {
    for grammar in random_grammars(1, 120) {
        let sets = Lookaheads::new(&grammar, &Budget::NATIVE, &mut Silent).unwrap();
        let pieces = forms(&grammar, grammar.start(), true);
        for variable in grammar.variable_ids() {
            let own = forms(&grammar, variable, false);
            let firsts = own.iter().filter_map(|(form, _)| form.first()?.terminal());
            let first = sets.first(variable);
            assert_eq!(first.terminals, firsts.map(Lookahead::Terminal).collect(), "{grammar}");
            assert_eq!(first.has_epsilon, own.contains(&(Vec::new(), true)), "{grammar}");

            let after = |(form, is_whole): &(Vec<Item>, bool)| match form
                .strip_prefix(&[Item::Variable(variable)])?
            {
                [] => is_whole.then_some(Lookahead::End),
                [next, ..] => next.terminal().map(Lookahead::Terminal),
            };
            assert_eq!(
                sets.follow(variable),
                &pieces.iter().filter_map(after).collect::<Set>(),
                "{grammar}"
            );
        }
    }
}
