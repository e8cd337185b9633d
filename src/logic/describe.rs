//! What kind of formula a document is.

use super::clauses::Conjuncts;
use super::{Meter, Theory, horn};
use crate::base::{Budget, Prose, Result, counted};

/// What the source is, in a sentence or two. The error's span is in the source.
pub fn describe(source: &str) -> Result<Prose> {
    let theory = Theory::read(source)?;
    let mut names = theory.variables().into_iter().map(|variable| theory.arena.name(variable));
    let caution = match names.any(|name| matches!(name, "T" | "F")) {
        true => " T and F are read as variables. The constants are ⊤ and ⊥, or true and false.",
        false => "",
    };
    Ok((classify(&theory) + caution).into())
}

fn classify(theory: &Theory) -> String {
    let variables = counted(theory.variables().len(), "variable");
    let what = match theory.formulas.len() {
        _ if theory.is_sequent => {
            return format!("A sequent over {variables}. It holds if this formula is valid.");
        }
        1 => format!("A formula over {variables}."),
        many => format!("The conjunction of {} over {variables}.", counted(many, "formula")),
    };
    let conjuncts = theory.arena.conjuncts(&theory.asserted(), &mut Meter::new(&Budget::INSTANT));
    match conjuncts {
        Ok(Conjuncts { clauses, others }) if others.is_empty() && !clauses.is_empty() => {
            let is_horn = clauses.iter().all(|clause| horn::Rule::of(clause).is_some());
            let noun = if is_horn { "Horn clause" } else { "clause" };
            format!("{what} It amounts to {}.", counted(clauses.len(), noun))
        }
        _ => what,
    }
}
