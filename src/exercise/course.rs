//! The built-in course. A student's progress is kept by the titles of set and exercise.

use super::Set;

macro_rules! sets {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../static/course/", $name, ".txt")))),*]
    };
}

/// The name and the text of each set, in teaching order.
pub const FILES: &[(&str, &str)] = sets![
    "first-automata",
    "nondeterminism",
    "expressions",
    "minimal-automata",
    "transducers",
    "grammars",
    "grammar-forms",
    "pushdown-automata",
    "turing-deciders",
    "turing-functions",
    "formulas",
    "proofs",
    "lambda-terms",
];

pub fn sets() -> impl Iterator<Item = Set> {
    FILES.iter().map(|(_, text)| Set::read(text).expect("the tests read every set"))
}
