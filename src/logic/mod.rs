//! Propositional logic.
//!
//! Formulas live in an [`Arena`] that stores each once, so a formula is a DAG and no algorithm
//! recurses. Questions about them go to the [`solver`], by way of the [`tseitin`] encoding.

mod arena;
pub mod circuit;
pub mod clause_set;
pub mod clauses;
pub mod decide;
pub mod deduction;
mod describe;
pub mod distribute;
pub mod dpll;
mod evaluate;
pub mod horn;
mod meter;
pub mod nnf;
pub mod parser;
mod printer;
pub mod random;
pub mod resolution;
pub mod solver;
mod theory;
pub mod tokens;
pub mod truth_table;
pub mod tseitin;
pub mod writer;

pub use arena::{Arena, Connective, Formula, Node, Variable};
pub use clauses::{Clause, Literal};
pub use describe::describe;
pub use evaluate::{Assignment, Values, values_in_prose};
pub use meter::Meter;
pub use parser::{Sequent, parse, parse_sequent};
pub use printer::Printer;
pub use theory::Theory;
