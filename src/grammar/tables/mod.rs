//! Parsers that are driven by a table, and the sets and the automaton that the tables come from.
//!
//! Every grammar given here must be context-free. A table keeps all the entries of a cell, so a
//! grammar that does not suit the method still has one, with its conflicts in it.

mod cells;
pub mod ll1;
pub mod lookahead;
pub mod lr0;
mod run;
pub mod slr1;

pub use cells::Cells;
pub use lookahead::{Lookahead, Lookaheads};
pub use run::{Conflicts, Ending, Outcome};
