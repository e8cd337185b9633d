//! Mealy and Moore machines, one algorithm to a file.
//!
//! They share one type: a Moore machine's move carries the output of the state that it enters.
//! Outputs are plain text, and a run's output is theirs joined.

pub mod convert;
pub mod equivalence;
pub mod minimize;
pub mod run;

use smol_str::SmolStr;

use super::{StateId, StateSet, Transition, Transitions};
use crate::base::{Alphabet, Symbol};

/// Its effect is its output.
pub type Move = Transition<Symbol, SmolStr>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Transducer {
    pub alphabet: Alphabet,
    pub state_count: usize,
    /// Not empty.
    pub starts: Vec<StateId>,
    pub moves: Transitions<Symbol, SmolStr>,
    /// In a Moore machine, the output of each state.
    pub state_outputs: Option<Vec<SmolStr>>,
}

impl Transducer {
    pub fn is_moore(&self) -> bool {
        self.state_outputs.is_some()
    }

    pub fn is_deterministic(&self) -> bool {
        self.starts.len() == 1 && self.moves.clash().is_none()
    }

    /// Empty in a Mealy machine.
    pub fn output_of(&self, state: StateId) -> &str {
        self.state_outputs.as_ref().map_or("", |outputs| &outputs[state.index()])
    }

    /// The states that some word leads to.
    pub fn reachable(&self) -> StateSet {
        let mut reached = StateSet::new(self.state_count);
        reached.extend(self.starts.iter().copied());
        let mut next = 0;
        while let Some(&state) = reached.members().get(next) {
            reached.extend(self.moves.leaving(state).iter().map(|step| step.to));
            next += 1;
        }
        reached
    }
}
