//! A compiled document: the dense machine, and what ties it back to the drawing.

use std::fmt;

use rustc_hash::FxHashSet;
use smol_str::{SmolStr, ToSmolStr};

use super::{Graph, Id};
use crate::base::{Prose, Symbol, prose};
use crate::finite::{Move, Nfa, Nondeterminism, StateId};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Machine {
    pub nfa: Nfa,
    pub(super) names: Vec<SmolStr>,
    /// The last states lie part of the way along an arrow that reads a word: these arrows.
    pub(super) inside_arrows: Vec<Id>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Dfa,
    Nfa,
    EpsilonNfa,
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Dfa => "DFA",
            Self::Nfa => "NFA",
            Self::EpsilonNfa => "ε-NFA",
        })
    }
}

impl Machine {
    /// `names` has one distinct name for each state.
    pub fn new(nfa: Nfa, names: Vec<SmolStr>) -> Self {
        debug_assert_eq!(names.len(), nfa.state_count());
        Self { nfa, names, inside_arrows: Vec::new() }
    }

    pub fn numbered(nfa: Nfa) -> Self {
        let names = nfa.states().map(|state| state.index().to_smolstr()).collect();
        Self::new(nfa, names)
    }

    pub fn name(&self, state: StateId) -> &SmolStr {
        &self.names[state.index()]
    }

    pub fn names(&self) -> &[SmolStr] {
        &self.names
    }

    /// How many states the drawing has.
    pub fn drawn_states(&self) -> usize {
        self.names.len() - self.inside_arrows.len()
    }

    /// Whether some arrow reads several symbols at once.
    pub fn reads_words(&self) -> bool {
        !self.inside_arrows.is_empty()
    }

    pub fn say_state(&self, state: StateId) -> Prose {
        Prose::name(self.name(state))
    }

    pub fn say_set(&self, states: &[StateId]) -> Prose {
        Prose::set(states.iter().map(|&state| self.say_state(state)))
    }

    /// "p, q and r". Many states are easier to take in as a set.
    pub fn say_list(&self, states: &[StateId]) -> Prose {
        match states.len() {
            1..=3 => Prose::list(states.iter().map(|&state| self.say_state(state))),
            _ => self.say_set(states),
        }
    }

    pub fn say_symbol(&self, symbol: Option<Symbol>) -> Prose {
        Prose::word(symbol.map_or("", |symbol| self.nfa.alphabet().name(symbol)))
    }

    /// What to light up in `graph`, which is this machine's drawing.
    pub fn lit(&self, graph: &Graph, states: &[StateId], moves: &[Move]) -> Vec<Id> {
        let drawn = graph.states.len();
        let id = |state: StateId| match state.index().checked_sub(drawn) {
            Some(inner) => self.inside_arrows[inner],
            None => graph.states[state.index()].id,
        };
        let ends: FxHashSet<(Id, Id)> = moves.iter().map(|m| (id(m.from), id(m.to))).collect();
        let arrows = graph.arrows.iter().filter(|arrow| ends.contains(&(arrow.from, arrow.to)));
        let inner = moves.iter().flat_map(|m| [m.from, m.to]).filter(|s| s.index() >= drawn);
        states.iter().copied().chain(inner).map(id).chain(arrows.map(|arrow| arrow.id)).collect()
    }

    /// The kind of automaton, and why.
    pub fn class(&self) -> (Class, Prose) {
        let name = |state| self.say_state(state);
        match self.nfa.nondeterminism() {
            Some(Nondeterminism::Epsilon(step)) => (
                Class::EpsilonNfa,
                prose!(
                    "{} can move to {} without reading a symbol.",
                    name(step.from),
                    name(step.to)
                ),
            ),
            Some(Nondeterminism::SeveralStarts) => (
                Class::Nfa,
                prose!("It has several start states: {}.", self.say_set(self.nfa.starts())),
            ),
            _ if self.reads_words() => {
                (Class::Nfa, "An arrow reads several symbols at once. A DFA reads one.".into())
            }
            Some(Nondeterminism::Choice(one, other)) => {
                let (from, on) = (name(one.from), self.say_symbol(one.on));
                let why = prose!(
                    "On {}, {} can move to {} or to {}.",
                    on,
                    from,
                    name(one.to),
                    name(other.to)
                );
                (Class::Nfa, why)
            }
            None if self.is_complete() => (
                Class::Dfa,
                "It has one start state, and every state has exactly one move on each symbol."
                    .into(),
            ),
            None => {
                let why = "It has one start state, and no state has two moves on a symbol. \
                           Some moves are missing, and a word that needs one is rejected.";
                (Class::Dfa, why.into())
            }
        }
    }

    /// For a deterministic machine: whether no move is missing.
    pub fn is_complete(&self) -> bool {
        self.nfa.moves().len() == self.nfa.state_count().saturating_mul(self.nfa.alphabet().len())
    }
}
