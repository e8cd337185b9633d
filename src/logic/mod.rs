//! Propositional logic.
//!
//! Formulas live in an [`Arena`] that stores each once, so a formula is a DAG and no algorithm
//! recurses. Questions about them go to the [`solver`], by way of the [`tseitin`] encoding.

mod arena;
pub mod circuit;
pub mod clauses;
pub mod decide;
pub mod deduction;
mod evaluate;
mod meter;
pub mod parser;
mod printer;
pub mod solver;
pub mod tokens;
pub mod tseitin;

pub use arena::{Arena, Connective, Formula, Node, Variable};
pub use clauses::{Clause, Literal};
pub use evaluate::{Assignment, values_in_prose};
pub use meter::Meter;
pub use parser::{Sequent, parse, parse_sequent};
pub use printer::Printer;

use crate::base::{Prose, Result};

/// What the source is, in a sentence or two. The error's span is in the source.
pub fn describe(_source: &str) -> Result<Prose> {
    Ok(Prose::default())
}
