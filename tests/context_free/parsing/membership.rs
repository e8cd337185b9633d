//! Earley's algorithm and CYK, with the trees and derivations that they give.

use deltahat::base::{Budget, Verdict};
use deltahat::grammar::parsing::{Derivation, Earley, Order, Parse, Parser, cyk};
use deltahat::grammar::transform::chomsky_form;
use deltahat::grammar::{Grammar, Item};

use super::{derived_word, forms, random_sources};
use crate::oracle;
use crate::support::{all_words, example};

const BUDGET: &Budget = &Budget::NATIVE;

fn parse(grammar: &Grammar, word: &str, budget: &Budget) -> Parse {
    Parser::new(grammar).parse(&grammar.read_word(word), budget)
}

#[test]
fn earley_agrees_with_brute_force_and_its_trees_derive_the_word() {
    for grammar in random_sources(1, 300).map(|source| oracle::grammar(&source)) {
        let (earley, language) = (Earley::new(&grammar), oracle::words(&grammar, 5));
        for word in all_words("ab", 5) {
            let tree = earley.parse(&grammar.read_word(&word), BUDGET).unwrap();
            assert_eq!(tree.is_some(), language.contains(&word), "{word} in\n{grammar}");
            let Some(tree) = tree else { continue };
            for order in [Order::Leftmost, Order::Rightmost] {
                let derivation = Derivation::of(&grammar, &tree, order);
                assert_eq!(derived_word(&grammar, &derivation).as_ref(), Some(&word));
                for (form, rewrite) in forms(&grammar, &derivation).iter().zip(&derivation.0) {
                    let passed = match order {
                        Order::Leftmost => &form[..rewrite.at],
                        _ => &form[rewrite.at + 1..],
                    };
                    assert!(passed.iter().all(|item| item.terminal().is_some()), "{grammar}");
                }
                let regrown = derivation.tree(&grammar).unwrap();
                assert_eq!(Derivation::of(&grammar, &regrown, order), derivation);
            }
        }
    }
}

#[test]
fn each_cyk_cell_has_the_variables_that_derive_its_part() {
    for source in random_sources(2, 60) {
        let grammar = chomsky_form(&oracle::grammar(&source), BUDGET).unwrap();
        let languages = oracle::languages(&grammar, 4);
        for word in all_words("ab", 4) {
            let mut cells = Vec::new();
            let verdict = cyk::accepts(&grammar, &grammar.read_word(&word), BUDGET, &mut cells);
            assert_eq!(verdict, Ok(languages[0].contains(&word)), "{word} in\n{grammar}");
            for cyk::Step { part, entries } in cells {
                let derives = |item: Item, from: usize, to: usize| {
                    languages[item.variable().unwrap().index()].contains(&word[from..to])
                };
                let expected = grammar
                    .variable_ids()
                    .filter(|&variable| derives(Item::Variable(variable), part.start, part.end));
                assert!(expected.eq(entries.iter().map(|entry| entry.variable)), "{grammar}");
                for (rule, cut) in entries.iter().filter_map(|it| Some((it.rule, it.cut?))) {
                    let right = &grammar.rules()[rule].right;
                    assert!(derives(right[0], part.start, cut) && derives(right[1], cut, part.end));
                }
            }
        }
    }
}

/// Origins are packed 64 to a machine word, which short words never cross.
#[test]
fn long_words_agree_with_counting() {
    let grammar = oracle::grammar("S -> SS | aSb | bSa | ε");
    let mut rng = fastrand::Rng::with_seed(3);
    for half in [31, 32, 33, 64, 65, 100] {
        for extra in [0, 2] {
            let mut word = ["a".repeat(half + extra), "b".repeat(half)].concat().into_bytes();
            rng.shuffle(&mut word);
            let word = String::from_utf8(word).unwrap();
            match parse(&grammar, &word, BUDGET) {
                Parse::Tree(tree) if extra == 0 => {
                    let derivation = Derivation::of(&grammar, &tree, Order::Leftmost);
                    assert_eq!(derived_word(&grammar, &derivation), Some(word));
                }
                other => assert_eq!((extra, other.verdict()), (2, Verdict::Reject), "{word}"),
            }
        }
    }
}

#[test]
fn an_expression_of_two_thousand_symbols_fits_the_budget_of_a_keystroke() {
    let nested = format!("{}a{}", "(".repeat(1_000), ")".repeat(1_000));
    let words = ["a+".repeat(1_000) + "a", "a*(a+a)+".repeat(250) + "a", nested];
    for title in [
        "SLR(1): left-recursive expressions",
        "LL(1): expressions without left recursion",
        "Ambiguous: expressions without precedence",
    ] {
        let document = example(title);
        let grammar = document.body.context_free_grammar().unwrap();
        for word in &words {
            let Parse::Tree(tree) = parse(grammar, word, &Budget::INSTANT) else {
                panic!("{title}: {}", &word[..8]);
            };
            assert_eq!(&grammar.terminals().spell(&tree.word()), word);
        }
    }
}

#[test]
fn a_spent_budget_is_never_a_rejection() {
    let grammar = oracle::grammar("S -> SS | a");
    let small = Budget { max_steps: 50, ..Budget::NATIVE };
    assert!(matches!(parse(&grammar, &"a".repeat(40), &small), Parse::Undecided(_)));

    let doubling = (1..40).map(|n| format!("<{}> -> <{n}><{n}>;", n - 1)).collect::<String>();
    let grammar = oracle::grammar(&format!("{doubling} <39> -> ε"));
    assert!(matches!(parse(&grammar, "", &Budget::INSTANT), Parse::TooLarge(_)));
}
