//! The same language by another way of accepting, for a machine with one stack. O(states + |Γ|).
//!
//! A new bottom symbol lies under the old stack. The old moves never see it, so the stack cannot
//! run empty by accident, and when it is on top the old stack is empty. It is popped only on the
//! way into a new last state, so that state and the empty stack come together.

use std::slice;

use smol_str::SmolStr;

use super::{Acceptance, Pda};
use crate::base::{Namer, Observer};
use crate::finite::StateId;

/// Each but the first adds the next move of the result. The old states and moves come first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Copied,
    /// From the new start state to an old one.
    Entry,
    /// From a state in which the old machine may accept to the new last state.
    Exit,
    /// Pops a symbol in the last state.
    Drain,
}

pub fn convert(given: &Pda, acceptance: Acceptance, observer: &mut impl Observer<Step>) -> Pda {
    let symbols = given.stack_alphabet();
    let bottom = Namer::besides(symbols.names()).one_of(&["X", "$", "⊥"]);
    let accepting = vec![false; given.names.len()];
    let mut pda = Pda { bottom: Some(bottom.clone()), acceptance, accepting, ..given.clone() };
    observer.observe(|| Step::Copied);

    let mut names = Namer::besides(&given.names);
    let start = pda.add_state(names.one_of(&["s", "start"]));
    let last = pda.add_state(names.one_of(&["f", "end"]));
    pda.starts = vec![start];
    pda.accepting[last.index()] = acceptance != Acceptance::EmptyStack;
    let mut add = |step, from: StateId, pop: &[SmolStr], push: &[SmolStr], to: StateId| {
        observer.observe(|| step);
        pda.add_move(from, &[], pop, push, to);
    };

    let only_bottom = slice::from_ref(&bottom);
    let both_bottoms: Vec<SmolStr> = given.bottom.iter().chain(only_bottom).cloned().collect();
    for &old in &given.starts {
        add(Step::Entry, start, only_bottom, &both_bottoms, old);
    }
    let needs_empty = given.acceptance != Acceptance::FinalState;
    for state in
        given.states().filter(|&state| given.acceptance.holds(given.is_accepting(state), true))
    {
        add(Step::Exit, state, if needs_empty { only_bottom } else { &[] }, &[], last);
    }
    for symbol in symbols.names().iter().chain(only_bottom).filter(|_| !needs_empty) {
        add(Step::Drain, last, slice::from_ref(symbol), &[], last);
    }
    pda
}
