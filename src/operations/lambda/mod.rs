//! Reduction of lambda terms.

mod derivation;
mod queries;
mod reducing;
mod substituting;
pub(super) mod wording;

pub use queries::{Compare, Comparison, Normalize, Normalized};
pub use reducing::MOST_READABLE;
pub use wording::{sign, standing};

use super::query::Answerer;
use super::study::{Asks, Switch};
use super::{Family, Group, Operation, Study};
use crate::base::{Error, Result};
use crate::document::{Body, TypedKind};
use crate::lambda::{Order, Program, Strategy};

pub(super) const ETA: Switch = Switch { name: "eta", label: "Use η as well", is_on: false };

pub(super) const FAMILY: Family = Family {
    operations: &[Operation {
        title: "Normal form",
        summary: "The term that is left when normal order has contracted every β-redex.",
        takes: is_term,
        product: "normal form",
        ..Operation::new("normal", Group::Convert, reducing::convert)
    }],
    studies: &[
        Study {
            title: "Normal order",
            summary: "Always the leftmost outermost redex. This finds the normal form if there is one.",
            heading: "Reduction",
            switches: &[ETA],
            ..Study::new("normal", is_term, |body, inputs, budget| {
                reducing::work(
                    body,
                    Strategy { order: Order::Normal, uses_eta: inputs.is_on(&ETA) },
                    budget,
                )
            })
        },
        Study {
            title: "Applicative order",
            summary: "Always the leftmost innermost redex, so arguments are reduced before a call.",
            heading: "Reduction",
            switches: &[ETA],
            ..Study::new("applicative", is_term, |body, inputs, budget| {
                reducing::work(
                    body,
                    Strategy { order: Order::Applicative, uses_eta: inputs.is_on(&ETA) },
                    budget,
                )
            })
        },
        Study {
            title: "Substitute for a variable",
            summary: "M[x := N], where M is this term, with the renaming that avoids capture.",
            heading: "Substitution",
            asks: Some(Asks { label: "Substitution", default: substituting::suggestion }),
            ..Study::new("substitute", is_term, substituting::work)
        },
    ],
    queries: &[Answerer::of::<Normalize>(), Answerer::of::<Compare>()],
};

pub(super) fn is_term(body: &Body) -> bool {
    body.typed_as(TypedKind::Term).is_some()
}

pub fn program(body: &Body) -> Result<Program> {
    let typed = body.typed_as(TypedKind::Term);
    let typed = typed.ok_or_else(|| Error::unsupported("This is not a lambda term."))?;
    Program::parse(typed.source()).map_err(|error| typed.locate(error))
}
