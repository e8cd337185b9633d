//! Simulations between machines, and machines as words.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
