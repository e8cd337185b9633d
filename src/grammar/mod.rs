//! Grammars of any type in the Chomsky hierarchy.
//!
//! [`parse`] reads a [`Grammar`], and its `Display` writes text that reads back as the same one.
//! [`classify`] names its type. [`to_nfa`] and [`from_nfa`] convert the regular ones.

mod chomsky;
mod describe;
pub mod from_nfa;
pub mod language;
mod model;
mod names;
mod parser;
pub mod parsing;
mod printer;
pub mod pumping;
mod symbols;
pub mod tables;
pub mod to_nfa;
mod tokens;
pub mod transform;

pub use chomsky::{Direction, Type, classify};
pub use model::{Grammar, Item, Name, Rule, Variable};
pub use parser::{Parsed, parse};
pub use printer::Printer;
pub use symbols::{Mark, Reading};
