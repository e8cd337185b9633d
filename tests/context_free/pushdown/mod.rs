//! Pushdown automata, and machines with several stacks or with counters.

mod conversions;
mod course;
mod frozen;
mod labels;
mod naive;
mod runs;

use std::collections::BTreeSet;

use deltahat::base::{Budget, Verdict};
use deltahat::document::Document;
use deltahat::document::pushdown::PushdownRunner;

use crate::support::all_words;

fn compile(document: &Document) -> PushdownRunner {
    document.body.drawn().unwrap().pushdown().unwrap()
}

/// None of the words tried may be undecided.
fn language(document: &Document, symbols: &str, longest: usize) -> BTreeSet<String> {
    let runnable = document.body.runnable(&Budget::INSTANT).unwrap();
    let is_accepted = |word: &String| match runnable.run(word, &Budget::INSTANT).verdict {
        Verdict::Accept => true,
        Verdict::Reject => false,
        other => panic!("{other:?} on {word}"),
    };
    all_words(symbols, longest).into_iter().filter(is_accepted).collect()
}
