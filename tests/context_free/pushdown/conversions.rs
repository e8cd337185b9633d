//! Every conversion keeps the language, also once its result is written and read again.

use std::collections::BTreeSet;

use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::formats::{self, Format};
use deltahat::operations::bounded::compare_up_to;
use fastrand::Rng;

use super::naive::Machine;
use super::{compile, language};
use crate::oracle;
use crate::support::workings::assert_well_formed;
use crate::support::{convert, convert_with, document, example, with_steps};

const LONGEST: usize = 4;

fn reopened(source: &Document, format: Format) -> Document {
    document(&formats::write(source, format).unwrap().text)
}

fn words_of_grammar(source: &Document) -> BTreeSet<String> {
    oracle::words(reopened(source, Format::Text).body.context_free_grammar().unwrap(), LONGEST)
}

#[test]
fn a_grammar_keeps_its_language_through_a_pda_and_back() {
    let mut rng = Rng::with_seed(1);
    for target in ["pda", "bottom-up-pda"].repeat(40) {
        let source = oracle::random_source(&mut rng);
        let expected = oracle::words(&oracle::grammar(&source), LONGEST);
        let pda = reopened(&convert(&document(&format!("cfg:{source}")), target), Format::Text);
        assert_eq!(language(&pda, "ab", LONGEST), expected, "{target} of {source}");
        assert_eq!(words_of_grammar(&convert(&pda, "grammar")), expected, "{target} of {source}");
    }
}

#[test]
fn a_pda_keeps_its_language_in_every_form() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..60 {
        let naive = Machine::random(&mut rng, 1);
        let source = naive.document();
        let expected = language(&source, "ab", LONGEST);
        for target in ["final-state", "empty-stack", "final-and-empty"] {
            let result = reopened(&convert(&source, target), Format::Json);
            assert_eq!(language(&result, "ab", LONGEST), expected, "{target} of {naive:?}");
        }
        assert_eq!(words_of_grammar(&convert(&source, "grammar")), expected, "{naive:?}");
        // JFLAP asks how to accept at each run.
        if naive.acceptance != "empty-stack" {
            assert_eq!(
                language(&reopened(&source, Format::Jff), "ab", LONGEST),
                expected,
                "{naive:?}"
            );
        }
    }
}

#[test]
fn no_triple_is_useless() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..60 {
        let result = convert(&Machine::random(&mut rng, 1).document(), "grammar");
        let trimmed = convert(&result, "useful");
        let [made, kept] =
            [&result, &trimmed].map(|it| it.body.context_free_grammar().unwrap().rules().len());
        assert_eq!(made, kept);
    }
}

#[test]
fn a_long_push_does_not_multiply_the_rules() {
    let pairs = (0..16).map(|n| format!("q{} -> q{}: a, A → ε\n", n / 4, n % 4));
    let head = format!(
        "kind: pda\nacceptance: empty-stack\nstart: q0\nq0 -> q0: ε, Z → {}\n",
        "A".repeat(12)
    );
    let result = convert(&document(&(head + &String::from_iter(pairs))), "grammar");
    let grammar = result.body.context_free_grammar().unwrap();
    assert!(grammar.rules().len() < 500);
    assert_eq!(oracle::words(grammar, 13), ["a".repeat(12)].into());
}

#[test]
fn names_that_are_taken_or_odd_do_no_harm() {
    let source =
        document("cfg:Z -> <long one> \"Z\" X1 | ε; <long one> -> \",\" Z | $; X1 -> 1 | \";\"");
    let expected = language(&source, "Z,$1;", 3);
    assert_eq!(expected.len(), 5);
    for target in ["pda", "bottom-up-pda"] {
        let pda = convert(&source, target);
        for form in
            [reopened(&pda, Format::Jff), convert(&pda, "empty-stack"), convert(&pda, "grammar")]
        {
            assert_eq!(language(&reopened(&form, Format::Text), "Z,$1;", 3), expected, "{target}");
        }
    }
}

#[test]
fn the_steps_end_in_the_same_machine() {
    let (grammar, pda) = (document("cfg:S -> aSb | ε"), example("Even palindromes by final state"));
    for (source, target) in [
        (&grammar, "pda"),
        (&grammar, "bottom-up-pda"),
        (&example("Ends in abb"), "pda"),
        (&pda, "empty-stack"),
        (&example("aⁿbⁿ by empty stack"), "final-state"),
        (&pda, "grammar"),
    ] {
        let outcome = convert_with(source, target, &with_steps());
        assert_well_formed(&outcome.working.unwrap(), target);
        assert_eq!(language(&outcome.result, "ab", LONGEST), language(source, "ab", LONGEST));
        if target != "grammar" {
            assert_eq!(compile(&outcome.result).pda, compile(&convert(source, target)).pda);
        }
    }
}

#[test]
fn two_machines_are_compared_on_long_words_if_they_accept_few() {
    let [one, other] = ["aⁿbⁿ by final state", "aⁿbⁿ by empty stack"].map(example);
    let compared = compare_up_to([&one.body, &other.body], 60, &Budget::NATIVE).unwrap();
    assert_eq!((compared.difference, compared.length), (None, Some(60)));
}
