//! Runs many words on one allowance, so that a slow machine costs a bounded time.

use super::for_one_run;
use crate::base::{Budget, Verdict};
use crate::document::{Metered, Ran, Runnable, StandIn};

/// All the words of a sample may take as many steps as so many long runs.
const LONG_RUNS: u64 = 200;

pub struct Runner<'a> {
    runnable: &'a Runnable,
    metered: Metered<'a>,
    for_a_word: Budget<'static>,
    steps_left: u64,
}

impl<'a> Runner<'a> {
    pub fn new(runnable: &'a Runnable, stand_in: Option<&'a StandIn>, budget: &Budget) -> Self {
        let metered = stand_in.map_or_else(|| runnable.metered(), StandIn::metered);
        let for_a_word = for_one_run(budget);
        let steps_left = LONG_RUNS.saturating_mul(for_a_word.max_steps.max(1_000_000));
        Self { runnable, metered, for_a_word, steps_left }
    }

    /// `None` once the allowance is spent.
    pub fn run(&mut self, word: &str) -> Option<Ran> {
        if self.steps_left == 0 {
            return None;
        }
        let (ran, cost) = (self.metered)(&self.runnable.read_word(word), &self.for_a_word);
        let cost = if ran.verdict == Verdict::Undecided { self.for_a_word.max_steps } else { cost };
        self.steps_left = self.steps_left.saturating_sub(cost);
        Some(ran)
    }
}
