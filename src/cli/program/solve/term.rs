use std::fmt::{self, Display};

use deltahat::base::{Budget, Result};
use deltahat::document::Typed;
use deltahat::lambda::Program;
use deltahat::operations::Query;
use deltahat::operations::lambda::{Normalize, Normalized};
use serde::Serialize;

use crate::program::output::warn;

#[derive(Serialize)]
pub struct Solved(Normalized);

pub fn solve(typed: &Typed, budget: &Budget) -> Result<Solved> {
    Program::parse(typed.source())?.cautions.iter().for_each(|caution| warn(&caution.message));
    Normalize { source: typed.source().into() }.answer(budget).map(Solved)
}

impl Display for Solved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Normalized { verdict, normal_form, reason, .. } = &self.0;
        write!(f, "{}\n{reason}", normal_form.as_ref().unwrap_or(verdict))
    }
}
