use std::fmt::{self, Display};

use deltahat::base::Budget;
use deltahat::document::Body;
use deltahat::operations::logic::questions::Pair;
use serde::Serialize;

use crate::program::output::{Failure, Output};
use crate::program::solve::Witness;

/// Reports, and says whether they differ.
pub fn compare(bodies: [&Body; 2], budget: &Budget, out: &mut Output) -> Result<bool, Failure> {
    let comparison = match Pair::of(bodies)?.difference(budget) {
        Ok(None) => Comparison { equivalent: Some(true), ..Comparison::default() },
        Ok(Some((side, values))) => Comparison {
            equivalent: Some(false),
            witness: Some(Witness(values)),
            accepted_by: Some(["first", "second"][side]),
            ..Comparison::default()
        },
        Err(limit) => Comparison { limit: limit.to_string(), ..Comparison::default() },
    };
    out.report(&comparison)?;
    Ok(comparison.witness.is_some())
}

#[derive(Default, Serialize)]
struct Comparison {
    equivalent: Option<bool>,
    witness: Option<Witness>,
    accepted_by: Option<&'static str>,
    #[serde(skip)]
    limit: String,
}

impl Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.witness.as_ref().zip(self.accepted_by), self.equivalent) {
            (Some((witness, side)), _) => {
                write!(f, "Not equivalent: only the {side} is true under {witness}")
            }
            (_, Some(_)) => write!(f, "Equivalent: both have the same models"),
            _ => write!(f, "Undecided. {} --max-steps raises it.", self.limit),
        }
    }
}
