//! Grammars of any type in the Chomsky hierarchy.
//!
//! [`parse`] reads a [`Grammar`], and its `Display` writes text that reads back as the same one.
//! [`classify`] names its type. [`to_nfa`] and [`from_nfa`] convert the regular ones.

mod chomsky;
mod describe;
pub mod from_nfa;
mod model;
mod names;
mod parser;
mod printer;
mod symbols;
pub mod to_nfa;
mod tokens;

pub use chomsky::{Direction, Type, classify};
pub use model::{Grammar, Item, Name, Rule, Variable};
pub use parser::{Parsed, parse};
pub use printer::Printer;
pub use symbols::{Caution, Mark, Reading};
