//! The gallery. Each example is a file in the text format.

use crate::document::Document;
use crate::formats::text;

macro_rules! files {
    ($($name:literal),* $(,)?) => {
        &[$(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/static/examples/", $name, ".txt"))),*]
    };
}

mod computability;
mod grammars;
mod lambda;
mod logic;
mod pcp;
mod proofs;
mod pushdown;
mod tables;
mod turing;

type Shelf = (&'static str, &'static [&'static str]);

const SHELVES: &[Shelf] = &[
    (
        "Nondeterministic automata",
        files![
            "ends-in-abb",
            "contains-0110",
            "third-from-the-right",
            "sixteenth-from-the-right",
            "decimal-numbers",
            "a-then-b-then-c",
            "two-start-states",
        ],
    ),
    (
        "Deterministic automata",
        files![
            "even-zeros-and-ones",
            "multiples-of-five",
            "even-a-and-threefold-b",
            "five-states-to-minimize",
            "ab-or-ba-repeated",
            "zeros-then-ones",
            "a-star-b",
            "turnstile",
        ],
    ),
    (
        "Regular expressions",
        files![
            "expression-ends-in-abb",
            "expression-ends-in-1",
            "expression-no-double-one",
            "expression-followed-by-nothing",
            "expression-star-of-nothing",
        ],
    ),
    ("Regular grammars", files!["grammar-ends-in-ab", "grammar-identifiers"]),
    ("Machines with output", files!["ones-complement", "twos-complement", "five-state-moore"]),
    ("Two-way automata", files!["two-way-third-from-the-right", "two-way-loop"]),
    ("Automata at work", files!["lexer-small-language", "search-ababaca"]),
];

/// The examples under their headings.
pub fn shelves() -> impl Iterator<Item = (&'static str, impl Iterator<Item = Document>)> {
    let read = |file: &&str| Some(text::read(file).ok()?.document);
    let all = [
        SHELVES,
        grammars::SHELVES,
        tables::SHELVES,
        pushdown::SHELVES,
        turing::SHELVES,
        computability::SHELVES,
        pcp::SHELVES,
        logic::SHELVES,
        proofs::SHELVES,
        lambda::SHELVES,
    ];
    all.into_iter().flatten().map(move |&(heading, files)| (heading, files.iter().filter_map(read)))
}

/// The first is what a first visit shows.
pub fn examples() -> impl Iterator<Item = Document> {
    shelves().flat_map(|(_, examples)| examples)
}
