//! What the two parsers share: how they meet a conflict, and how they end.

use std::hash::Hash;

use rustc_hash::FxHashSet;

use super::Lookahead;
use crate::base::{Input, Verdict};

/// What to do at a cell with several entries.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Conflicts {
    Stop,
    /// Take a shift before a reduction, and an earlier rule before a later one.
    Resolve,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Accepted,
    /// No move fits the next symbol.
    Stuck,
    Conflict,
    /// The same moves would repeat for ever without reading.
    Circling,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Outcome {
    pub ending: Ending,
    /// Whether it resolved a conflict on the way.
    pub has_chosen: bool,
}

impl Outcome {
    /// A failure says nothing about the word if another choice was open.
    pub fn verdict(self) -> Verdict {
        match self.ending {
            Ending::Accepted => Verdict::Accept,
            Ending::Stuck | Ending::Circling if !self.has_chosen => Verdict::Reject,
            _ => Verdict::Undecided,
        }
    }
}

impl Lookahead {
    /// `None` at a symbol that is no terminal.
    pub fn at(word: &[Input], position: usize) -> Option<Self> {
        word.get(position).map_or(Some(Self::End), |input| input.symbol.map(Self::Terminal))
    }
}

/// Proves that a parser circles: it meets a situation again, with no input read and the stack
/// under the first meeting untouched.
pub(super) struct Situations<T> {
    by_height: Vec<(T, usize)>,
    open: FxHashSet<T>,
}

impl<T: Copy + Eq + Hash> Situations<T> {
    pub fn new() -> Self {
        Self { by_height: Vec::new(), open: FxHashSet::default() }
    }

    pub fn repeats(&mut self, situation: T, height: usize) -> bool {
        while let Some((closed, _)) = self.by_height.pop_if(|&mut (_, then)| then > height) {
            self.open.remove(&closed);
        }
        self.by_height.push((situation, height));
        !self.open.insert(situation)
    }
}
