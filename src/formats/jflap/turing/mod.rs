//! The types `turing` and `turingbb`. A building block is a state that calls a subroutine.

mod read;
mod simplify;
mod transition;
mod write;

pub use read::read;
pub use write::write;

/// Reads any symbol, or writes the one that was read.
const WILD: &str = "~";
