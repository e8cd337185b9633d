//! The pumping lemmas as a game against the computer.
//!
//! The lemma's four quantifiers are the four moves. The defender says that the language pumps and
//! picks p and the split. The challenger says that it does not, and picks the word and i.
//!
//! All that differs between the regular and the context-free game is in `lemma` and `catalog`.

mod candidates;
mod catalog;
mod commentary;
mod game;
mod language;
mod lemma;
mod rules;
mod search;
pub mod shorthand;

pub use catalog::{Nature, Puzzle};
pub use commentary::{Closing, Hint, search_bounds};
pub use game::Game;
pub use language::{Language, notation};
pub use lemma::{Lemma, Split, Terms};
pub use rules::{Move, Position, Round, Side};

/// Symbols in the challenger's word.
pub const MAX_WORD: usize = 40;
/// The largest i that the challenger may pick.
pub const MAX_I: usize = 40;
