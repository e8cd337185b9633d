use std::fmt::{self, Display};

use crate::base::{Budget, Result};
use crate::document::Body;
use crate::operations::logic::questions::Pair;
use serde::Serialize;

use crate::report::Audience;
use crate::report::solve::Witness;

pub fn differ(bodies: [&Body; 2], budget: &Budget, to: &mut impl Audience) -> Result<bool> {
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
    to.hear(&comparison);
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
