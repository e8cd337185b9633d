//! Expressions by the laws of algebra.

mod arden;
mod simplify;
mod unknowns;

use super::{Group, Operation};
use crate::document::Body;

pub(super) static OPERATIONS: &[Operation] = &[
    Operation {
        title: "Arden’s rule",
        summary: "A regular expression, by solving one equation for each state.",
        suits: |body| matches!(body, Body::Automaton(_)),
        product: "expression",
        ..Operation::new("arden", Group::Convert, arden::convert)
    },
    Operation {
        title: "Simplify",
        summary: "A shorter expression, by one law of algebra at a time.",
        takes: |body| matches!(body, Body::Expression(_)),
        product: "simplified",
        ..Operation::new("simplify", Group::Rewrite, simplify::convert)
    },
];
