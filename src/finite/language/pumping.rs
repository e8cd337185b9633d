//! The split of the pumping lemma: a DFA's run on a word, cut at the first state that it repeats.
//! O(n + |w| log |Σ|).

use std::ops::Range;

use super::only_move;
use crate::base::Symbol;
use crate::finite::{Move, Nfa, StateId};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Walk {
    /// Fewer than the word has symbols, if a move is missing.
    pub moves: Vec<Move>,
    pub end: StateId,
    /// The place of y in the word and in the moves.
    pub first_loop: Option<Range<usize>>,
}

/// The machine is deterministic, and has a start state.
pub fn walk(dfa: &Nfa, word: &[Symbol]) -> Walk {
    let mut walk = Walk { moves: Vec::new(), end: dfa.starts()[0], first_loop: None };
    let mut visited_at = vec![None; dfa.state_count()];
    visited_at[walk.end.index()] = Some(0);
    for (read, &symbol) in (1..).zip(word) {
        let Some(step) = only_move(dfa, walk.end, symbol) else { break };
        walk.moves.push(step);
        walk.end = step.to;
        if let Some(earlier) = visited_at[step.to.index()].replace(read) {
            walk.first_loop.get_or_insert(earlier..read);
        }
    }
    walk
}
