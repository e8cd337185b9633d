//! Two-way finite automata, deterministic or not.
//!
//! The tape holds ⊢, the word and ⊣. The head starts on ⊢, and the machine accepts as soon as it
//! is in an accepting state.

pub mod one_way;
pub mod run;

use super::{StateId, Transition, Transitions};
use crate::base::{Alphabet, Symbol};

pub const LEFT_END: &str = "⊢";
pub const RIGHT_END: &str = "⊣";

/// What the head can be on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Square {
    LeftEnd,
    Symbol(Symbol),
    RightEnd,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Direction {
    Left,
    Stay,
    Right,
}

pub type Move = Transition<Square, Direction>;

/// No move leads left from ⊢, or right from ⊣.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TwoWay {
    pub alphabet: Alphabet,
    /// Not empty.
    pub starts: Vec<StateId>,
    /// One for each state.
    pub accepting: Vec<bool>,
    pub moves: Transitions<Square, Direction>,
}

impl TwoWay {
    pub fn is_deterministic(&self) -> bool {
        self.starts.len() == 1 && self.moves.clash().is_none()
    }
}

impl Square {
    pub fn named(name: &str, alphabet: &Alphabet) -> Option<Self> {
        match name {
            LEFT_END => Some(Self::LeftEnd),
            RIGHT_END => Some(Self::RightEnd),
            _ => alphabet.find(name).map(Self::Symbol),
        }
    }

    pub fn name(self, alphabet: &Alphabet) -> &str {
        match self {
            Self::LeftEnd => LEFT_END,
            Self::Symbol(symbol) => alphabet.name(symbol),
            Self::RightEnd => RIGHT_END,
        }
    }
}

impl Direction {
    /// From `L`, `S` or `R`, in either case, or from an arrow.
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "L" | "l" | "←" => Some(Self::Left),
            "S" | "s" => Some(Self::Stay),
            "R" | "r" | "→" => Some(Self::Right),
            _ => None,
        }
    }

    pub fn letter(self) -> &'static str {
        match self {
            Self::Left => "L",
            Self::Stay => "S",
            Self::Right => "R",
        }
    }
}
