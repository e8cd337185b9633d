use std::fmt::{self, Display};

use crate::base::{Budget, Result};
use crate::document::Typed;
use crate::operations::Query;
use crate::operations::pcp::{Finding, Search};
use serde::Serialize;

#[derive(Serialize)]
pub struct Solved {
    solution: Option<Vec<usize>>,
    /// Whether the solution is sure to be shortest, or null sure to be right.
    proved: bool,
    ruled_out: Option<usize>,
    reason: String,
    #[serde(skip)]
    headline: String,
}

pub fn solve(typed: &Typed, budget: &Budget) -> Result<Solved> {
    let Finding { sequence, ruled_out, headline, reason } =
        Search { source: typed.source().into() }.answer(budget)?;
    let solution = sequence.map(|sequence| sequence.iter().map(|index| index + 1).collect());
    Ok(Solved {
        solution,
        proved: ruled_out.is_none(),
        ruled_out,
        reason: reason.to_string(),
        headline,
    })
}

impl Display for Solved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.headline, self.reason)
    }
}
