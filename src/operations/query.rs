//! Questions that a view puts to a worker, each with its own type of reply.

use std::any::type_name;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::job::{Packet, garbled};
use super::{Answer, FAMILIES, Job};
use crate::base::{Budget, Result};

/// A family lists each of its queries as an [`Answerer`], so that the worker can find it.
pub trait Query: Serialize + DeserializeOwned + Clone + PartialEq + 'static {
    type Reply: Serialize + DeserializeOwned;

    fn answer(self, budget: &Budget) -> Result<Self::Reply>;

    fn job(&self) -> Job {
        Job::Query { name: type_name::<Self>().into(), query: Packet::of(self) }
    }

    fn reply(answer: Answer) -> Result<Self::Reply> {
        if let Answer::Packed(reply) = answer { reply.read() } else { Err(garbled()) }
    }
}

pub(super) struct Answerer {
    /// The page and its worker are one build, so they agree on the names of types.
    name: fn() -> &'static str,
    answer: fn(&Packet, &Budget) -> Result<Packet>,
}

impl Answerer {
    pub(super) const fn of<Q: Query>() -> Self {
        Self {
            name: type_name::<Q>,
            answer: |query, budget| Ok(Packet::of(&query.read::<Q>()?.answer(budget)?)),
        }
    }
}

pub(super) fn answer(name: &str, query: &Packet, budget: &Budget) -> Result<Packet> {
    let mut all = FAMILIES.iter().flat_map(|family| family.queries);
    let answerer = all.find(|answerer| (answerer.name)() == name).ok_or_else(garbled)?;
    (answerer.answer)(query, budget)
}
