//! Counts that are plotted against 0, 1, 2 and so on, as plain data.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::base::{Prose, grouped};

/// In a worked solution, step n points at the readings for n.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plot {
    pub series: Vec<Series>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Series {
    pub name: Prose,
    pub readings: Vec<Option<Reading>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reading {
    pub value: u64,
    /// If not, it is a lower bound.
    pub is_exact: bool,
}

impl Plot {
    /// How many places there are along the bottom.
    pub fn places(&self) -> usize {
        self.series.iter().map(|series| series.readings.len()).max().unwrap_or(0)
    }

    pub fn readings(&self) -> impl Iterator<Item = &Reading> {
        self.series.iter().flat_map(|series| series.readings.iter().flatten())
    }
}

/// The least round gap (1, 2 or 5, with zeros) that covers `range` in at most `most` gaps.
pub fn tick_gap(range: u64, most: u64) -> u64 {
    let mut round = (0..19).flat_map(|zeros| [1, 2, 5].map(|digit| digit * 10u64.pow(zeros)));
    round.find(|&gap| range.div_ceil(gap) <= most).unwrap_or(range)
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.is_exact { "" } else { "≥ " }, grouped(self.value as usize))
    }
}
