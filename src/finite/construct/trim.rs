//! Removes the states that no accepting run visits, in O(m log m) for m moves.

use super::sweep::{Direction, Step, sweep};
use crate::base::Observer;
use crate::finite::{Move, Nfa, StateId};

/// The trimmed machine, and the states that it kept. For ∅ that is one start state, with no moves.
pub fn trim(nfa: &Nfa, observer: &mut impl Observer<Step>) -> (Nfa, Vec<StateId>) {
    let reachable = sweep(nfa, Direction::Forward, observer);
    let live = sweep(nfa, Direction::Backward, observer);
    let kept: Vec<_> =
        nfa.states().filter(|&s| reachable.contains(s) && live.contains(s)).collect();
    let alphabet = nfa.alphabet().clone();
    if kept.is_empty() {
        let lone = Nfa::new(alphabet, vec![StateId::new(0)], vec![false], Vec::new());
        return (lone, nfa.starts().iter().copied().take(1).collect());
    }
    let rename = |state: &StateId| kept.binary_search(state).ok().map(StateId::new);
    let starts = nfa.starts().iter().filter_map(rename).collect();
    let accepting = kept.iter().map(|&state| nfa.is_accepting(state)).collect();
    let moves = nfa.moves().iter();
    let moves =
        moves.filter_map(|m| Some(Move { from: rename(&m.from)?, on: m.on, to: rename(&m.to)? }));
    (Nfa::new(alphabet, starts, accepting, moves.collect()), kept)
}
