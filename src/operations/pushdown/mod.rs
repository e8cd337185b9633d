//! Conversions of pushdown automata.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
