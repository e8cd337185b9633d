//! What kind of formula a document is.

use super::clauses::Conjuncts;
use super::{Meter, Theory, horn};
use crate::base::{Budget, Prose, Result, counted};

/// What the source is, in a sentence or two. The error's span is in the source.
pub fn describe(source: &str) -> Result<Prose> {
    let theory = Theory::read(source)?;
    let variables = counted(theory.variables().len(), "variable");
    let what = match theory.formulas.len() {
        _ if theory.is_sequent => {
            return Ok(
                format!("A sequent over {variables}. It holds if this formula is valid.").into()
            );
        }
        1 => format!("A formula over {variables}."),
        many => format!("The conjunction of {} over {variables}.", counted(many, "formula")),
    };
    let conjuncts = theory.arena.conjuncts(&theory.asserted(), &mut Meter::new(&Budget::INSTANT));
    Ok(match conjuncts {
        Ok(Conjuncts { clauses, others }) if others.is_empty() && !clauses.is_empty() => {
            let is_horn = clauses.iter().all(|clause| horn::Rule::of(clause).is_some());
            let noun = if is_horn { "Horn clause" } else { "clause" };
            format!("{what} It amounts to {}.", counted(clauses.len(), noun)).into()
        }
        _ => what.into(),
    })
}
