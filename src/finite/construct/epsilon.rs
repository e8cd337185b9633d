//! The ε-closure of every state, and an equivalent NFA without ε-moves. Both take O(nm) for n
//! states and m moves.

use super::draft::Draft;
use crate::base::{Budget, Observer, Result};
use crate::finite::{Move, Nfa, StateId, StateSet};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Closure {
    pub state: StateId,
    pub members: Vec<StateId>,
    /// The ε-move that brought in each other member, breadth first.
    pub taken: Vec<Move>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    Close(Closure),
    /// `state` takes over the moves that the members of its closure have on one symbol.
    Inherit {
        state: StateId,
        moves: Vec<Move>,
    },
}

/// In the order of the states.
pub fn closures(
    nfa: &Nfa,
    budget: &Budget,
    observer: &mut impl Observer<Closure>,
) -> Result<Vec<Vec<StateId>>> {
    let mut closer = Closer::new(nfa, budget);
    let close = |state| {
        let closure = closer.close(state)?;
        observer.observe(|| closure.clone());
        Ok(closure.members)
    };
    nfa.states().map(close).collect()
}

/// Each state does whatever a member of its closure does: δ′(q, a) = δ(E(q), a).
pub fn remove_epsilon_moves(
    nfa: &Nfa,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Nfa> {
    let (mut closer, mut draft) = (Closer::new(nfa, budget), Draft::states_of(nfa));
    for state in nfa.states() {
        let closure = closer.close(state)?;
        draft.accepting[state.index()] = closure.members.iter().any(|&m| nfa.is_accepting(m));
        let moves = closure.members.iter().flat_map(|&member| nfa.moves_from(member));
        let mut moves: Vec<Move> = moves.copied().filter(|step| step.on.is_some()).collect();
        observer.observe(|| Step::Close(closure));

        moves.sort_unstable_by_key(|step| (step.on, step.to, step.from));
        for moves in moves.chunk_by(|a, b| a.on == b.on) {
            let distinct = moves.chunk_by(|a, b| a.to == b.to);
            draft.add_moves(distinct.map(|same| Move { from: state, ..same[0] }), budget)?;
            observer.observe(|| Step::Inherit { state, moves: moves.to_vec() });
        }
    }
    Ok(draft.finish())
}

/// Counts its work, because closures can be quadratic in size when the result is not.
struct Closer<'a> {
    nfa: &'a Nfa,
    budget: &'a Budget<'a>,
    scratch: StateSet,
    work: usize,
}

impl<'a> Closer<'a> {
    fn new(nfa: &'a Nfa, budget: &'a Budget<'a>) -> Self {
        Self { nfa, budget, scratch: StateSet::new(nfa.state_count()), work: 0 }
    }

    fn close(&mut self, state: StateId) -> Result<Closure> {
        let mut taken = Vec::new();
        self.scratch.clear();
        self.scratch.insert(state);
        self.scratch.epsilon_closure(self.nfa, |step| taken.push(step));
        let members = self.scratch.sorted();
        self.work += members.iter().map(|&m| 1 + self.nfa.moves_from(m).len()).sum::<usize>();
        self.budget.check_cells(self.work)?;
        Ok(Closure { state, members, taken })
    }
}
