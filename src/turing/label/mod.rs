//! One move on a label of a Turing machine. A [`Rule`] prints as it reads.
//!
//! | Typed | Means |
//! |---|---|
//! | `a->b,R` or `a/b,R` | read a, write b, move right |
//! | `a,b->L` | read a or b, and leave it |
//! | `_`, `any`, `!a`, `!{a,b}` | the blank, anything, anything but |
//! | `$x={a,b}`, then `$x` | store the symbol that is read, and later read or write it |
//! | `a->R \| _->a,R` | two tapes |
//! | `[a,_]->[a,x],R` | two tracks |

mod parse;
mod print;

use smol_str::SmolStr;

pub use parse::{is_blank, parse};

use super::Direction;

/// One move.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rule {
    /// For the first tapes. Not empty.
    pub heads: Vec<Head>,
}

/// What a move does on one tape.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Head {
    /// For the first tracks. Not empty.
    pub tracks: Vec<Track>,
    pub direction: Direction,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Track {
    pub read: Pattern,
    /// The variable that takes the symbol, after all is read and before anything is written.
    pub store: Option<SmolStr>,
    /// `None` leaves the symbol as it is.
    pub write: Option<Term>,
}

/// Any of the terms, or anything but them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pattern {
    pub negated: bool,
    pub terms: Vec<Term>,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Term {
    Symbol(SmolStr),
    /// Until something is stored in it, it matches nothing, and writing it changes nothing.
    Variable(SmolStr),
}

impl Pattern {
    pub const ANY: Self = Self { negated: true, terms: Vec::new() };

    /// The symbols that it names, whether to read them or to exclude them.
    pub fn symbols(&self) -> impl Iterator<Item = &SmolStr> {
        self.terms.iter().filter_map(Term::symbol)
    }
}

impl Term {
    pub fn symbol(&self) -> Option<&SmolStr> {
        match self {
            Self::Symbol(name) => Some(name),
            Self::Variable(_) => None,
        }
    }
}

impl Track {
    pub const UNTOUCHED: Self = Self { read: Pattern::ANY, store: None, write: None };
}

impl Rule {
    pub fn tracks(&self) -> impl Iterator<Item = &Track> {
        self.heads.iter().flat_map(|head| &head.tracks)
    }
}
