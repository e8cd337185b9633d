//! New automata from old ones.
//!
//! Two operands must have the same alphabet: see [`Nfa::widened`](super::Nfa::widened). Unless a
//! construction says otherwise, the old states keep their numbers and new ones follow them.

pub mod affixes;
pub mod complement;
pub mod concatenation;
mod draft;
pub mod epsilon;
pub mod homomorphism;
mod mapping;
pub mod product;
pub mod quotient;
pub mod reversal;
pub mod sweep;
pub mod trap;
pub mod trim;

pub use mapping::Mapping;
