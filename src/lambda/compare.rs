//! How two terms are related. By Church and Rosser, terms that have normal forms are convertible
//! just if those are α-equivalent, so this costs what two normalizations do.

use super::nameless::Nameless;
use super::{Ending, Program, Term, eta, normalize};
use crate::base::{Budget, Result};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Relation {
    /// With their names unfolded, they differ at most in what bound variables are called.
    Alpha,
    /// They have this β-normal form.
    Beta(Term),
    /// Their β-normal forms differ, but they have this βη-normal form.
    BetaEta(Term),
    /// Their β-normal forms, which η does not make equal. A term without one is proved to loop.
    Different([Option<Term>; 2]),
    /// Neither has a normal form, or one was not found.
    Undecided,
}

pub fn compare(programs: [&Program; 2], budget: &Budget) -> Result<Relation> {
    let [one, other] = programs.map(|one| Nameless::unfolded(&one.term, &one.definitions));
    if one? == other? {
        return Ok(Relation::Alpha);
    }
    let [one, other] = programs.map(|one| normalize(&one.term, &one.definitions, budget));
    Ok(match (one?, other?) {
        (Ending::Normal { term: one, .. }, Ending::Normal { term: other, .. }) => {
            let shortest = eta::normal_form(&one);
            if one.is_alpha_equivalent(&other) {
                Relation::Beta(one)
            } else if shortest.is_alpha_equivalent(&eta::normal_form(&other)) {
                Relation::BetaEta(shortest)
            } else {
                Relation::Different([Some(one), Some(other)])
            }
        }
        (Ending::Normal { term, .. }, Ending::Loops { .. }) => {
            Relation::Different([Some(term), None])
        }
        (Ending::Loops { .. }, Ending::Normal { term, .. }) => {
            Relation::Different([None, Some(term)])
        }
        _ => Relation::Undecided,
    })
}
