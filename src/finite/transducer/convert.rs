//! A Mealy machine's Moore machine, in time linear in the result.
//!
//! A state is copied once for each output with which it can be entered. A start state's copy has
//! the output ε, so that both machines give the same output, with nothing in front.
//!
//! The other way needs no algorithm: a Moore machine's moves carry their outputs already.

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{Move, Transducer};
use crate::base::{Budget, Observer, Result};
use crate::finite::StateId;

/// A move of the Mealy machine, and one of the moves that it became.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub given: Move,
    pub built: Move,
}

/// Also gives the state that each new one is a copy of.
pub fn to_moore(
    mealy: &Transducer,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<(Transducer, Vec<StateId>)> {
    let start = |&state| (state, SmolStr::default());
    let mut copies: Vec<(StateId, SmolStr)> = mealy.starts.iter().map(start).collect();
    let starts: Vec<StateId> = StateId::all(copies.len()).collect();
    let mut numbers: FxHashMap<_, _> = copies.iter().cloned().zip(starts.iter().copied()).collect();
    let mut moves = Vec::new();
    let mut next = 0;
    while let Some(&(original, _)) = copies.get(next) {
        budget.check_states(next + 1)?;
        for given in mealy.moves.leaving(original) {
            let to = *numbers.entry((given.to, given.effect.clone())).or_insert_with_key(|copy| {
                copies.push(copy.clone());
                StateId::new(copies.len() - 1)
            });
            let built = Move { from: StateId::new(next), to, ..given.clone() };
            observer.observe(|| Step { given: given.clone(), built: built.clone() });
            moves.push(built);
        }
        // A move is as large as ten entries of a DFA's table.
        budget.check_cells(moves.len() * 10)?;
        next += 1;
    }
    let (originals, outputs): (Vec<_>, Vec<_>) = copies.into_iter().unzip();
    let moore = Transducer {
        alphabet: mealy.alphabet.clone(),
        state_count: originals.len(),
        starts,
        moves: moves.into_iter().collect(),
        state_outputs: Some(outputs),
    };
    Ok((moore, originals))
}
