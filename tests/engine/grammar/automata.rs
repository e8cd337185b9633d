//! Both conversions, against deriving every short word.

use std::collections::BTreeSet;

use deltahat::base::{Budget, Silent};
use deltahat::finite::{Move, Nfa, StateId};
use deltahat::grammar::from_nfa::{self, Origin};
use deltahat::grammar::{Direction, Grammar, Item, Type, classify, to_nfa};
use fastrand::Rng;

use super::grammar;
use crate::{compile, random};

const LONGEST: usize = 5;

type Words = BTreeSet<Vec<String>>;

/// Everything that `next` leads to from `starts`.
fn explore<T: Ord + Clone>(starts: Vec<T>, next: impl Fn(&T) -> Vec<T>) -> BTreeSet<T> {
    let (mut seen, mut waiting) = (BTreeSet::new(), starts);
    while let Some(item) = waiting.pop() {
        if seen.insert(item.clone()) {
            waiting.extend(next(&item));
        }
    }
    seen
}

fn derived(grammar: &Grammar) -> Words {
    let forms = explore(vec![vec![Item::Variable(grammar.start())]], |form| {
        let Some(at) = form.iter().position(|item| item.variable().is_some()) else {
            return vec![];
        };
        let rules = grammar.rules().iter().filter(|rule| rule.left == [form[at]]);
        let forms = rules.map(|rule| [&form[..at], &rule.right, &form[at + 1..]].concat());
        forms.filter(|form| form.len() <= LONGEST + 1).collect()
    });
    let name = |item: &Item| Some(grammar.terminals().name(item.terminal()?).to_string());
    let short = forms.iter().filter(|form| form.len() <= LONGEST);
    short.filter_map(|form| form.iter().map(name).collect()).collect()
}

fn accepted(nfa: &Nfa) -> Words {
    let starts = nfa.starts().iter().map(|&start| (start, Vec::new())).collect();
    let reached = explore(starts, |(state, word): &(StateId, Vec<String>)| {
        let follow = |step: &Move| {
            let symbol = step.on.map(|on| nfa.alphabet().name(on).to_string());
            (step.to, word.iter().cloned().chain(symbol).collect::<Vec<_>>())
        };
        nfa.moves_from(*state).iter().map(follow).filter(|(_, w)| w.len() <= LONGEST).collect()
    });
    reached.into_iter().filter(|(state, _)| nfa.is_accepting(*state)).map(|(_, w)| w).collect()
}

/// Some variables have the names that the conversion would like to use.
fn random_grammar(random: &mut Rng, direction: Direction) -> Grammar {
    let variables = ["S", "<S1>", "<f>", "<s>", ""];
    let rule = |_| {
        let word: String = (0..random.usize(..4)).map(|_| random.char('a'..='b')).collect();
        let (left, variable) = (variables[random.usize(..4)], variables[random.usize(..5)]);
        match direction {
            Direction::Right => format!("{left} -> ε {word} {variable}\n"),
            Direction::Left => format!("{left} -> ε {variable} {word}\n"),
        }
    };
    grammar(&(0..7).map(rule).collect::<String>())
}

#[test]
fn a_regular_grammar_and_its_machine_have_the_same_words() {
    let mut random = Rng::with_seed(1);
    for direction in [Direction::Right, Direction::Left].repeat(300) {
        let grammar = random_grammar(&mut random, direction);
        let mut steps = Vec::new();
        let machine = to_nfa::convert(&grammar, &Budget::NATIVE, &mut steps).unwrap();
        assert_eq!(accepted(&machine.nfa), derived(&grammar), "{grammar}");
        assert_eq!(BTreeSet::from_iter(&machine.names).len(), machine.nfa.state_count());
        assert!(!machine.nfa.starts().is_empty());

        assert_eq!(steps.len(), grammar.rules().len());
        let told = steps.iter().flat_map(|step| match step {
            to_nfa::Step::Path { moves, .. } => &moves[..],
            _ => &[],
        });
        assert_eq!(BTreeSet::from_iter(told), BTreeSet::from_iter(machine.nfa.moves()));
    }
}

#[test]
fn a_machine_and_its_printed_grammars_have_the_same_words() {
    let mut random = Rng::with_seed(2);
    for document in random::documents(3, 150) {
        let nfa = compile(&document).nfa;
        let name = |_| ["S", "a", "q0", "{p, q}", "∅"][random.usize(..5)];
        let names: Vec<&str> = nfa.states().map(name).collect();
        for direction in [Direction::Right, Direction::Left] {
            let mut steps = Vec::new();
            let result = from_nfa::convert(&nfa, &names, direction, &mut steps);
            assert_eq!(derived(&grammar(&result.to_string())), accepted(&nfa), "{result}");
            let reads = nfa.moves().iter().any(|step| step.on.is_some());
            assert_eq!(
                classify(&result),
                Type::Regular(if reads { direction } else { Direction::Right })
            );

            assert!(steps.iter().map(|step| step.rule).eq(0..result.rules().len()));
            let told = steps.iter().filter_map(|step| match &step.origin {
                Origin::Move(step) => Some(step),
                _ => None,
            });
            assert_eq!(BTreeSet::from_iter(told), BTreeSet::from_iter(nfa.moves()));
        }
    }
}

#[test]
fn a_grammar_that_is_not_regular_is_refused_with_the_rule() {
    let cases = [
        ("S -> aSb | ε", "S → aSb is neither."),
        ("S -> aA; A -> Sb", "A → Sb is left-linear, but S → aA is right-linear."),
        ("S -> aA; A -> ε; aA -> b", "aA → b is neither."),
    ];
    for (source, ending) in cases {
        let refusal = to_nfa::convert(&grammar(source), &Budget::NATIVE, &mut Silent).unwrap_err();
        assert!(refusal.to_string().ends_with(ending), "{refusal}");
    }
}
