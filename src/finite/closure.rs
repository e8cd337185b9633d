//! Sets of states, and their closure under moves in O(moves followed).

use super::{Move, Nfa, StateId};

/// A set of states that keeps the order of insertion and clears in time of its size.
#[derive(Debug, Clone)]
pub struct StateSet {
    members: Vec<StateId>,
    present: Vec<bool>,
}

impl StateSet {
    pub fn new(state_count: usize) -> Self {
        Self { members: Vec::new(), present: vec![false; state_count] }
    }

    /// Whether the state is new to the set.
    #[inline]
    pub fn insert(&mut self, state: StateId) -> bool {
        let new = !std::mem::replace(&mut self.present[state.index()], true);
        if new {
            self.members.push(state);
        }
        new
    }

    pub fn contains(&self, state: StateId) -> bool {
        self.present[state.index()]
    }

    pub fn members(&self) -> &[StateId] {
        &self.members
    }

    pub fn sorted(&self) -> Vec<StateId> {
        let mut members = self.members.clone();
        members.sort_unstable();
        members
    }

    pub fn clear(&mut self) {
        self.members.drain(..).for_each(|state| self.present[state.index()] = false);
    }

    /// Grows the set to its ε-closure. `taken` hears each move that added a state.
    #[inline]
    pub fn epsilon_closure(&mut self, nfa: &Nfa, taken: impl FnMut(Move)) {
        self.close(|state| nfa.moves_on(state, None), taken);
    }

    #[inline]
    pub(super) fn close<Moves: Iterator<Item = Move>>(
        &mut self,
        moves_from: impl Fn(StateId) -> Moves,
        mut taken: impl FnMut(Move),
    ) {
        // The members double as the queue of a breadth-first search.
        let mut next = 0;
        while let Some(&state) = self.members.get(next) {
            moves_from(state).filter(|step| self.insert(step.to)).for_each(&mut taken);
            next += 1;
        }
    }
}

impl Extend<StateId> for StateSet {
    fn extend<I: IntoIterator<Item = StateId>>(&mut self, states: I) {
        for state in states {
            self.insert(state);
        }
    }
}
