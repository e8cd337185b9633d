//! Reduction of lambda terms.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
