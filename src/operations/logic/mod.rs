//! Normal forms, solvers and truth tables.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
