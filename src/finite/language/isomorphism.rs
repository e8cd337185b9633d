//! Whether the reachable parts of two DFAs differ only in their states' names, in O(|Σ| n log |Σ|).
//!
//! The start states must match, and then every other match is forced. Nothing forces a match
//! between unreachable states: that problem is as hard as graph isomorphism, and is left out.

use super::only_move;
use crate::base::Symbol;
use crate::finite::{Nfa, StateId};

/// A state of each machine.
pub type Match = [StateId; 2];

/// Why forced matches cannot all hold. `side` is 0 or 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mismatch {
    /// Only the state on `side` accepts.
    Acceptance { states: Match, side: usize },
    /// Only the state on `side` has a move.
    Move { states: Match, on: Symbol, side: usize },
    /// The moves of `states` lead to `targets`, but the one on `side` is matched with `partner`.
    Taken { states: Match, on: Symbol, targets: Match, side: usize, partner: StateId },
}

/// The machines are deterministic, have a start state each, and share an alphabet.
pub fn isomorphism(dfas: [&Nfa; 2]) -> Result<Vec<Match>, Mismatch> {
    let mut partners = dfas.map(|dfa| vec![None; dfa.state_count()]);
    let join = |partners: &mut [Vec<_>; 2], [left, right]: Match| {
        (partners[0][left.index()], partners[1][right.index()]) = (Some(right), Some(left));
        [left, right]
    };
    let mut matches = vec![join(&mut partners, dfas.map(|dfa| dfa.starts()[0]))];
    let mut next = 0;
    while let Some(&states) = matches.get(next) {
        let [left, right] = [0, 1].map(|side| dfas[side].is_accepting(states[side]));
        if left != right {
            return Err(Mismatch::Acceptance { states, side: usize::from(right) });
        }
        for on in dfas[0].alphabet().symbols() {
            let targets = match [0, 1].map(|side| only_move(dfas[side], states[side], on)) {
                [None, None] => continue,
                [Some(left), Some(right)] => [left.to, right.to],
                [_, right] => {
                    return Err(Mismatch::Move { states, on, side: usize::from(right.is_some()) });
                }
            };
            let taken = |side: usize| Some((side, partners[side][targets[side].index()]?));
            match taken(0).or(taken(1)) {
                None => matches.push(join(&mut partners, targets)),
                Some((side, partner)) if partner == targets[1 - side] => {}
                Some((side, partner)) => {
                    return Err(Mismatch::Taken { states, on, targets, side, partner });
                }
            }
        }
        next += 1;
    }
    Ok(matches)
}
