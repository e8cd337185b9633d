//! An NFA that is being built, within a budget.

use crate::base::{Alphabet, Budget, Result};
use crate::finite::{Move, Nfa, StateId};

pub struct Draft {
    pub alphabet: Alphabet,
    pub starts: Vec<StateId>,
    pub accepting: Vec<bool>,
    moves: Vec<Move>,
}

impl Draft {
    pub fn new(alphabet: &Alphabet) -> Self {
        let alphabet = alphabet.clone();
        Self { alphabet, starts: Vec::new(), accepting: Vec::new(), moves: Vec::new() }
    }

    /// The states of `nfa` with their marks, and no moves.
    pub fn states_of(nfa: &Nfa) -> Self {
        let accepting = nfa.states().map(|state| nfa.is_accepting(state)).collect();
        Self { starts: nfa.starts().to_vec(), accepting, ..Self::new(nfa.alphabet()) }
    }

    pub fn copy_of(nfa: &Nfa) -> Self {
        Self { moves: nfa.moves().to_vec(), ..Self::states_of(nfa) }
    }

    pub fn add_state(&mut self, accepting: bool, budget: &Budget) -> Result<StateId> {
        self.accepting.push(accepting);
        budget.check_states(self.accepting.len())?;
        Ok(StateId::new(self.accepting.len() - 1))
    }

    /// Gives back the moves that it added.
    pub fn add_moves(
        &mut self,
        moves: impl IntoIterator<Item = Move>,
        budget: &Budget,
    ) -> Result<&[Move]> {
        let first = self.moves.len();
        self.moves.extend(moves);
        budget.check_moves(self.moves.len())?;
        Ok(&self.moves[first..])
    }

    /// A machine must start somewhere. If no state does, a new one with no moves stands for ∅.
    pub fn finish(mut self) -> Nfa {
        if self.starts.is_empty() {
            self.starts.push(StateId::new(self.accepting.len()));
            self.accepting.push(false);
        }
        Nfa::new(self.alphabet, self.starts, self.accepting, self.moves)
    }
}
