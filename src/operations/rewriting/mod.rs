//! New grammars from old.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
