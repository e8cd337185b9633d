//! The first words, emptiness, finiteness and ambiguity.

use std::collections::BTreeMap;

use deltahat::base::{Budget, Verdict};
use deltahat::grammar::language::ambiguity::{Ambiguity, search};
use deltahat::grammar::language::extent::{Extent, extent};
use deltahat::grammar::language::words::first_words;
use deltahat::grammar::parsing::{Derivation, Earley, Order};
use deltahat::grammar::{Grammar, Item};

use super::{derived_word, random_sources};
use crate::oracle;

const BUDGET: &Budget = &Budget::NATIVE;

fn in_order(words: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut words = Vec::from_iter(words);
    words.sort_by_key(|word| (word.len(), word.clone()));
    words
}

/// The words with at least two trees, by counting trees of ever greater height.
fn ambiguous_words(grammar: &Grammar, longest: usize) -> Vec<String> {
    type Counts = BTreeMap<String, usize>;
    let add = |counts: &mut Counts, word: String, more: usize| {
        let count = counts.entry(word).or_default();
        *count = 2.min(*count + more);
    };
    let mut known = vec![Counts::new(); grammar.variables().len()];
    loop {
        let mut taller = vec![Counts::new(); known.len()];
        for rule in grammar.rules() {
            let made =
                rule.right.iter().fold(Counts::from([(String::new(), 1)]), |starts, item| {
                    let ends = match *item {
                        Item::Variable(variable) => &known[variable.index()],
                        Item::Terminal(a) => &[(grammar.terminals().name(a).to_string(), 1)].into(),
                    };
                    let mut joined = Counts::new();
                    for (start, m) in &starts {
                        for (end, n) in ends.iter().filter(|it| start.len() + it.0.len() <= longest)
                        {
                            add(&mut joined, format!("{start}{end}"), m * n);
                        }
                    }
                    joined
                });
            let counts = &mut taller[rule.head().unwrap().index()];
            made.into_iter().for_each(|(word, count)| add(counts, word, count));
        }
        if taller == known {
            return in_order(known.swap_remove(0).into_iter().filter(|it| it.1 > 1).map(|it| it.0));
        }
        known = taller;
    }
}

#[test]
fn the_first_words_are_those_of_brute_force() {
    for grammar in random_sources(4, 300).map(|source| oracle::grammar(&source)) {
        let expected = in_order(oracle::words(&grammar, 5));
        for count in [1, 3, 7, 100] {
            let words = first_words(&grammar, count, 5, BUDGET).unwrap();
            let words = Vec::from_iter(words.iter().map(|word| grammar.terminals().spell(word)));
            assert_eq!(words, expected[..count.min(expected.len())], "{grammar}");
        }
    }
}

#[test]
fn emptiness_and_finiteness_come_with_true_witnesses() {
    let mut seen = [0; 3];
    for grammar in random_sources(5, 300).map(|source| oracle::grammar(&source)) {
        let earley = Earley::new(&grammar);
        let lengths =
            |longest| in_order(oracle::words(&grammar, longest)).into_iter().map(|w| w.len());
        let assert_derives = |word: &[_]| {
            let word = grammar.read_word(&grammar.terminals().spell(word));
            assert_eq!(earley.recognize(&word, BUDGET).verdict, Verdict::Accept, "{grammar}");
        };
        let shortest = match extent(&grammar, BUDGET).unwrap() {
            Extent::Empty => {
                seen[0] += 1;
                assert_eq!(lengths(12).next(), None, "{grammar}");
                continue;
            }
            Extent::Finite { shortest, longest } => {
                seen[1] += 1;
                let longest = longest.unwrap();
                assert_derives(&longest);
                assert_eq!(lengths(longest.len() + 12).max(), Some(longest.len()), "{grammar}");
                shortest.unwrap()
            }
            Extent::Infinite { shortest, pumpable } => {
                seen[2] += 1;
                let [u, v, w, x, y] = pumpable.unwrap();
                assert!(v.len() + x.len() > 0, "{grammar}");
                for n in 0..3 {
                    assert_derives(&[&u[..], &v.repeat(n), &w, &x.repeat(n), &y].concat());
                }
                shortest.unwrap()
            }
        };
        assert_derives(&shortest);
        assert_eq!(lengths(shortest.len()).next(), Some(shortest.len()), "{grammar}");
    }
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn the_search_finds_the_first_word_with_two_trees() {
    let mut ambiguous = 0;
    for grammar in random_sources(6, 300).map(|source| oracle::grammar(&source)) {
        let expected = ambiguous_words(&grammar, 5).into_iter().next();
        match search(&grammar, 5, BUDGET).unwrap() {
            Ambiguity::Trees(trees) => {
                ambiguous += 1;
                let [one, other] = trees.map(|it| Derivation::of(&grammar, &it, Order::Leftmost));
                assert_ne!(one, other, "{grammar}");
                assert_eq!(derived_word(&grammar, &one), expected, "{grammar}");
                assert_eq!(derived_word(&grammar, &other), expected, "{grammar}");
            }
            Ambiguity::NoneUpTo(length, stop) => {
                assert_eq!((length, stop, expected), (5, None, None), "{grammar}");
            }
            Ambiguity::Unambiguous => {
                assert!(ambiguous_words(&grammar, 12).is_empty(), "{grammar}")
            }
        }
    }
    assert!(ambiguous > 40, "{ambiguous}");
}

#[test]
fn a_search_that_runs_out_claims_only_the_lengths_that_it_finished() {
    let grammar = oracle::grammar("S -> aS | bS | cS | ε");
    let found = search(&grammar, 30, &Budget { max_states: 2_000, ..Budget::NATIVE });
    assert!(matches!(found, Ok(Ambiguity::NoneUpTo(4..=6, Some(_)))), "{found:?}");
}

#[test]
fn a_word_of_exponential_length_is_not_spelled() {
    let doubling = (1..99).map(|n| format!("<{}> -> <{n}><{n}>;", n - 1)).collect::<String>();
    let grammar = oracle::grammar(&format!("{doubling} <98> -> a"));
    assert_eq!(extent(&grammar, BUDGET), Ok(Extent::Finite { shortest: None, longest: None }));
    assert_eq!(first_words(&grammar, 5, usize::MAX, BUDGET), Ok(Vec::new()));
}
