//! Propositional formulas, against truth tables that share no code with the library.

mod course;
mod dimacs;
mod normal_forms;
mod notation;
pub mod oracle;
mod refuting;
mod solving;
