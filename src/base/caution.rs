//! A doubt about input that could be read.

use std::ops::Range;

/// A place that may have been read otherwise than it was meant.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Caution {
    pub message: String,
    pub span: Range<usize>,
}
