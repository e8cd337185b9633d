//! New languages from context-free ones.

use std::collections::BTreeSet;

use deltahat::base::{Budget, Verdict};
use deltahat::document::Document;
use deltahat::operations::{self, Argument, Options};

use super::{document, random_documents, words};
use crate::support::workings::assert_well_formed;
use crate::support::{self, all_words, convert, convert_with};

const LONGEST: usize = 4;
const REGULAR: [&str; 6] = [
    "re: a*b*",
    "re: ΣΣ|ΣΣΣΣ",
    "re: ∅",
    "re: ε|(a|b)*ab",
    "cfg: S -> Sab | A; A -> ε | Ab",
    "start: p, q\naccept: r\np -> p: a\np -> q: ε\nq -> r: ab, b\nr -> p: ε",
];

/// Whatever the kind of document. In an expression, Σ is a or b.
fn language(document: &Document) -> BTreeSet<String> {
    if document.body.is_context_free_grammar() {
        return words(document, LONGEST);
    }
    let spelled = document.expression().map(|it| format!("re: {}", it.text.replace('Σ', "(a|b)")));
    let document = spelled.map_or(document.clone(), |text| support::document(&text));
    let runnable = document.body.runnable(&Budget::NATIVE).unwrap();
    let accepts = |word: &String| runnable.run(word, &Budget::NATIVE).verdict == Verdict::Accept;
    all_words("ab", LONGEST).into_iter().filter(accepts).collect()
}

fn joined(first: &BTreeSet<String>, second: &BTreeSet<String>) -> BTreeSet<String> {
    let pairs =
        first.iter().flat_map(|start| second.iter().map(move |end| format!("{start}{end}")));
    pairs.filter(|word| word.len() <= LONGEST).collect()
}

fn with(operand: &Document) -> Options {
    Options { argument: Some(Argument::Operand(operand.clone())), ..support::with_steps() }
}

fn assert_combines(target: &str, first: &Document, second: &Document) {
    let (one, other) = (language(first), language(second));
    let expected = match target {
        "union" => &one | &other,
        "intersection" => &one & &other,
        _ => joined(&one, &other),
    };
    let outcome = convert_with(first, target, &with(second));
    let context = format!("{target} of {first:?} and {second:?}");
    assert_eq!(language(&outcome.result), expected, "{context}");
    outcome.working.inspect(|working| assert_well_formed(working, &context));
}

fn beyond_regular(seed: u64, count: usize) -> impl Iterator<Item = Document> {
    let has_both = |it: &Document| super::grammar(it).terminals().len() == 2;
    random_documents(seed, 10 * count)
        .filter(move |it| !it.body.is_regular() && has_both(it))
        .take(count)
}

#[test]
fn two_grammars_unite_and_concatenate() {
    for (first, second) in beyond_regular(4, 40).zip(random_documents(5, 40)) {
        assert_combines("union", &first, &second);
        assert_combines("concatenation", &first, &second);
    }
    // The new name for the second S must not be one that the second grammar has.
    assert_combines("union", &document("S -> aSb | ε"), &document("S -> bS'a; S' -> S | a"));
}

#[test]
fn a_regular_language_combines_on_either_side() {
    for (free, regular) in beyond_regular(6, 48).zip(REGULAR.map(support::document).iter().cycle())
    {
        for target in ["union", "concatenation", "intersection"] {
            assert_combines(target, &free, regular);
            assert_combines(target, regular, &free);
        }
    }
}

#[test]
fn star_and_reversal_agree_with_their_definitions() {
    for source in beyond_regular(7, 60) {
        let given = language(&source);
        let reversed = given.iter().map(|word| word.chars().rev().collect()).collect();
        assert_eq!(language(&convert(&source, "reversal")), reversed);
        let empty = BTreeSet::from([String::new()]);
        let starred = (0..LONGEST).fold(empty, |all, _| &all | &joined(&all, &given));
        assert_eq!(language(&convert(&source, "star")), starred);
    }
}

#[test]
fn an_operand_that_does_not_suit_is_refused_with_the_reason() {
    let (free, regular) = (document("S -> aSb | ε"), support::document("re: a*"));
    for (first, target, second, why) in [
        (&free, "intersection", &free, "need not be context-free"),
        (&regular, "difference", &free, "does not stand for a regular language"),
        (&free, "union", &document("S -> aA; aA -> ab"), "neither a regular nor a context-free"),
        (&free, "union", &document("S -> a |"), "Nothing follows this sign"),
    ] {
        let operation = operations::find(target, &first.body).unwrap();
        let error = operation.run(first, &with(second), &Budget::NATIVE).unwrap_err().to_string();
        assert!(error.starts_with("The second document: ") && error.contains(why), "{error}");
    }
}
