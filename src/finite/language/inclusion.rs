//! Inclusion, universality, and whether a suffix tells two words apart. Each is a question of
//! equivalence in disguise, so it costs what that does, and has the first witness.

use super::{between, everything};
use crate::base::{Budget, Result, Symbol};
use crate::finite::equivalence::{Difference, distinguishing_word};
use crate::finite::{Move, Nfa, StateId, StateSet};

/// The first word of `inner` that `outer` lacks. L ⊆ M just when L ∪ M = M.
pub fn word_outside(inner: &Nfa, outer: &Nfa, budget: &Budget) -> Result<Option<String>> {
    let alphabet = inner.alphabet().union(outer.alphabet());
    let (inner, outer) = (inner.widened(&alphabet), outer.widened(&alphabet));
    let shift = |state: StateId| StateId::new(inner.state_count() + state.index());
    let starts = inner.starts().iter().copied().chain(outer.starts().iter().copied().map(shift));
    let accepting =
        [&inner, &outer].into_iter().flat_map(|nfa| nfa.states().map(|s| nfa.is_accepting(s)));
    let shifted = outer.moves().iter().map(|m| Move { from: shift(m.from), to: shift(m.to), ..*m });
    let moves = inner.moves().iter().copied().chain(shifted);
    let both = Nfa::new(alphabet, starts.collect(), accepting.collect(), moves.collect());
    Ok(distinguishing_word(&both, &outer, budget)?.map(|difference| difference.word))
}

/// `None` if every word over the machine's alphabet is accepted.
pub fn first_rejected(nfa: &Nfa, budget: &Budget) -> Result<Option<String>> {
    let everything = everything(nfa.alphabet());
    Ok(distinguishing_word(&everything, nfa, budget)?.map(|difference| difference.word))
}

/// The first suffix that is accepted after just one of the words. `None` if they are in the same
/// Myhill–Nerode class.
pub fn separating_suffix(
    nfa: &Nfa,
    words: [&[Symbol]; 2],
    budget: &Budget,
) -> Result<Option<Difference>> {
    let [left, right] =
        [states_after(nfa, words[0], budget)?, states_after(nfa, words[1], budget)?];
    if left == right {
        return Ok(None);
    }
    let from = |starts| between(nfa, starts, |state| nfa.is_accepting(state));
    distinguishing_word(&from(&left), &from(&right), budget)
}

/// δ̂, in O(m) for each symbol.
pub fn states_after(nfa: &Nfa, word: &[Symbol], budget: &Budget) -> Result<Vec<StateId>> {
    let mut active = StateSet::new(nfa.state_count());
    active.extend(nfa.starts().iter().copied());
    active.epsilon_closure(nfa, |_| {});
    let mut work = 0;
    for &symbol in word {
        work += active.members().len();
        budget.check_cells(work)?;
        let moves = active.members().iter().flat_map(|&state| nfa.moves_on(state, Some(symbol)));
        let targets: Vec<StateId> = moves.map(|step| step.to).collect();
        active.clear();
        active.extend(targets);
        active.epsilon_closure(nfa, |_| {});
    }
    Ok(active.sorted())
}
