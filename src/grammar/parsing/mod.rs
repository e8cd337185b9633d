//! Membership, derivations and parse trees.
//!
//! A [`Parser`] takes a grammar of any type: [`Earley`] if it is context-free, and else a search.

pub mod cyk;
mod derivation;
mod dotted;
mod earley;
mod extract;
mod invariants;
mod parser;
mod search;
mod smallest;
mod tree;

pub use derivation::{Derivation, Rewrite};
pub use earley::{Earley, Recognition};
pub use parser::{Parse, Parser, Stuck};
pub use smallest::Smallest;
pub use tree::{Node, Order, ParseTree};
