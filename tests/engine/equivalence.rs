use std::collections::BTreeSet;

use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::finite::equivalence::Difference;
use deltahat::formats::text;
use deltahat::operations::{self, CONVERSIONS};
use fastrand::Rng;

use crate::oracle::{Language, short_words};
use crate::{convert, document, random};

fn compare(left: &Document, right: &Document) -> Option<(String, bool)> {
    let difference = operations::compare(&left.body, &right.body, &Budget::NATIVE).unwrap();
    difference.map(|Difference { word, in_left }| (word, in_left))
}

/// One small change, so that the witness is seldom the first word tried.
fn mutant(random: &mut Rng, source: &Document) -> Document {
    let mut mutant = convert(source, "dfa");
    let states = &mut mutant.graph_mut().unwrap().states;
    let chosen = random.usize(states.len() / 2..states.len());
    states[chosen].accepting ^= true;
    mutant
}

#[test]
fn the_witness_is_the_first_word_that_differs() {
    let mut random = Rng::with_seed(1);
    let mut long_witnesses = 0;
    for (index, left) in random::documents(1, 900).enumerate() {
        let right = match index % 3 {
            0 => random::nfa(&mut random, &["a", "c"], 4),
            _ => mutant(&mut random, &left),
        };
        let languages = [&left, &right].map(Language::of);
        let symbols: BTreeSet<String> = languages.iter().flat_map(|l| l.symbols.clone()).collect();
        let separator = if symbols.iter().any(|symbol| symbol.len() > 1) { " " } else { "" };
        let words = short_words(&Vec::from_iter(symbols));
        let first = words.iter().find(|w| languages[0].contains(w) != languages[1].contains(w));
        let context = format!("{}\n{}", text::write(&left), text::write(&right));
        match (compare(&left, &right), first) {
            (found, Some(word)) => {
                let expected = (word.join(separator), languages[0].contains(word));
                assert_eq!(found, Some(expected), "{context}");
                long_witnesses += usize::from(word.len() > 2);
            }
            (Some((word, _)), None) => {
                assert!(word.len() > words.last().unwrap().len(), "{context}")
            }
            (None, None) => assert_eq!(index % 3, 0, "{context}"),
        }
    }
    assert!(long_witnesses > 50);
}

#[test]
fn a_document_equals_its_conversions() {
    for source in random::documents(2, 200) {
        for operation in CONVERSIONS {
            let result = convert(&source, operation.target);
            assert_eq!(compare(&source, &result), None, "{}", text::write(&source));
        }
    }
}

#[test]
fn an_expression_borrows_the_other_sides_symbols() {
    for (left, right, expected) in [
        ("re: Σ*", "re: (a|b)*", None),
        ("re: Σ*\nalphabet: a", "re: (a|b)*", Some(("b", false))),
        ("re: (coin push)*", "alphabet: coin, push\nstart: p\naccept: p\np -> p: coin push", None),
        ("re: coin Σ", "re: coin (coin|push)\nalphabet: coin, push", None),
        ("re: coin", "re: push\nalphabet: coin, push", Some(("coin", true))),
        ("re: ab|'ab'", "re: a b|'ab'\nalphabet: a, ab, b, c", None),
        ("re: ab", "re: a b\nalphabet: a, ab, b", None),
    ] {
        let expected = expected.map(|(word, in_left)| (word.to_owned(), in_left));
        assert_eq!(compare(&document(left), &document(right)), expected, "{left}");
    }
}
