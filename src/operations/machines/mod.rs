//! Machines with output, and machines that move both ways.

use super::Operation;

pub(super) static OPERATIONS: &[Operation] = &[];
