//! Membership, derivations and parse trees.

mod dotted;
mod earley;
mod extract;
mod smallest;
mod tree;

pub use earley::{Earley, Recognition};
pub use smallest::Smallest;
pub use tree::{Node, Order, ParseTree};
