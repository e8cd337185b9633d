use crate::base::{Budget, Result};
use crate::document::{Typed, TypedKind};
use crate::logic::circuit::Circuit;

use super::formula::{self, Report};

/// As the formula that says that every output is 1.
pub fn solve(typed: &Typed, budget: &Budget) -> Result<Report> {
    let circuit = Circuit::read(typed.source())?;
    let mut lines = circuit.definitions()?;
    // An input that no output depends on still has a value in a model.
    lines.extend(circuit.inputs().iter().map(|input| format!("{0} ∨ ¬{0}", input.name)));
    formula::solve(&Typed::new(TypedKind::Formula, &lines.join("\n"), ""), budget)
}
