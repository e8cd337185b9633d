//! Questions about the language of a context-free grammar.

pub mod ambiguity;
mod enumeration;
pub mod extent;
pub mod words;

/// Symbols in a word that is listed, searched or given as a witness.
pub const LONGEST_WORD: usize = 1_000;
