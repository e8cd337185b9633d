//! The classes of equivalent states of a DFA, by Moore's partition refinement in O(|Σ| n²).
//! After round k, two states share a block when no word of up to k symbols tells them apart.

use super::{Dfa, Partition, StateId};
use crate::base::Observer;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// Accepting states apart from the others.
    Acceptance(Partition),
    /// A round that split at least one block.
    Round(Partition),
}

pub fn equivalent_states(dfa: &Dfa, observer: &mut impl Observer<Step>) -> Partition {
    let mut partition = Partition::by_key(dfa.states().map(|state| dfa.is_accepting(state)));
    observer.observe(|| Step::Acceptance(partition.clone()));
    loop {
        let signature = |state: StateId| -> Vec<usize> {
            let itself_and_targets = std::iter::once(&state).chain(dfa.row(state));
            itself_and_targets.map(|&state| partition.block_of(state)).collect()
        };
        let finer = Partition::by_key(dfa.states().map(signature));
        if finer == partition {
            return partition;
        }
        observer.observe(|| Step::Round(finer.clone()));
        partition = finer;
    }
}
