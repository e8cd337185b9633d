//! Post’s correspondence problem.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
