//! Long runs of Turing machines, and what they cost.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
