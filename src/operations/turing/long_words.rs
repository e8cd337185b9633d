//! Test words on which a Turing machine needs more time than there is between two keystrokes.

use serde::{Deserialize, Serialize};

use crate::base::{Budget, Result};
use crate::document::{Ran, Runnable};
use crate::operations::{Parcel, Query};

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
        let machine @ Runnable::Turing(_) = self.machine.unpack()?.body.runnable(budget)? else {
            return Ok(Vec::new());
        };
        let (mut metered, mut left) = (machine.metered(), budget.max_steps);
        let run = |(text, waiting): (&String, u64)| {
            let share = Budget { max_steps: left / waiting, ..*budget };
            let (ran, cost) = metered(&machine.read_word(text), &share);
            left = left.saturating_sub(cost);
            ran
        };
        Ok(self.words.iter().zip((1..=self.words.len() as u64).rev()).map(run).collect())
    }
}
