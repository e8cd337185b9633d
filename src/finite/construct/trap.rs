//! Completes an automaton by sending each missing move to a new trap state, in O(states × symbols).

use super::draft::Draft;
use crate::base::{Budget, Observer, Result};
use crate::finite::{Move, Nfa};

/// The moves that one state lacked. The trap's own come last.
pub type Step = Vec<Move>;

pub fn is_complete(nfa: &Nfa) -> bool {
    nfa.states().all(|state| nfa.missing_symbols(state).next().is_none())
}

pub fn add_trap(nfa: &Nfa, budget: &Budget, observer: &mut impl Observer<Step>) -> Result<Nfa> {
    let mut draft = Draft::copy_of(nfa);
    let trap = draft.add_state(false, budget)?;
    let gaps = nfa.states().map(|state| (state, nfa.missing_symbols(state).collect::<Vec<_>>()));
    let gaps = gaps.chain([(trap, nfa.alphabet().symbols().collect())]);
    for (from, symbols) in gaps.filter(|(_, symbols)| !symbols.is_empty()) {
        let moves = symbols.into_iter().map(|symbol| Move { from, on: Some(symbol), to: trap });
        let added = draft.add_moves(moves, budget)?;
        observer.observe(|| added.to_vec());
    }
    Ok(draft.finish())
}
