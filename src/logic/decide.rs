//! Questions about formulas, each put to the solver as a search for one assignment.

use super::clauses::Signed;
use super::{Arena, Assignment, Formula, Meter, solver, tseitin};
use crate::base::{Budget, Result};

/// An assignment that gives each formula the value beside it, if there is one.
pub fn satisfy(arena: &Arena, wanted: &[Signed], budget: &Budget) -> Result<Option<Assignment>> {
    let meter = &mut Meter::new(budget);
    let mut found = solver::solve(&tseitin::clausify(arena, wanted, meter)?.clauses, meter)?;
    if let Some(Assignment(values)) = &mut found {
        values.resize(arena.variable_count(), false);
    }
    Ok(found)
}

/// `None` if the formula is unsatisfiable.
pub fn model(arena: &Arena, formula: Formula, budget: &Budget) -> Result<Option<Assignment>> {
    satisfy(arena, &[(formula, true)], budget)
}

/// Makes the premises true and the conclusion false. `None` if they entail it.
pub fn counter_model(
    arena: &Arena,
    premises: &[Formula],
    conclusion: Formula,
    budget: &Budget,
) -> Result<Option<Assignment>> {
    let premises = premises.iter().map(|&premise| (premise, true));
    satisfy(arena, &premises.chain([(conclusion, false)]).collect::<Vec<_>>(), budget)
}
