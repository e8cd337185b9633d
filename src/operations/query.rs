//! Questions that a view puts to a worker, each with its own type of reply.

use std::any::type_name;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Answer, FAMILIES, Job};
use crate::base::{Budget, Error, Result};

/// A family lists each of its queries as an [`Answerer`], so that the worker can find it.
pub trait Query: Serialize + DeserializeOwned + Clone + PartialEq + 'static {
    type Reply: Serialize + DeserializeOwned;

    fn answer(self, budget: &Budget) -> Result<Self::Reply>;

    fn job(&self) -> Job {
        Job::Query { name: type_name::<Self>().into(), json: encode(self) }
    }

    fn reply(answer: Answer) -> Result<Self::Reply> {
        if let Answer::Json(json) = answer { decode(&json) } else { Err(mismatch()) }
    }
}

pub(super) struct Answerer {
    /// The page and its worker are one build, so they agree on the names of types.
    name: fn() -> &'static str,
    answer: fn(&str, &Budget) -> Result<String>,
}

impl Answerer {
    pub(super) const fn of<Q: Query>() -> Self {
        Self {
            name: type_name::<Q>,
            answer: |json, budget| Ok(encode(&decode::<Q>(json)?.answer(budget)?)),
        }
    }
}

pub(super) fn answer(name: &str, json: &str, budget: &Budget) -> Result<String> {
    let mut all = FAMILIES.iter().flat_map(|family| family.queries);
    let answerer = all.find(|answerer| (answerer.name)() == name).ok_or_else(mismatch)?;
    (answerer.answer)(json, budget)
}

fn encode(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("queries and replies have only strings as keys")
}

fn decode<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json).map_err(|_| mismatch())
}

fn mismatch() -> Error {
    Error::unsupported("The page and its worker are of different versions. Reload.")
}
