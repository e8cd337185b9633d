//! The undo histories of the documents that a tab showed last.

use std::collections::VecDeque;

use super::Key;
use crate::document::{Document, History};
use crate::formats::json;

const MOST_KEPT: usize = 10;
/// As much as one history may weigh. The latest is kept whatever it weighs.
const MOST_WEIGHT: usize = 2_000_000;

/// The latest comes last.
#[derive(Debug, Default)]
pub struct Histories(VecDeque<(Key, History)>);

impl Histories {
    pub fn put_aside(&mut self, key: Key, mut history: History) {
        self.0.retain(|(other, _)| *other != key);
        if !history.can_undo() && !history.can_redo() {
            return;
        }
        history.end_burst();
        self.0.push_back((key, history));
        while self.0.len() > MOST_KEPT || (self.0.len() > 1 && self.weight() > MOST_WEIGHT) {
            self.0.pop_front();
        }
    }

    /// `None` unless the history ends in `stored`, so that undo never takes back another tab's work.
    pub fn take(&mut self, key: &Key, stored: &Document) -> Option<History> {
        let (_, history) = self.0.remove(self.0.iter().position(|(other, _)| other == key)?)?;
        // Storing renumbers the parts of a drawing, and the stored text has no such numbers.
        let present = &**history.present();
        (present == stored || json::write(present) == json::write(stored)).then_some(history)
    }

    fn weight(&self) -> usize {
        self.0.iter().map(|(_, history)| history.weight()).sum()
    }
}
