//! Circuits, to and from formulas.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
