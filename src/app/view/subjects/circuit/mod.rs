//! The stage and the first tab of a circuit.

mod panel;
mod schematic;
mod stage;

use super::{Subject, staged};

pub const SUBJECT: Subject =
    Subject { stage: staged::<stage::Stage>, tab: "Solve", panel: panel::view };
