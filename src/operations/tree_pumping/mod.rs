//! The context-free pumping lemma on a parse tree.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
