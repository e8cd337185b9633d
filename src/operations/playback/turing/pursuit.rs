//! How a run goes on: in a worker if it is undecided, and on the spot if it loops.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::TuringRun;
use crate::base::{Budget, Result};
use crate::document::Body;
use crate::operations::{Parcel, Query};
use crate::turing::Reason;
use crate::turing::recording::{Recording, stride};

/// A worker's first allowance, for a machine with one tape and one track and for any other.
const FLAT_STEPS: u64 = 100_000_000;
const GENERAL_STEPS: u64 = 10_000_000;
/// The page counts steps in 32 bits.
const MOST_STEPS: u64 = 4_000_000_000;
const MOST_CONFIGURATIONS: usize = 4 * Budget::WORKER.max_states;
const LEAST_ENCORE: usize = 20;

/// What a run may spend.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Allowance {
    pub steps: u64,
    pub configurations: usize,
}

impl Allowance {
    /// What the page spends before it turns to a worker.
    pub const GLANCE: Self = Self { steps: 100_000, configurations: 10_000 };

    pub fn budget(self) -> Budget<'static> {
        Budget { max_steps: self.steps, max_states: self.configurations, progress: None }
    }
}

impl From<&Budget<'_>> for Allowance {
    fn from(budget: &Budget) -> Self {
        Self { steps: budget.max_steps, configurations: budget.max_states }
    }
}

/// Takes an undecided run further.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Pursuit {
    machine: Parcel,
    recording: Arc<Recording>,
    allowance: Allowance,
}

impl Query for Pursuit {
    type Reply = (Recording, Allowance);

    fn answer(self, budget: &Budget) -> Result<Self::Reply> {
        let Self { machine, recording, allowance } = self;
        let runner = crate::operations::turing::runner(&machine.unpack()?.body)?;
        let budget = Budget { progress: budget.progress, ..allowance.budget() };
        Ok((Arc::unwrap_or_clone(recording).resume(&runner.machine, &budget), allowance))
    }
}

impl TuringRun {
    /// A larger allowance, if one might decide the run.
    pub fn next_allowance(&self) -> Option<Allowance> {
        let Allowance { steps, configurations } = self.allowance;
        let least = if self.machine().is_flat() { FLAT_STEPS } else { GENERAL_STEPS };
        let next = Allowance {
            steps: steps.saturating_mul(4).clamp(least, MOST_STEPS),
            configurations: configurations
                .saturating_mul(2)
                .clamp(Budget::WORKER.max_states, MOST_CONFIGURATIONS),
        };
        let helps = match self.outcome().reason {
            Reason::OutOfSteps => next.steps > steps,
            Reason::OutOfConfigurations => next.configurations > configurations,
            _ => false,
        };
        (helps && !self.deck.recording.is_full(self.machine())).then_some(next)
    }

    /// `body` is the document of this run.
    pub fn pursuit(&self, body: &Body) -> Option<Pursuit> {
        let (allowance, recording) = (self.next_allowance()?, self.deck.recording.clone());
        Some(Pursuit { machine: Parcel::of_body(body), recording, allowance })
    }

    #[must_use]
    pub fn pursued(&self, (recording, allowance): (Recording, Allowance)) -> Self {
        Self::of(self.runner.clone(), recording.into(), allowance, 0)
    }

    pub fn has_encore(&self) -> bool {
        matches!(self.outcome().reason, Reason::Cycle(_))
            && (self.encore as u64) < stride(self.machine())
    }

    /// The same loop, played for longer.
    pub fn with_encore(&self) -> Option<Self> {
        let (runner, recording) = (self.runner.clone(), self.deck.recording.clone());
        let encore = (2 * self.encore).max(LEAST_ENCORE);
        self.has_encore().then(|| Self::of(runner, recording, self.allowance, encore))
    }
}
