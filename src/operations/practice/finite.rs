//! What the drills on finite automata share.

use super::drill::Refusal;
use super::entry::{read_set, write_names};
use super::problem::{BUDGET, check_size};
use crate::base::{Prose, Result, Symbol};
use crate::document::{Body, Graph, Machine};
use crate::finite::{Nfa, StateId};
use crate::operations::closure::{Operand, drawn_like};
use crate::operations::{Film, Pane};

const MOST_STATES: usize = 24;
const MOST_SYMBOLS: usize = 12;

pub fn read(body: &Body) -> Result<Operand> {
    let given = Operand::read(body, &BUDGET)?;
    check_machine(&given.machine.nfa)?;
    Ok(given)
}

pub fn check_machine(nfa: &Nfa) -> Result<()> {
    check_size(nfa.state_count(), MOST_STATES, "states")?;
    check_size(nfa.alphabet().len(), MOST_SYMBOLS, "symbols")
}

/// In the person's own layout, where there is one. Its states are the machine's, in order.
pub fn picture(given: &Operand) -> Graph {
    drawn_like(&given.picture, given.machine.clone()).graph
}

pub fn given_pane(machine: &Machine, picture: &Graph) -> Pane {
    Pane::diagram(format!("Given {}", machine.class().0), Film::showing(picture.clone()))
}

pub fn read_states(machine: &Machine, text: &str) -> Result<Vec<StateId>, Refusal> {
    Ok(read_set(text, machine.names())?.into_iter().map(StateId::new).collect())
}

pub fn write_states(machine: &Machine, states: &[StateId]) -> String {
    write_names(states.iter().map(|&state| machine.name(state)))
}

pub fn symbol_heads(nfa: &Nfa) -> impl Iterator<Item = Prose> {
    nfa.alphabet().names().iter().map(|name| Prose::word(name))
}

pub fn say_symbol(machine: &Machine, symbol: Symbol) -> Prose {
    machine.say_symbol(Some(symbol))
}
