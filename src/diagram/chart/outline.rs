//! How far a subtree reaches to the left and to the right, at each of its levels.

use std::ops::Range;

/// Joining two takes time in the height of the shorter, so a whole tree takes linear time.
#[derive(Clone, Default)]
pub struct Outline {
    /// The deepest comes first.
    levels: Vec<Range<f64>>,
    /// To be added to all of them.
    shift: f64,
}

impl Outline {
    /// Adds a level on top.
    pub fn crown(&mut self, reach: Range<f64>) {
        self.levels.push(reach.start - self.shift..reach.end - self.shift);
    }

    pub fn shifted(self, by: f64) -> Self {
        Self { shift: self.shift + by, ..self }
    }

    /// How far to shift `next`, so that it stands to the right of this one and just touches it.
    pub fn clearance(&self, next: &Self) -> Option<f64> {
        let needs = self.downwards().zip(next.downwards());
        needs.map(|(left, right)| left.end - right.start).reduce(f64::max)
    }

    /// Around both, with their tops level.
    pub fn join(self, other: Self) -> Self {
        let (mut tall, short) =
            if self.levels.len() < other.levels.len() { (other, self) } else { (self, other) };
        for (level, more) in tall.levels.iter_mut().rev().zip(short.downwards()) {
            *level = level.start.min(more.start - tall.shift)..level.end.max(more.end - tall.shift);
        }
        tall
    }

    fn downwards(&self) -> impl Iterator<Item = Range<f64>> {
        self.levels.iter().rev().map(|level| level.start + self.shift..level.end + self.shift)
    }
}
