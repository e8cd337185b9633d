//! Winds a recording to the step that is asked for. Steps near the last one cost next to nothing.

use std::cell::{Ref, RefCell};
use std::sync::Arc;

use crate::turing::recording::{Cursor, Recording};
use crate::turing::{Configuration, Control, Glyph, Machine, MoveId};

/// How far behind the step on show the anchor is dropped.
const NEAR: u64 = 256;

pub(super) struct Deck {
    pub recording: Arc<Recording>,
    moment: RefCell<Moment>,
    /// Spares a step back the way from a distant checkpoint.
    anchor: RefCell<Cursor>,
}

pub(super) struct Moment {
    pub cursor: Cursor,
    /// The move that led here.
    pub taken: Option<Taken>,
}

pub(super) struct Taken {
    pub id: MoveId,
    /// How many moves applied.
    pub among: usize,
    pub control: Control,
    /// Where each head was, and the tracks that it read.
    pub scans: Vec<(isize, Vec<Glyph>)>,
}

impl Moment {
    pub fn now(&self) -> &Configuration {
        self.cursor.now()
    }
}

impl Deck {
    pub fn new(recording: Arc<Recording>) -> Self {
        let cursor = recording.cursor(0);
        let anchor = cursor.clone().into();
        Self { recording, anchor, moment: Moment { cursor, taken: None }.into() }
    }

    /// Drop it before asking for another step.
    pub fn at(&self, machine: &Machine, step: u64) -> Ref<'_, Moment> {
        if self.moment.borrow().now().steps != step {
            let Moment { cursor, taken } = &mut *self.moment.borrow_mut();
            self.wind(machine, cursor, step.saturating_sub(1));
            *taken = (step > 0).then(|| self.take(machine, cursor)).flatten();
        }
        self.moment.borrow()
    }

    fn wind(&self, machine: &Machine, cursor: &mut Cursor, goal: u64) {
        let (recording, mut anchor) = (&self.recording, self.anchor.borrow_mut());
        if goal.checked_sub(cursor.now().steps).is_none_or(|gap| gap > NEAR) {
            let behind = goal.saturating_sub(NEAR);
            if !(recording.floor(behind)..=goal).contains(&anchor.now().steps) {
                *anchor = recording.cursor(behind);
            }
            recording.wind(machine, &mut anchor, behind);
            cursor.clone_from(&anchor);
        }
        recording.wind(machine, cursor, goal);
    }

    fn take(&self, machine: &Machine, cursor: &mut Cursor) -> Option<Taken> {
        let now = cursor.now();
        let scans = now.tapes.iter().map(|tape| (tape.head(), tape.scanned().to_vec())).collect();
        let (among, control) = (now.choices(machine).count(), now.control.clone());
        Some(Taken { id: self.recording.step(machine, cursor)?, among, control, scans })
    }
}
