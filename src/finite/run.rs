//! Runs a word on an NFA by following all its runs at once, in O(|word| × moves).

use super::{Move, Nfa, StateId, StateSet};
use crate::base::{Budget, Input, Observer, Verdict};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Start,
    /// Follow ε-moves. Reported only when it adds a state.
    Close,
    Read,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub action: Action,
    /// Symbols read, this step included.
    pub position: usize,
    pub taken: Vec<Move>,
    /// The states that the machine can be in after this step, in order.
    pub active: Vec<StateId>,
}

/// Runs words on one machine, reusing its buffers.
pub struct Runner<'a> {
    nfa: &'a Nfa,
    active: StateSet,
    taken: Vec<Move>,
    steps: u64,
}

impl<'a> Runner<'a> {
    pub fn new(nfa: &'a Nfa) -> Self {
        Self { nfa, active: StateSet::new(nfa.state_count()), taken: Vec::new(), steps: 0 }
    }

    /// The steps that the last run took.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The run stops early once no state is active.
    pub fn run(
        &mut self,
        word: &[Input],
        budget: &Budget,
        observer: &mut impl Observer<Step>,
    ) -> Verdict {
        self.steps = 0;
        self.taken.clear();
        self.active.clear();
        self.active.extend(self.nfa.starts().iter().copied());
        self.report_and_close(Action::Start, 0, observer);

        for (index, input) in word.iter().enumerate() {
            if self.active.members().is_empty() {
                break;
            }
            self.steps += self.active.members().len() as u64;
            if self.steps > budget.max_steps {
                return Verdict::Undecided;
            }
            self.taken.clear();
            if input.symbol.is_some() {
                for &state in self.active.members() {
                    self.taken.extend(self.nfa.moves_on(state, input.symbol));
                }
            }
            self.active.clear();
            self.active.extend(self.taken.iter().map(|step| step.to));
            self.report_and_close(Action::Read, index + 1, observer);
        }
        Verdict::of(self.active.members().iter().any(|&state| self.nfa.is_accepting(state)))
    }

    fn report_and_close(
        &mut self,
        action: Action,
        position: usize,
        observer: &mut impl Observer<Step>,
    ) {
        observer.observe(|| self.step(action, position));
        self.taken.clear();
        self.active.epsilon_closure(self.nfa, |step| self.taken.push(step));
        if !self.taken.is_empty() {
            observer.observe(|| self.step(Action::Close, position));
        }
    }

    fn step(&self, action: Action, position: usize) -> Step {
        Step { action, position, taken: self.taken.clone(), active: self.active.sorted() }
    }
}
