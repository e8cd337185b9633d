//! Concatenation, power, plus and star, by ε-moves from accepting states to start states. Each is
//! linear in the copies that it makes, plus one move for each such pair of states.

use std::iter;

use super::draft::Draft;
use crate::base::{Alphabet, Budget, Observer, Result};
use crate::finite::{Move, Nfa, StateId};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// The next part is copied, with its states numbered from `offset`.
    Copy { part: usize, offset: usize },
    /// ε-moves from a state where one word can end to those where the next can begin.
    Link { from: StateId, moves: Vec<Move> },
    /// A new start state that accepts ε, and its moves to the old start states.
    Enter { start: StateId, moves: Vec<Move> },
}

pub fn concatenate(
    parts: [&Nfa; 2],
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Nfa> {
    chain(parts[0].alphabet(), parts, budget, observer)
}

pub fn power(
    nfa: &Nfa,
    exponent: usize,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Nfa> {
    if exponent == 0 {
        return enter(Draft::new(nfa.alphabet()), budget, observer);
    }
    budget.check_states(nfa.state_count().saturating_mul(exponent))?;
    chain(nfa.alphabet(), iter::repeat_n(nfa, exponent), budget, observer)
}

pub fn plus(nfa: &Nfa, budget: &Budget, observer: &mut impl Observer<Step>) -> Result<Nfa> {
    Ok(looped(nfa, budget, observer)?.finish())
}

/// The start state is new, because an old one may be entered again in the middle of a word.
pub fn star(nfa: &Nfa, budget: &Budget, observer: &mut impl Observer<Step>) -> Result<Nfa> {
    enter(looped(nfa, budget, observer)?, budget, observer)
}

fn chain<'a>(
    alphabet: &Alphabet,
    parts: impl IntoIterator<Item = &'a Nfa>,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Nfa> {
    let mut draft = Draft::new(alphabet);
    let mut ends: Vec<StateId> = Vec::new();
    for (part, nfa) in parts.into_iter().enumerate() {
        let offset = draft.accepting.len();
        let shift = |state: StateId| StateId::new(offset + state.index());
        for state in nfa.states() {
            draft.add_state(nfa.is_accepting(state), budget)?;
        }
        let moves =
            nfa.moves().iter().map(|m| Move { from: shift(m.from), on: m.on, to: shift(m.to) });
        draft.add_moves(moves, budget)?;
        observer.observe(|| Step::Copy { part, offset });

        let starts: Vec<StateId> = nfa.starts().iter().copied().map(shift).collect();
        for &end in &ends {
            draft.accepting[end.index()] = false;
            link(&mut draft, end, &starts, budget, observer)?;
        }
        if part == 0 {
            draft.starts = starts;
        }
        ends = nfa.accepting_states().map(shift).collect();
    }
    Ok(draft.finish())
}

fn looped(nfa: &Nfa, budget: &Budget, observer: &mut impl Observer<Step>) -> Result<Draft> {
    let mut draft = Draft::copy_of(nfa);
    observer.observe(|| Step::Copy { part: 0, offset: 0 });
    for end in nfa.accepting_states() {
        link(&mut draft, end, nfa.starts(), budget, observer)?;
    }
    Ok(draft)
}

fn link(
    draft: &mut Draft,
    from: StateId,
    starts: &[StateId],
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<()> {
    let moves = draft.add_moves(epsilon_moves(from, starts), budget)?;
    observer.observe(|| Step::Link { from, moves: moves.to_vec() });
    Ok(())
}

fn enter(mut draft: Draft, budget: &Budget, observer: &mut impl Observer<Step>) -> Result<Nfa> {
    let start = draft.add_state(true, budget)?;
    let old_starts = std::mem::replace(&mut draft.starts, vec![start]);
    let moves = draft.add_moves(epsilon_moves(start, &old_starts), budget)?;
    observer.observe(|| Step::Enter { start, moves: moves.to_vec() });
    Ok(draft.finish())
}

/// An ε-loop would do nothing, and is left out.
fn epsilon_moves(from: StateId, targets: &[StateId]) -> impl Iterator<Item = Move> {
    targets.iter().filter(move |&&to| to != from).map(move |&to| Move { from, on: None, to })
}
