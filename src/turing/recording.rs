//! A run that can be wound to any step, in bounded space.
//!
//! It keeps evenly spaced checkpoints, and drops every other one whenever there are too many. Any
//! step is reached by running on from the checkpoint before it. The spacing has a bound, so that
//! this is always quick.

use serde::{Deserialize, Serialize};

use super::{Configuration, Control, Machine, MoveId, Outcome, Reason, Run, Stop, Tape, decide};
use crate::base::{Budget, Verdict};

const USUAL_CHECKPOINTS: usize = 256;
/// Cells in all checkpoints, where each track counts.
const MOST_KEPT: usize = 4_000_000;
/// What a checkpoint costs besides its cells, in cells.
const OVERHEAD: usize = 64;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recording {
    /// At step 0, and at each multiple of `spacing`.
    checkpoints: Vec<Checkpoint>,
    spacing: u64,
    outcome: Outcome,
}

/// A configuration without its symbols, which never change.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
struct Checkpoint {
    control: Control,
    tapes: Vec<Tape>,
    chosen: usize,
}

/// A place in a [`Recording`].
#[derive(Clone)]
pub struct Cursor {
    run: Run,
    /// How many of [`Outcome::choices`] are behind it.
    chosen: usize,
}

impl Cursor {
    pub fn now(&self) -> &Configuration {
        self.run.now()
    }
}

impl Checkpoint {
    fn of(Configuration { control, tapes, .. }: &Configuration, chosen: usize) -> Self {
        Self { control: control.clone(), tapes: tapes.clone(), chosen }
    }

    fn weight(&self) -> usize {
        let cells = self.tapes.iter().map(|tape| tape.glyphs().len());
        cells.sum::<usize>() + self.control.store.len() + OVERHEAD
    }
}

/// A power of two: about as many steps as the machine takes in a few hundredths of a second.
pub fn stride(machine: &Machine) -> u64 {
    let lanes = (machine.tapes * machine.tracks).next_power_of_two() as u64;
    if machine.is_flat() { 1 << 22 } else { (1 << 19) / lanes }
}

impl Recording {
    /// Ends as [`decide`] does, unless it [is full](Self::is_full) first.
    pub fn new(machine: &Machine, start: Configuration, budget: &Budget) -> Self {
        let checkpoints = vec![Checkpoint::of(&start, 0)];
        let outcome = unbranched(Verdict::Undecided, Reason::OutOfSteps, start);
        Self { checkpoints, spacing: 1, outcome }.resume(machine, budget)
    }

    /// Goes on with a larger budget. A search starts afresh.
    #[must_use]
    pub fn resume(mut self, machine: &Machine, budget: &Budget) -> Self {
        self.checkpoints.retain(|checkpoint| checkpoint.chosen == 0);
        let mut cursor = self.cursor(u64::MAX);
        let reason = loop {
            let at = cursor.now().steps;
            if at >= budget.max_steps || self.is_full(machine) {
                break None;
            }
            if let Some(reason) = cursor.run.pursue(machine, self.due().min(budget.max_steps) - at)
            {
                break Some(reason);
            }
            self.keep(machine, &cursor);
            if cursor.now().steps.is_multiple_of(stride(machine)) {
                budget.progress.iter().for_each(|report| report(cursor.now().steps as usize));
            }
        };
        let now = cursor.now().clone();
        self.outcome = match reason {
            Some(cycle @ Reason::Cycle(_)) => unbranched(Verdict::Loops, cycle, now),
            Some(_) => decide(machine, now, budget),
            None => decide(machine, now, &Budget { max_steps: cursor.now().steps, ..*budget }),
        };
        // Only now is it known which branch there is to keep.
        while self.due() <= self.outcome.last.steps && !self.is_full(machine) {
            self.wind(machine, &mut cursor, self.due());
            self.keep(machine, &cursor);
        }
        self
    }

    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// Whether there is no room for a longer run.
    pub fn is_full(&self, machine: &Machine) -> bool {
        self.spacing == stride(machine) && self.weight() > MOST_KEPT
    }

    /// The step and the tapes of each checkpoint.
    pub fn samples(&self) -> impl ExactSizeIterator<Item = (u64, &[Tape])> {
        let numbered = self.checkpoints.iter().enumerate();
        numbered.map(|(index, kept)| (index as u64 * self.spacing, &*kept.tapes))
    }

    /// The step of the last checkpoint that is not after `step`.
    pub fn floor(&self, step: u64) -> u64 {
        (step - step % self.spacing).min(self.due() - self.spacing)
    }

    /// At the [`Self::floor`] of `step`.
    pub fn cursor(&self, step: u64) -> Cursor {
        let (steps, symbols) = (self.floor(step), self.outcome.last.symbols.clone());
        let Checkpoint { control, tapes, chosen } =
            self.checkpoints[(steps / self.spacing) as usize].clone();
        Cursor { run: Configuration { control, tapes, steps, symbols }.into(), chosen }
    }

    /// Takes the next move of the recorded branch, if it has one.
    pub fn step(&self, machine: &Machine, cursor: &mut Cursor) -> Option<MoveId> {
        let id = match cursor.now().next(machine) {
            Ok(only) => only,
            Err(Stop::Choice) => {
                let chosen = *self.outcome.choices.get(cursor.chosen)?;
                cursor.chosen += 1;
                chosen
            }
            Err(_) => return None,
        };
        cursor.run.choose(machine, id);
        Some(id)
    }

    /// Forwards to the step `goal` at full speed, or to the end of the branch.
    pub fn wind(&self, machine: &Machine, cursor: &mut Cursor, goal: u64) {
        while cursor.run.advance(machine, goal.saturating_sub(cursor.now().steps)).is_err()
            && self.step(machine, cursor).is_some()
        {}
    }

    /// The step of the next checkpoint.
    fn due(&self) -> u64 {
        self.checkpoints.len() as u64 * self.spacing
    }

    fn weight(&self) -> usize {
        self.checkpoints.iter().map(Checkpoint::weight).sum()
    }

    fn keep(&mut self, machine: &Machine, cursor: &Cursor) {
        if cursor.now().steps != self.due() {
            return;
        }
        self.checkpoints.push(Checkpoint::of(cursor.now(), cursor.chosen));
        if self.spacing < stride(machine)
            && (self.checkpoints.len() > USUAL_CHECKPOINTS || self.weight() > MOST_KEPT)
        {
            self.checkpoints = self.checkpoints.drain(..).step_by(2).collect();
            self.spacing *= 2;
        }
    }
}

fn unbranched(verdict: Verdict, reason: Reason, last: Configuration) -> Outcome {
    Outcome { verdict, reason, last, choices: Vec::new(), searched: 0 }
}
