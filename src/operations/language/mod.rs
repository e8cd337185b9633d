//! Questions about a regular language.

use super::Operation;

pub(super) static OPERATIONS: &[Operation] = &[];
