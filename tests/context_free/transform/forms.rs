//! Each result has the language of its source, and the form that was promised.

use std::collections::BTreeSet;

use deltahat::base::{Budget, Silent};
use deltahat::grammar::transform::{self, Draft, is_chomsky_form, is_greibach_form};
use deltahat::grammar::{Grammar, Item, Variable};

use super::{REWRITES, converted, document, grammar, random_documents, words};
use crate::oracle;
use crate::support::{convert, example};

/// The least set that has `seeds`, and whatever `implied` gives for a rule.
fn least(
    grammar: &Grammar,
    seeds: &[Variable],
    implied: impl Fn(&BTreeSet<Item>, Item, &[Item]) -> Vec<Item>,
) -> BTreeSet<Item> {
    let mut set: BTreeSet<_> = seeds.iter().copied().map(Item::Variable).collect();
    loop {
        let size = set.len();
        for rule in grammar.rules() {
            set.extend(implied(&set, rule.left[0], &rule.right));
        }
        if set.len() == size {
            return set;
        }
    }
}

fn deriving(grammar: &Grammar, with_terminals: bool) -> BTreeSet<Item> {
    least(grammar, &[], |set, head, right| {
        let is_known =
            |item: &Item| set.contains(item) || with_terminals && item.terminal().is_some();
        Vec::from_iter(right.iter().all(is_known).then_some(head))
    })
}

fn reached(grammar: &Grammar) -> BTreeSet<Item> {
    least(grammar, &[grammar.start()], |set, head, right| {
        if set.contains(&head) { right.to_vec() } else { Vec::new() }
    })
}

pub fn is_left_recursive(grammar: &Grammar) -> bool {
    let nullable = deriving(grammar, false);
    grammar.variable_ids().map(Item::Variable).any(|variable| {
        let corners = least(grammar, &[], |set, head, right| {
            let hidden = right.iter().take_while(|item| nullable.contains(item)).count();
            let count = if head == variable || set.contains(&head) { hidden + 1 } else { 0 };
            right.iter().copied().take(count).collect()
        });
        corners.contains(&variable)
    })
}

fn has_form(target: &str, grammar: &Grammar) -> bool {
    let (rules, start) = (grammar.rules(), Item::Variable(grammar.start()));
    let is_start_used = rules.iter().any(|rule| rule.right.contains(&start));
    let shapes: Vec<String> = (rules.iter())
        .filter(|rule| !(rule.right.is_empty() && rule.left == [start] && !is_start_used))
        .map(|rule| rule.right.iter().map(|it| it.variable().map_or('a', |_| 'A')).collect())
        .collect();
    match target {
        "useful" => {
            let useful = &deriving(grammar, true) & &reached(grammar);
            rules.is_empty()
                || grammar.variable_ids().all(|it| useful.contains(&Item::Variable(it)))
        }
        "no-epsilon-rules" => shapes.iter().all(|shape| !shape.is_empty()),
        "no-unit-rules" => shapes.iter().all(|shape| shape != "A"),
        "cnf" => !is_start_used && shapes.iter().all(|shape| shape == "a" || shape == "AA"),
        "gnf" => shapes.iter().all(|shape| shape.rfind('a') == Some(0)),
        "no-left-recursion" => !is_left_recursive(grammar),
        _ => {
            let starts = rules.iter().map(|rule| (&rule.left, rule.right.first()));
            starts.collect::<BTreeSet<_>>().len() == rules.len()
        }
    }
}

#[test]
fn the_three_sets_agree_with_plain_iteration() {
    for source in random_documents(1, 300) {
        let grammar = grammar(&source);
        let found = [transform::nullable, transform::generating, transform::reachable];
        let expected = [deriving(grammar, false), deriving(grammar, true), reached(grammar)];
        for (found, expected) in found.map(|set| set(grammar)).iter().zip(expected) {
            for item in grammar.variable_ids().map(Item::Variable) {
                assert_eq!(found.has_item(item), expected.contains(&item), "{grammar}");
            }
        }
    }
}

#[test]
fn random_grammars_keep_their_language_and_get_their_form() {
    for source in random_documents(2, 250) {
        let expected = words(&source, 4);
        for target in REWRITES {
            let result = convert(&source, target);
            let context = format!("{target} of\n{}is\n{}", grammar(&source), grammar(&result));
            assert_eq!(words(&result, 4), expected, "{context}");
            assert!(has_form(target, grammar(&result)), "{context}");
            assert_eq!(is_greibach_form(grammar(&result)), has_form("gnf", grammar(&result)));
            assert!(target != "cnf" || is_chomsky_form(grammar(&result)), "{context}");
        }
    }
}

