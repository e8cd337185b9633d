//! A drawn Turing machine, and how it compiles.

use super::kind::TWO_WAY;
use super::{Drawn, Graph, Problem, Profile, Ran, Traits};
use crate::base::{Alphabet, Budget, Error, Input, Result};

pub(super) const TRAITS: Traits = Traits { name: "turing", noun: "Turing machine", ..TWO_WAY };

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TuringRunner(Alphabet);

impl Drawn<'_> {
    pub fn turing(self) -> Result<TuringRunner> {
        Err(Error::unsupported("Not yet."))
    }
}

impl TuringRunner {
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
