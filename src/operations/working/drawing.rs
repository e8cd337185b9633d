//! A machine together with its picture, as the conversions show and return them.

use smol_str::SmolStr;

use crate::base::{Alphabet, Prose, grouped, prose};
use crate::diagram::layout;
use crate::document::{Automaton, Body, Graph, Id, Machine};
use crate::finite::{Dfa, Move, StateId};

/// Every state of the machine is a state of the graph, in the same order.
pub struct Drawing {
    pub machine: Machine,
    pub graph: Graph,
}

impl Drawing {
    /// The person's own picture where that shows every state, and else a new one.
    pub fn of_source(body: &Body, machine: Machine) -> Self {
        match body {
            Body::Automaton(automaton) if !machine.reads_words() => {
                Self::placed(machine, automaton.graph.clone())
            }
            _ => Self::of(Machine::new(machine.nfa.clone(), machine.names().to_vec())),
        }
    }

    pub fn of(machine: Machine) -> Self {
        let graph = Automaton::of(&machine).graph;
        Self::placed(machine, graph)
    }

    fn placed(machine: Machine, mut graph: Graph) -> Self {
        layout::place(&mut graph);
        Self { machine, graph }
    }

    pub fn lit(&self, states: &[StateId], moves: &[Move]) -> Vec<Id> {
        self.machine.lit(&self.graph, states, moves)
    }

    /// The document that this picture shows.
    pub fn body(&self) -> Body {
        Automaton { graph: self.graph.clone(), ..Automaton::of(&self.machine) }.into()
    }
}

/// A DFA under the given names, less the state to hide. The start state always stays.
pub fn named_dfa(dfa: &Dfa, mut names: Vec<SmolStr>, hidden: Option<StateId>) -> Machine {
    let nfa = dfa.to_nfa();
    match hidden.filter(|state| !nfa.starts().contains(state)) {
        Some(state) => {
            names.remove(state.index());
            Machine::new(nfa.without(state), names)
        }
        None => Machine::new(nfa, names),
    }
}

/// A row's heading in a transition table: `→ * A`.
pub fn marked_name(name: &str, start: bool, accepting: bool) -> Prose {
    let marks = [(start, "→ "), (accepting, "* ")].into_iter().filter(|&(on, _)| on);
    prose!(
        "{}{}",
        Prose::formula(&marks.map(|(_, mark)| mark).collect::<String>()),
        Prose::name(name)
    )
}

pub fn say_alphabet(alphabet: &Alphabet) -> Prose {
    Prose::set(alphabet.names().iter().map(|name| Prose::word(name)))
}

pub fn too_large_for_steps(most: usize, what: &str) -> String {
    format!(
        "Steps are shown up to a limit of {} {what}, so this is the result alone.",
        grouped(most)
    )
}
