//! A drawn pushdown automaton, and how it compiles.

use super::kind::LISTING;
use super::{Drawn, Graph, Problem, Profile, Ran, Traits};
use crate::base::{Alphabet, Budget, Error, Input, Result};

pub(super) const TRAITS: Traits = Traits { name: "pda", noun: "pushdown automaton", ..LISTING };

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PushdownRunner(Alphabet);

impl Drawn<'_> {
    pub fn pushdown(self) -> Result<PushdownRunner> {
        Err(Error::unsupported("Not yet."))
    }
}

impl PushdownRunner {
    pub fn alphabet(&self) -> &Alphabet {
        &self.0
    }

    pub(super) fn run(&self, _: &[Input], _: &Budget) -> Ran {
        todo!()
    }

    pub(super) fn profile(&self) -> Profile {
        todo!()
    }

    pub(super) fn remarks(&self, _: &Graph) -> Vec<Problem> {
        todo!()
    }
}
