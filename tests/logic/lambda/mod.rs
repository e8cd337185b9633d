//! The lambda calculus.

mod course;
mod oracle;
mod random;
mod text;

use deltahat::base::Budget;
use deltahat::lambda::Program;
use deltahat::operations::Query;
use deltahat::operations::lambda::{Normalize, Normalized};

fn program(source: &str) -> Program {
    Program::parse(source).unwrap_or_else(|error| panic!("{error}\nin: {source}"))
}

fn solve(source: &str) -> Normalized {
    Normalize { source: source.into() }.answer(&Budget::NATIVE).unwrap()
}
