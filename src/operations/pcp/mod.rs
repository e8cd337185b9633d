//! Post’s correspondence problem.

mod laying;
mod searching;
mod to_plain;
mod wording;

use serde::{Deserialize, Serialize};

pub use wording::standing;

use super::query::Answerer;
use super::{Family, Group, Operation, Query, Study};
use crate::base::{Budget, Error, Prose, Result};
use crate::document::{Body, TypedKind};
use crate::pcp::{self, Outcome, Problem};

pub(super) const FAMILY: Family = Family {
    operations: &[Operation {
        title: "Modified PCP to PCP",
        summary: "Dominoes that may be laid in any order, and have a match just if these have one \
                  that starts with the first.",
        takes: is_problem,
        suits: |body| problem(body).is_ok_and(|problem| problem.is_modified()),
        product: "PCP",
        ..Operation::new("pcp", Group::Convert, to_plain::convert)
    }],
    studies: &[
        Study {
            title: "Lay a shortest match",
            summary: "The dominoes of a shortest match one by one, with the overhang after each.",
            heading: "Matches",
            ..Study::new("match", is_problem, laying::work)
        },
        Study {
            title: "Search from both ends",
            summary: "The dominoes that counting rules out, and the overhangs of each round.",
            heading: "Matches",
            ..Study::new("search", is_problem, searching::work)
        },
    ],
    queries: &[Answerer::of::<Search>()],
};

fn is_problem(body: &Body) -> bool {
    body.typed_as(TypedKind::Pcp).is_some()
}

fn problem(body: &Body) -> Result<Problem> {
    let typed = body.typed_as(TypedKind::Pcp);
    let typed = typed.ok_or_else(|| Error::unsupported("This is not a correspondence problem."))?;
    pcp::parse(typed.source()).map_err(|error| typed.locate(error))
}

/// Asks for a shortest match.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Search {
    pub source: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finding {
    /// The indices of a match.
    pub sequence: Option<Vec<usize>>,
    /// If the budget was spent: no match has this many dominoes or fewer.
    pub ruled_out: Option<usize>,
    /// The verdict in a few words.
    pub headline: String,
    pub reason: Prose,
}

impl Query for Search {
    type Reply = Finding;

    fn answer(self, budget: &Budget) -> Result<Finding> {
        let problem = pcp::parse(&self.source)?;
        let mut steps = Vec::new();
        let outcome = pcp::solve(&problem, budget, &mut steps);
        let (headline, reason) =
            (wording::headline(&outcome), wording::proof(&problem, &steps, &outcome));
        let sequence = outcome.sequence().map(<[usize]>::to_vec);
        let ruled_out = match outcome {
            Outcome::SomeMatch { ruled_out, .. } | Outcome::Undecided { ruled_out } => {
                Some(ruled_out)
            }
            Outcome::Match(_) | Outcome::Impossible(_) => None,
        };
        Ok(Finding { sequence, ruled_out, headline, reason })
    }
}
