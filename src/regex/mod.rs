//! Regular expressions, and the conversions between them and finite automata.
//!
//! A [`Tree`] is an expression as typed. State elimination works on simplified, shared terms
//! instead, and hands back a tree at the end.

pub mod elimination;
mod elimination_order;
mod lexer;
mod parser;
mod printer;
mod simplify;
mod terms;
pub mod thompson;
mod tree;

pub use parser::{Parsed, Plus, parse};
pub use printer::Style;
pub use tree::{Kind, Repetition, Tree};
