//! LL(1) and SLR(1) tables, and parsing by them.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
