//! The machine that reads each word backwards, in O(m log m) for m moves.

use super::draft::Draft;
use crate::base::Observer;
use crate::finite::{Move, Nfa};

/// The moves that now leave one state, and used to enter it.
pub type Step = Vec<Move>;

/// [`Nfa::reversed`], with a start state even if nothing accepted.
pub fn reverse(nfa: &Nfa, observer: &mut impl Observer<Step>) -> Nfa {
    let reversed = Draft::copy_of(&nfa.reversed()).finish();
    for moves in reversed.moves().chunk_by(|a, b| a.from == b.from) {
        observer.observe(|| moves.to_vec());
    }
    reversed
}
