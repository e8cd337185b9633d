//! The boxes that a draft's bars and assumptions make, and what each line can see.

use std::ops::Range;

use super::Row;

/// Rows count from 0.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Boxes {
    boxes: Vec<Frame>,
    /// For each row.
    innermost: Vec<Option<usize>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct Frame {
    rows: Range<usize>,
    parent: Option<usize>,
}

impl Boxes {
    pub fn new(rows: &[Row]) -> Self {
        let mut all = Self::default();
        let mut open: Vec<usize> = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            open.truncate(row.depth.saturating_sub(row.is_assumption().into()));
            while open.len() < row.depth {
                all.boxes.push(Frame { rows: index..index, parent: open.last().copied() });
                open.push(all.boxes.len() - 1);
            }
            open.iter().for_each(|&frame| all.boxes[frame].rows.end = index + 1);
            all.innermost.push(open.last().copied());
        }
        all
    }

    pub(super) fn row_count(&self) -> usize {
        self.innermost.len()
    }

    /// The rows of each box around a row, from the inside out.
    pub fn around(&self, row: usize) -> impl Iterator<Item = Range<usize>> {
        let innermost = self.innermost.get(row).copied().flatten();
        std::iter::successors(innermost, |&frame| self.boxes[frame].parent)
            .map(|frame| self.boxes[frame].rows.clone())
    }

    pub fn starting_at(&self, row: usize) -> Option<Range<usize>> {
        self.around(row).next().filter(|rows| rows.start == row)
    }
}
