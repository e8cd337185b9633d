//! Expressions by the laws of algebra.

use super::Operation;

pub(super) static OPERATIONS: &[Operation] = &[];
