//! The gallery. Each example is a file in the text format.

use crate::document::Document;
use crate::formats::text;

macro_rules! files {
    ($($name:literal),* $(,)?) => {
        &[$(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/static/examples/", $name, ".txt"))),*]
    };
}

/// A part of the course.
pub struct Subject {
    pub name: &'static str,
    shelves: &'static [(&'static str, &'static [&'static str])],
}

pub const SUBJECTS: &[Subject] = &[
    Subject {
        name: "Regular",
        shelves: &[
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
            (
                "Machines with output",
                files!["ones-complement", "twos-complement", "five-state-moore"],
            ),
            ("Two-way automata", files!["two-way-third-from-the-right", "two-way-loop"]),
            ("Automata at work", files!["lexer-small-language", "search-ababaca"]),
        ],
    },
    Subject {
        name: "Grammars",
        shelves: &[
            (
                "Context-free grammars",
                files![
                    "grammar-balanced-brackets",
                    "grammar-cyk",
                    "grammar-two-trees",
                    "grammar-ambiguous-expressions",
                    "grammar-bnf-statements",
                ],
            ),
            ("Grammars of types 1 and 0", files!["grammar-a-b-c", "grammar-powers-of-two"]),
            (
                "Normal forms and parsing tables",
                files![
                    "grammar-to-chomsky-form",
                    "grammar-to-greibach-form",
                    "grammar-ll1-expressions",
                    "grammar-slr1-expressions",
                    "grammar-dangling-else",
                ],
            ),
        ],
    },
    Subject {
        name: "Pushdown",
        shelves: &[
            (
                "Pushdown automata",
                files![
                    "pda-a-n-b-n",
                    "pda-a-n-b-n-empty",
                    "pda-mirror",
                    "pda-mirror-empty",
                    "pda-marked-mirror",
                    "pda-marked-mirror-empty",
                    "pda-brackets",
                    "pda-brackets-empty",
                    "pda-endless-pushing",
                ],
            ),
            (
                "Two stacks, and counters",
                files!["pda-two-stacks", "pda-one-counter", "pda-two-counters"],
            ),
        ],
    },
    Subject {
        name: "Turing",
        shelves: &[
            (
                "Turing machines that decide",
                files![
                    "turing-zeros-then-as-many-ones",
                    "turing-a-b-c",
                    "turing-word-hash-word",
                    "turing-powers-of-two",
                    "turing-palindromes",
                    "turing-reachability",
                ],
            ),
            (
                "Turing machines that compute",
                files![
                    "turing-addition",
                    "turing-multiplication",
                    "turing-increment",
                    "turing-busy-beaver-4",
                    "turing-busy-beaver-5",
                    "turing-loops",
                    "turing-enumerator",
                ],
            ),
            (
                "Variants of the Turing machine",
                files![
                    "turing-palindromes-two-tapes",
                    "turing-two-tracks",
                    "turing-stored-symbol",
                    "turing-bounded",
                    "turing-word-twice",
                    "turing-hamiltonian-path",
                ],
            ),
            ("Universality", files!["turing-universal"]),
            (
                "Post’s correspondence problem",
                files![
                    "pcp-three-dominoes",
                    "pcp-long-overhang",
                    "pcp-no-match",
                    "pcp-long-match",
                    "pcp-modified"
                ],
            ),
        ],
    },
    Subject {
        name: "Logic",
        shelves: &[
            (
                "Propositional logic",
                files![
                    "logic-four-variables",
                    "logic-argument",
                    "logic-tseitin",
                    "logic-horn",
                    "logic-dpll",
                    "logic-refute",
                    "logic-pigeons",
                    "logic-parity",
                ],
            ),
            (
                "Natural deduction",
                files![
                    "proof-contraposition",
                    "proof-cases",
                    "proof-excluded-middle",
                    "proof-mistakes",
                    "proof-peirce",
                    "proof-fallacy"
                ],
            ),
            (
                "Circuits",
                files![
                    "circuit-full-adder",
                    "circuit-nand",
                    "circuit-several-gates",
                    "circuit-de-morgan"
                ],
            ),
        ],
    },
    Subject {
        name: "Lambda",
        shelves: &[(
            "Lambda calculus",
            files![
                "lambda-add",
                "lambda-mult",
                "lambda-factorial",
                "lambda-factorial-turing",
                "lambda-capture",
                "lambda-order",
                "lambda-skk",
            ],
        )],
    },
];

impl Subject {
    /// Its examples under their headings.
    pub fn shelves(&self) -> impl Iterator<Item = (&'static str, impl Iterator<Item = Document>)> {
        let read = |file: &&str| Some(text::read(file).ok()?.document);
        self.shelves.iter().map(move |&(heading, files)| (heading, files.iter().filter_map(read)))
    }
}

/// The first is what a first visit shows.
pub fn examples() -> impl Iterator<Item = Document> {
    SUBJECTS.iter().flat_map(Subject::shelves).flat_map(|(_, examples)| examples)
}
