//! A problem, and the work that a worker does before the student can begin.

use serde::{Deserialize, Serialize};

use super::drill::Drill;
use super::{Recipe, find};
use crate::base::{Budget, Error, Result, grouped};
use crate::document::{Document, Graph};
use crate::operations::study::{Asks, Request};
use crate::operations::{Parcel, Query};

/// The page checks each step itself, so nothing in a drill may cost more than this.
pub(super) const BUDGET: Budget = Budget { max_states: 5_000, ..Budget::INSTANT };

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub topic: String,
    pub document: Parcel,
    /// The word, the second machine and the switches, for a topic that has them.
    pub request: Request,
    /// What it was generated from, if it was.
    pub recipe: Option<Recipe>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Setup {
    Own(Problem),
    Generated(Recipe),
}

/// A problem that is small enough to do by hand, with its diagrams laid out.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Prepared {
    pub problem: Problem,
    pub(super) pictures: Vec<Graph>,
}

impl Query for Setup {
    type Reply = Prepared;

    fn answer(self, _: &Budget) -> Result<Prepared> {
        let problem = match self {
            Self::Own(problem) => problem,
            Self::Generated(recipe) => recipe.problem()?,
        };
        Ok(Prepared { pictures: problem.drill()?.pictures(), problem })
    }
}

impl Problem {
    pub fn new(topic: &str, document: &Document, request: Request) -> Self {
        Self { topic: topic.into(), document: Parcel::pack(document), request, recipe: None }
    }

    pub(super) fn drill(&self) -> Result<Box<dyn Drill>> {
        let (topic, document) = (find(&self.topic)?, self.document.unpack()?);
        if !(topic.takes)(&document.body) {
            let why = format!("Practice of {} does not suit this kind of document.", topic.name);
            return Err(document.body.mistake().unwrap_or_else(|| Error::unsupported(why)));
        }
        (topic.start)(&document, &self.request).map_err(|error| match error.is_over_budget() {
            true => too_large(&format!("it needs more than {} states", grouped(BUDGET.max_states))),
            false => error,
        })
    }
}

/// The word that was asked for, or else one of the test words.
pub(super) fn word(document: &Document, request: &Request) -> String {
    request.text.clone().unwrap_or_else(|| (Asks::WORD.default)(document))
}

pub(super) fn check_size(count: usize, most: usize, things: &str) -> Result<()> {
    if count > most {
        return Err(too_large(&format!(
            "it has {} {things}, and the limit is {most}",
            grouped(count)
        )));
    }
    Ok(())
}

pub(super) fn too_large(why: &str) -> Error {
    Error::limit(format!("This is too large to do by hand: {why}."))
}
