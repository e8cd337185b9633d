//! The states that the start leads to, or that lead to acceptance, found one at a time by a
//! breadth-first search in O(moves).

use crate::base::Observer;
use crate::finite::{Move, Nfa, StateId, StateSet};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// Along the arrows, from the start states.
    Forward,
    /// Against the arrows, from the accepting states.
    Backward,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    Begin(Direction, Vec<StateId>),
    /// A new state, and the machine's move that links it to an earlier one.
    Find(Direction, StateId, Move),
    /// With the states that were not found.
    End(Direction, Vec<StateId>),
}

pub fn sweep(nfa: &Nfa, direction: Direction, observer: &mut impl Observer<Step>) -> StateSet {
    let reversed = (direction == Direction::Backward).then(|| nfa.reversed());
    let searched = reversed.as_ref().unwrap_or(nfa);
    let mut found = StateSet::new(nfa.state_count());
    found.extend(searched.starts().iter().copied());
    observer.observe(|| Step::Begin(direction, found.sorted()));
    let report = |step: Move| {
        let link = if reversed.is_some() { step.reversed() } else { step };
        observer.observe(|| Step::Find(direction, step.to, link));
    };
    found.close(|state| searched.moves_from(state).iter().copied(), report);
    observer
        .observe(|| Step::End(direction, nfa.states().filter(|&s| !found.contains(s)).collect()));
    found
}
