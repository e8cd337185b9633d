use std::fmt::{self, Display};

use crate::base::{Budget, Result};
use crate::document::Typed;
use crate::operations::Query;
use crate::operations::lambda::{Normalize, Normalized};
use serde::Serialize;

#[derive(Serialize)]
pub struct Solved(Normalized);

pub fn solve(typed: &Typed, budget: &Budget) -> Result<Solved> {
    Normalize { source: typed.source().into() }.answer(budget).map(Solved)
}

impl Display for Solved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Normalized { verdict, normal_form, reason, .. } = &self.0;
        write!(f, "{}\n{reason}", normal_form.as_ref().unwrap_or(verdict))
    }
}
