//! The DFA of the words that a DFA rejects, in O(states × symbols). It takes a [`Dfa`] because
//! swapping the marks is right only if each word has exactly one run.

use crate::base::Observer;
use crate::finite::{Dfa, StateId};

/// Reports each state as its mark is swapped.
pub fn complement(dfa: &Dfa, observer: &mut impl Observer<StateId>) -> Dfa {
    let swap = |state| {
        observer.observe(|| state);
        !dfa.is_accepting(state)
    };
    let accepting = dfa.states().map(swap).collect();
    let table = dfa.states().flat_map(|state| dfa.row(state)).copied().collect();
    Dfa::new(dfa.alphabet().clone(), dfa.start(), accepting, table)
}
