//! Post’s correspondence problem: can dominoes be laid so that both rows spell the same word?

mod balance;
mod half;
mod layout;
pub mod modified;
mod overhang;
mod parser;
mod problem;
mod search;

pub use balance::{Exclusion, Measure};
pub use half::End;
pub use layout::{Layout, Place, State};
pub use overhang::Overhang;
pub use parser::parse;
pub use problem::{Domino, MOST_DOMINOES, MOST_SYMBOLS, Problem, Row};
pub use search::{Obstacle, Outcome, Step, solve};

use crate::base::{Prose, Result, counted, prose};

/// What the source is, in a sentence or two. The error's span is in the source.
pub fn describe(source: &str) -> Result<Prose> {
    parse(source).map(|problem| summary(&problem))
}

pub fn summary(problem: &Problem) -> Prose {
    let symbols = Prose::set(problem.alphabet().names().iter().map(|name| Prose::formula(name)));
    let start =
        if problem.is_modified() { "must start with domino 1" } else { "may start with any" };
    prose!("{} over {}. A match {}.", dominoes(problem.dominoes().len()), symbols, start)
}

/// `1 domino`, `3 dominoes`.
pub fn dominoes(count: usize) -> String {
    counted(count, if count == 1 { "domino" } else { "dominoe" })
}

/// Indices as people number them: `3, 2, 3, 1`.
pub fn numbered(sequence: &[usize]) -> String {
    sequence.iter().map(|index| (index + 1).to_string()).collect::<Vec<_>>().join(", ")
}
