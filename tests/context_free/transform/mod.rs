//! Transformations of grammars, against brute force.

mod closure;
mod forms;
mod sizes;
mod steps;

use std::collections::BTreeSet;

use deltahat::document::Document;
use deltahat::grammar::Grammar;
use fastrand::Rng;

use crate::{oracle, support};

const REWRITES: [&str; 7] = [
    "useful",
    "no-epsilon-rules",
    "no-unit-rules",
    "cnf",
    "no-left-recursion",
    "left-factored",
    "gnf",
];

fn document(rules: &str) -> Document {
    support::document(&format!("cfg: {}", rules.replace('\n', "; ")))
}

fn random_documents(seed: u64, count: usize) -> impl Iterator<Item = Document> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |_| document(&oracle::random_source(&mut rng)))
}

/// As it reads back from its text.
fn grammar(document: &Document) -> &Grammar {
    document.body.context_free_grammar().unwrap()
}

fn words(document: &Document, longest: usize) -> BTreeSet<String> {
    oracle::words(grammar(document), longest)
}

fn converted(rules: &str, target: &str) -> String {
    grammar(&support::convert(&document(rules), target)).to_string().trim_end().replace('\n', "; ")
}
