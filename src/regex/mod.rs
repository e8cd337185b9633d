//! Regular expressions, and the conversions between them and finite automata.
//!
//! A [`Tree`] is an expression as typed, and [`rewriting`] simplifies one law by law. State
//! elimination and Arden's rule work on simplified, shared terms instead, and hand back a tree at
//! the end.

pub mod arden;
mod boolean;
mod caution;
pub mod elimination;
mod elimination_order;
mod lexer;
mod parser;
mod printer;
pub mod rewriting;
mod simplify;
mod terms;
pub mod thompson;
mod tree;

pub use caution::{caution, symbol_spans};
pub use parser::{Parsed, Plus, parse};
pub use printer::Style;
pub use tree::{Kind, Repetition, Tree};
