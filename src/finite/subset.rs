//! The subset construction: an equivalent DFA whose states are ε-closed sets of the NFA's states.
//! Only reachable subsets are built. There can be 2ⁿ, and each costs O(moves of the NFA).

use super::subset_store::SubsetStore;
use super::{Dfa, Nfa, StateId};
use crate::base::{Budget, Observer, Result, Symbol};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// The closure of the start states becomes DFA state 0.
    Start { members: Vec<StateId> },
    /// One cell of the DFA's table. `members` is the subset behind `to`.
    Move { from: StateId, on: Symbol, to: StateId, members: Vec<StateId> },
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Determinized {
    /// Its states are numbered in order of discovery, breadth first.
    pub dfa: Dfa,
    /// The empty subset, if some word leads there.
    pub dead: Option<StateId>,
}

pub fn determinize(
    nfa: &Nfa,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Determinized> {
    let mut subsets = SubsetStore::new(nfa, budget)?;
    observer.observe(|| Step::Start { members: subsets.members(SubsetStore::start()) });

    let (mut table, mut accepting) = (Vec::new(), Vec::new());
    while accepting.len() < subsets.count() {
        let (from, row) = (StateId::new(accepting.len()), table.len());
        accepting.push(subsets.is_accepting(from));
        subsets.successors(from, &mut table)?;
        for (on, &to) in nfa.alphabet().symbols().zip(&table[row..]) {
            observer.observe(|| Step::Move { from, on, to, members: subsets.members(to) });
        }
    }
    let dfa = Dfa::new(nfa.alphabet().clone(), SubsetStore::start(), accepting, table);
    let dead = dfa.states().find(|&state| dfa.is_sink(state) && subsets.members(state).is_empty());
    Ok(Determinized { dfa, dead })
}
