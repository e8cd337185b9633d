//! What the searches for a model or a refutation say alike.

use crate::base::{Budget, Error, Prose, Result, counted, grouped, prose};
use crate::logic::clause_set::{ClauseSet, Origin};
use crate::logic::{Assignment, Meter, Theory, solver, values_in_prose};
use crate::operations::working::onwards;
use crate::operations::{Cell, Row, Sheet};

const MOST_CLAUSES: usize = 1_000;

pub fn check_count(clauses: usize) -> Result<()> {
    if clauses > MOST_CLAUSES {
        let [most, clauses] = [MOST_CLAUSES, clauses].map(grouped);
        return Err(Error::limit(format!(
            "Steps have a limit of {most} clauses, and this has {clauses}. It can still be solved."
        )));
    }
    Ok(())
}

/// What heads the line of a clause.
pub fn number(index: usize) -> Prose {
    format!("{}.", index + 1).into()
}

/// Where the clauses come from.
pub fn opening(set: &ClauseSet) -> Prose {
    let subject = match set.denies_sequent {
        true => "The premises and the negated conclusion give",
        false => "The formula gives",
    };
    let how = match set.origin {
        Origin::Given => "",
        Origin::Distribution => ", by distribution",
        Origin::Tseitin => ", by the Tseitin encoding",
    };
    prose!("{} {}{}.", subject, counted(set.clauses.len(), "clause"), how)
}

/// Completes "so …".
pub fn verdict(denies_sequent: bool, has_model: bool) -> &'static str {
    match (denies_sequent, has_model) {
        (false, true) => "the formula is satisfiable",
        (false, false) => "the formula is unsatisfiable",
        (true, true) => "the sequent does not hold",
        (true, false) => "the sequent holds",
    }
}

/// The verdict, with the model if there is one.
pub fn conclusion(theory: &Theory, model: Option<&Assignment>) -> Prose {
    let verdict = verdict(theory.is_sequent, model.is_some());
    match model.map(|model| model.named(&theory.arena, &theory.formulas)) {
        Some(values) => prose!("{}: take {}", verdict, values_in_prose(&values)),
        None => verdict.into(),
    }
}

pub fn solve(set: &ClauseSet, budget: &Budget) -> Result<Option<Assignment>> {
    solver::solve(&set.clauses, &mut Meter::new(budget))
}

/// The clauses by number. The second cell of each row has the clause.
pub fn sheet(set: &ClauseSet) -> Sheet {
    let row = |(index, clause): (usize, &Vec<_>)| Row {
        life: onwards(0),
        cells: vec![Cell::fixed(number(index)), Cell::fixed(set.arena.clause_prose(clause))],
    };
    let rows = set.clauses.iter().enumerate().map(row).collect();
    Sheet { heads: vec!["No.".into(), "Clause".into()], rows }
}
