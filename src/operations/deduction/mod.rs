//! Proofs by natural deduction.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
