//! Constructions under which the regular languages are closed.

use super::Operation;

pub(super) static OPERATIONS: &[Operation] = &[];
