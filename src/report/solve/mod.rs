//! The answer to a document that is a question.

mod circuit;
mod formula;
mod pcp;
mod proof;
mod term;

pub(super) use self::formula::Witness;
use super::Audience;
use crate::base::{Budget, Error, Result};
use crate::document::{Document, Typed, TypedKind};
use crate::lambda::Program;

pub fn solve(document: &Document, budget: &Budget, to: &mut impl Audience) -> Result<()> {
    let typed = document.body.typed();
    match typed.map(Typed::kind).zip(typed) {
        Some((TypedKind::Pcp, typed)) => to.hear(&pcp::solve(typed, budget)?),
        Some((TypedKind::Formula, typed)) => to.hear(&formula::solve(typed, budget)?),
        Some((TypedKind::Circuit, typed)) => to.hear(&circuit::solve(typed, budget)?),
        Some((TypedKind::Proof, typed)) => to.hear(&proof::solve(typed, budget)?),
        Some((TypedKind::Term, typed)) => {
            Program::parse(typed.source())?.cautions.iter().for_each(|it| to.warn(&it.message));
            to.hear(&term::solve(typed, budget)?);
        }
        _ => {
            return Err(Error::unsupported(
                "Only a formula, a circuit, a proof, a lambda term or a correspondence problem can \
                 be solved. To try words, use run.",
            ));
        }
    }
    Ok(())
}
