//! Finds a proof of a valid sequent.
//!
//! The goal-directed [`search`] gives short proofs, but may give up. The proof by [`cases`] always
//! exists, but may double in length with each variable. Both build a [`derivation`], from which
//! only the steps that the conclusion rests on become [`lines`].

mod cases;
mod derivation;
mod facts;
mod lines;
mod rows;
mod search;

use derivation::Derivation;
pub use lines::Line;
use serde::{Deserialize, Serialize};

use super::{Draft, MOST_LINES, Row, sequent_in_prose};
use crate::base::{Budget, Error, Observer, Prose, Result, grouped, limits, prose};
use crate::logic::{Arena, Formula, Sequent, Values, decide, values_in_prose};

/// Distinct subformulas in a sequent. This also bounds the provers' recursion.
pub const MOST_SUBFORMULAS: usize = 300;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rules {
    All,
    /// No ¬¬i, MT, PBC or LEM.
    Basic,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    GoalDirected,
    TruthTable,
}

pub struct Proof {
    pub draft: Draft,
    pub method: Method,
}

/// Values that make the premises true and the conclusion false. `None` if the sequent is valid.
pub fn counter_model(arena: &Arena, sequent: &Sequent, budget: &Budget) -> Result<Option<Values>> {
    let found = decide::counter_model(arena, &sequent.premises, sequent.conclusion, budget)?;
    Ok(found.map(|values| values.named(arena, &formulas(sequent))))
}

/// Why a sequent with this counter-model is not valid.
pub fn refutation(values: &[(String, bool)], has_premises: bool) -> Prose {
    let claim = if has_premises { "the premises are true and " } else { "" };
    prose!("Under {}, {}the conclusion is false.", values_in_prose(values), claim)
}

/// Tries `first`, and falls back on the truth table. The observer hears each line of the proof.
pub fn prove(
    arena: &mut Arena,
    sequent: &Sequent,
    (first, rules): (Method, Rules),
    budget: &Budget,
    observer: &mut impl Observer<Line>,
) -> Result<Proof> {
    if let Some(values) = counter_model(arena, sequent, budget)? {
        let why = refutation(&values, !sequent.premises.is_empty());
        return Err(Error::invalid(format!("The sequent is not valid, so it has no proof. {why}")));
    }
    if arena.subformulas(&formulas(sequent)).len() > MOST_SUBFORMULAS {
        return Err(Error::limit(format!(
            "The prover has a limit of {MOST_SUBFORMULAS} distinct subformulas."
        )));
    }
    let mut derivation = Derivation::new(arena, rules);
    let found = (first == Method::GoalDirected).then(|| search::search(&mut derivation, sequent));
    let (lines, method) = match found.flatten() {
        Some(lines) => (lines, Method::GoalDirected),
        None => (cases::by_cases(&mut derivation, sequent)?, Method::TruthTable),
    };
    let draft = written(arena, sequent, &lines)?;
    lines.into_iter().for_each(|line| observer.observe(|| line));
    Ok(Proof { draft, method })
}

fn formulas(sequent: &Sequent) -> Vec<Formula> {
    sequent.premises.iter().copied().chain([sequent.conclusion]).collect()
}

fn written(arena: &Arena, sequent: &Sequent, lines: &[Line]) -> Result<Draft> {
    let mut room = limits::EXPRESSION_LENGTH;
    let row = |Line { depth, formula, justification }: &Line| {
        let (formula, reason) = (arena.text(*formula), justification.to_string());
        room = room.checked_sub(formula.len()).ok_or_else(|| {
            let most = grouped(limits::EXPRESSION_LENGTH);
            Error::limit(format!("The proof would pass the limit of {most} characters."))
        })?;
        Ok(Row { wrong_number: None, depth: *depth, formula, reason })
    };
    let rows = lines.iter().map(row).collect::<Result<_>>()?;
    let sequent = sequent_in_prose(sequent, |formula| arena.text(formula).into()).to_string();
    Draft { sequent, rows }.within_limits()
}

fn too_long() -> Error {
    Error::limit(format!(
        "The sequent is valid, but no proof was found within the limit of {} lines.",
        grouped(MOST_LINES)
    ))
}
