//! Parsing by a grammar, and questions about its language.

use super::Family;

pub(super) const FAMILY: Family = Family::of(&[]);
