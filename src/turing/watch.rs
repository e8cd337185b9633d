//! Proves that a deterministic run never ends.
//!
//! A [`Watch`] keeps one configuration, and how far each head has strayed since. Suppose that the
//! control comes back, and that on each tape the head has drifted by some d, with all the cells
//! from its furthest retreat onwards shifted by d too. Then the run sees what it saw before, and
//! so does the same for ever. With d = 0 this is a repeated configuration.
//!
//! A step costs amortized constant time for each tape.

use std::cmp::Ordering;
use std::ops::{Range, RangeInclusive};

use serde::{Deserialize, Serialize};

use super::{Configuration, Control, Ends, Tape};

/// Cells that may be compared for each step that is watched.
const CREDIT_PER_STEP: isize = 16;

/// From step `from` on, the run does the same every `period` steps.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cycle {
    pub from: u64,
    pub period: u64,
    /// The cells that each head gains to the right in a period. All 0 if a configuration repeats.
    pub drifts: Vec<isize>,
}

#[derive(Clone)]
pub(super) struct Watch {
    from: u64,
    control: Control,
    trails: Vec<Trail>,
    credit: isize,
}

#[derive(Clone)]
struct Trail {
    then: Tape,
    written: Range<isize>,
    strayed: RangeInclusive<isize>,
}

impl Watch {
    pub fn new(now: &Configuration) -> Self {
        let trail = |tape: &Tape| Trail {
            then: tape.clone(),
            written: tape.written(),
            strayed: tape.head()..=tape.head(),
        };
        Self {
            from: now.steps,
            control: now.control.clone(),
            trails: now.tapes.iter().map(trail).collect(),
            credit: now.cells() as isize,
        }
    }

    /// Call after every step.
    pub fn see(&mut self, now: &Configuration, ends: Ends) -> Option<Cycle> {
        for (Trail { strayed, .. }, tape) in self.trails.iter_mut().zip(&now.tapes) {
            *strayed = tape.head().min(*strayed.start())..=tape.head().max(*strayed.end());
        }
        self.credit = self.credit.saturating_add(CREDIT_PER_STEP * now.tapes.len() as isize);
        if self.credit < 0 || now.control != self.control {
            return None;
        }
        let pairs = self.trails.iter().zip(&now.tapes);
        let recurs = pairs.clone().all(|(trail, tape)| trail.then.scanned() == tape.scanned())
            && pairs.clone().all(|(trail, tape)| trail.recurs(tape, ends, &mut self.credit));
        recurs.then(|| Cycle {
            from: self.from,
            period: now.steps - self.from,
            drifts: pairs.map(|(trail, tape)| tape.head() - trail.then.head()).collect(),
        })
    }
}

impl Trail {
    /// Compares the outermost written cells first, where a mere sweep differs at once.
    fn recurs(&self, now: &Tape, ends: Ends, credit: &mut isize) -> bool {
        let drift = now.head() - self.then.head();
        let (low, high) = (*self.strayed.start(), *self.strayed.end());
        let mut same = |at: isize| {
            *credit -= 1;
            self.then.cell(at) == now.cell(at + drift)
        };
        let Range { start, end } = self.written;
        match drift.cmp(&0) {
            Ordering::Equal => (low..=high).all(same),
            // The end of an unmarked tape is the one thing that a run feels but cannot read.
            Ordering::Less if ends != Ends::TwoWay => false,
            Ordering::Greater if ends == Ends::OneWay && low == 0 => false,
            Ordering::Less => {
                (start..=high).all(&mut same)
                    && (now.used().start - drift..start.min(high + 1)).rev().all(same)
            }
            Ordering::Greater => {
                (low..end).rev().all(&mut same) && (end.max(low)..now.used().end - drift).all(same)
            }
        }
    }
}
