//! The pumping lemma as a game against the computer.
//!
//! The lemma's four quantifiers are the four moves. The defender says that the language pumps and
//! picks p and the split. The challenger says that it does not, and picks the word and i.
//!
//! `rules` and `search` are about the lemma for regular languages. `language`, `candidates` and
//! `shorthand` know only words, and would serve any other lemma.

mod candidates;
mod catalog;
mod commentary;
mod game;
mod language;
mod rules;
mod search;
pub mod shorthand;

pub use catalog::{Nature, PUZZLES, Puzzle};
pub use commentary::{Closing, Hint, search_bounds};
pub use game::Game;
pub use language::{Language, notation};
pub use rules::{Move, Position, Round, Side, Split};

/// The largest pumping length that the defender may claim.
pub const MAX_P: usize = 8;
/// Symbols in the challenger's word.
pub const MAX_WORD: usize = 40;
/// The largest i that the challenger may pick.
pub const MAX_I: usize = 40;
