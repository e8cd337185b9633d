//! Test words on which a Turing machine needs more time than there is between two keystrokes.

use serde::{Deserialize, Serialize};

use super::query::Answerer;
use super::{Family, Parcel, Query};
use crate::base::{Budget, Result};
use crate::document::{Ran, Runnable};

pub(super) const FAMILY: Family =
    Family { queries: &[Answerer::of::<LongWords>()], ..Family::of(&[]) };

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct LongWords {
    pub machine: Parcel,
    pub words: Vec<String>,
}

impl Query for LongWords {
    /// One for each word, or none for another kind of machine.
    type Reply = Vec<Ran>;

    /// The words share one budget. Each may take its part of what the earlier ones left.
    fn answer(self, budget: &Budget) -> Result<Vec<Ran>> {
        let Runnable::Turing(machine) = self.machine.unpack()?.body.runnable(budget)? else {
            return Ok(Vec::new());
        };
        let mut left = budget.max_steps;
        let run = |(text, waiting): (&String, u64)| {
            let (ran, cost) = machine.run_within(&machine.read_word(text), left / waiting);
            left = left.saturating_sub(cost);
            ran
        };
        Ok(self.words.iter().zip((1..=self.words.len() as u64).rev()).map(run).collect())
    }
}
