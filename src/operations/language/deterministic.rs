//! The DFA on which to show something: the person's own, or else the minimal one.

use crate::base::{Budget, Result};
use crate::document::{Body, Class, Machine};
use crate::finite::language::minimal_dfa;
use crate::finite::subset::Determinized;
use crate::operations::regular::determinize;
use crate::operations::working::drawing::{Drawing, named_dfa};

/// Laying out more takes long, and gives a picture that nobody can follow.
pub const MOST_STATES_DRAWN: usize = 150;

pub struct Deterministic<'a> {
    /// It may lack moves.
    pub machine: Machine,
    /// The document, if the machine is the one drawn there.
    pub own: Option<&'a Body>,
}

pub fn is_drawn_dfa(body: &Body, machine: &Machine) -> bool {
    matches!(body, Body::Automaton(_)) && machine.class().0 == Class::Dfa
}

impl<'a> Deterministic<'a> {
    pub fn of(body: &'a Body, machine: &Machine, budget: &Budget) -> Result<Self> {
        if is_drawn_dfa(body, machine) {
            return Ok(Self { machine: machine.clone(), own: Some(body) });
        }
        let dfa = minimal_dfa(&machine.nfa, budget)?;
        let minimal = Determinized { dead: dfa.states().find(|&state| dfa.is_sink(state)), dfa };
        Ok(Self { machine: named_dfa(&minimal.dfa, determinize::names(&minimal), None), own: None })
    }

    /// `None` past [`MOST_STATES_DRAWN`].
    pub fn drawing(&self) -> Option<Drawing> {
        (self.machine.nfa.state_count() <= MOST_STATES_DRAWN).then(|| match self.own {
            Some(body) => Drawing::of_source(body, self.machine.clone()),
            None => Drawing::of(self.machine.clone()),
        })
    }
}
