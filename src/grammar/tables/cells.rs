//! The cells of a parsing table, whatever its rows and entries are.

use std::collections::BTreeMap;

use super::Lookahead;

pub struct Cells<Row, Entry>(pub(super) BTreeMap<(Row, Lookahead), Vec<Entry>>);

impl<Row: Copy + Ord, Entry> Cells<Row, Entry> {
    pub fn at(&self, row: Row, next: Lookahead) -> &[Entry] {
        self.0.get(&(row, next)).map_or(&[], Vec::as_slice)
    }

    /// The cells with more than one entry.
    pub fn conflicts(&self) -> impl Iterator<Item = (Row, Lookahead)> {
        self.0.iter().filter(|(_, entries)| entries.len() > 1).map(|(&place, _)| place)
    }
}
