//! Pushdown automata, and machines with several stacks or with counters.
//!
//! A [`Pda`] names its symbols, which suits the constructions. A [`Program`] numbers them, for
//! running. With one stack a [`run`] always has an exact verdict, and with more it is a search.

pub mod acceptance;
pub mod branches;
mod configuration;
pub mod determinism;
pub mod from_grammar;
pub mod label;
mod machine;
mod normal_form;
mod program;
mod saturation;
pub mod triples;

pub use configuration::{Configuration, Stacks};
pub use machine::{Acceptance, Action, MOST_STACKS, Memory, Move, Pda};
pub use program::{MOST_MOVES_KEPT, Path, Program, Run, run};
