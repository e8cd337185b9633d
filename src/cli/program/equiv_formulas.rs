//! `equiv` on two formulas.

use std::fmt::{self, Display};
use std::process::ExitCode;

use deltahat::base::Budget;
use deltahat::document::{Body, TypedKind};
use deltahat::logic::Theory;
use deltahat::operations::logic::questions::Pair;
use serde::Serialize;

use super::output::{Failure, Output};
use super::solve::Witness;

/// `None` if neither document is a formula.
pub fn execute(
    bodies: [&Body; 2],
    budget: &Budget,
    out: &mut Output,
) -> Result<Option<ExitCode>, Failure> {
    let (first, second) = match bodies.map(|body| body.typed_as(TypedKind::Formula)) {
        [None, None] => return Ok(None),
        [Some(first), Some(second)] => (Theory::read(first.source())?, second),
        _ => {
            return Err(Failure::Refused(
                "A formula can be compared only with another formula.".into(),
            ));
        }
    };
    let pair = Pair { second: first.read_beside(second.source())?, first };
    let comparison = match pair.difference(budget) {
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
    Ok(Some(ExitCode::from(u8::from(comparison.witness.is_some()))))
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