#[test]
fn chomsky_form_is_recognized() {
    for (rules, expected) in [
        ("S -> SS | a", true),
        ("S -> AA | ε; A -> a", true),
        ("S -> ∅", true),
        ("S -> SS | a | ε", false),
        ("S -> AA; A -> a | ε", false),
        ("S -> A; A -> a", false),
        ("S -> aA; A -> a", false),
        ("S -> AA; AA -> a", false),
    ] {
        assert_eq!(is_chomsky_form(&oracle::grammar(rules)), expected, "{rules}");
    }
}

#[test]
fn the_course_cases_keep_their_words() {
    for (source, target, longest, expected) in [
        (
            example("To Chomsky form: ε-rules and unit rules"),
            "cnf",
            2,
            &["a", "aa", "ab", "ba"][..],
        ),
        (
            example("To Greibach form: indirect left recursion"),
            "gnf",
            4,
            &["ba", "babb", "bb", "bbab", "bbbb"],
        ),
        (document("S -> AA | B; A -> a | ε; B -> b"), "cnf", 6, &["", "a", "aa", "b"]),
    ] {
        let result = convert(&source, target);
        assert_eq!(Vec::from_iter(words(&result, longest)), expected);
        assert!(has_form(target, grammar(&result)));
    }
}

#[test]
fn classroom_grammars_get_the_textbook_answer() {
    for (rules, target, expected) in [
        ("S -> AB | a; A -> b; B -> Bc", "useful", "S → a"),
        ("S -> aSb | ε", "no-epsilon-rules", "S₀ → S | ε; S → a S b | a b"),
        ("S -> aA; A -> ε", "no-epsilon-rules", "S → a"),
        ("S -> A | a; A -> S | b", "no-unit-rules", "S → a | b; A → b | a"),
        ("E -> E+T | T; T -> a", "no-left-recursion", "E → T E′; T → a; E′ → + T E′ | ε"),
        (
            "S -> Aa | b; A -> Ac | Sd | ε",
            "no-left-recursion",
            "S → A a | b; A → b d A′ | A′; A′ → c A′ | a d A′ | ε",
        ),
        ("S -> abc | abd | ae | f", "left-factored", "S → a S′ | f; S′ → b S′′ | e; S′′ → c | d"),
        ("S -> aSb | ab", "gnf", "S → a S U₁ | a U₁; U₁ → b"),
    ] {
        assert_eq!(converted(rules, target), expected, "{target} of {rules}");
    }
}

#[test]
fn the_empty_language_and_epsilon_alone_come_through() {
    for target in REWRITES {
        for (rules, expected) in [("S -> ∅", 0), ("S -> SS | aS | S", 0), ("S -> SS | ε", 1)] {
            let result = convert(&document(rules), target);
            assert_eq!(words(&result, 3).len(), expected, "{target} of {rules}");
            assert!(has_form(target, grammar(&result)), "{target} of {rules}");
        }
    }
}

#[test]
fn results_read_back_whatever_the_names() {
    for rules in [
        r#"S -> S0S1 | S_0 "U₁" U1 | A'; S_0 -> ε | "S₀"; U1 -> U1 U1 1 | 0; A' -> A'A'A' | ε"#,
        r#"list ::= list "," item | list item | item; item ::= "(" list ")" | U | ε"#,
        r#"<a b> -> <a b> "|" <1> e p s | ε; <1> -> <1> "<" <a b> | <1> ">" | "ε""#,
    ] {
        let given = oracle::grammar(rules);
        for transform in [
            transform::chomsky::convert,
            transform::greibach::convert,
            transform::left_recursion::remove,
            transform::factoring::left_factor,
        ] {
            let mut draft = Draft::new(&given, &Budget::NATIVE, Silent).unwrap();
            transform(&mut draft).unwrap();
            let result = draft.grammar();
            let read = oracle::grammar(&result.to_string());
            assert_eq!(read.terminals(), given.terminals(), "{result}");
            let named = |it: &Grammar| -> BTreeSet<_> {
                it.rules().iter().map(|rule| rule.map(|&item| it.name(item))).collect()
            };
            assert_eq!(named(&read), named(&result), "{result}");
            assert_eq!(oracle::words(&read, 4), oracle::words(&given, 4), "{result}");
        }
    }
}
