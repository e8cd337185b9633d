//! `M[x := N]`, with its renaming as a step of its own.

use super::derivation::Derivation;
use super::reducing::check_readable;
use super::wording::quoted;
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::{Body, Document};
use crate::lambda::{self, Name, Node, Program, Role, Substitution};
use crate::operations::Working;
use crate::operations::study::Inputs;

/// The first free variable, for the name of the last λ before it. That often shows a renaming.
pub(super) fn suggestion(document: &Document) -> String {
    let found =
        super::program(&document.body).ok().and_then(|Program { term, definitions, .. }| {
            let (at, free) =
                term.unbound().find(|(_, name)| definitions.role(name) == Role::Free)?;
            let lambda = term.nodes()[..at].iter().rfind(|node| matches!(node, Node::Lambda(_)));
            Some(format!("{free} := {}", lambda.and_then(Node::name).map_or("λx.x", Name::as_str)))
        });
    found.unwrap_or_else(|| "x := y".into())
}

pub(super) fn work(body: &Body, inputs: &Inputs, _: &Budget) -> Result<Working> {
    let Program { term, .. } = super::program(body)?;
    let (variable, value) =
        Program::assignment(&inputs.text).map_err(|error| error.within("The substitution"))?;
    let Substitution { renaming, targets, result } = lambda::substitute(&term, &variable, &value)?;
    check_readable(&result)?;

    let (name, places) = (Prose::formula(&variable), counted(targets.len(), "place"));
    let caption = format!("M[{variable} := {}]", quoted(&value));
    let opening = prose!(
        "Each free {} is to become {}. A bound one stays as it is.",
        name.clone(),
        quoted(&value)
    );
    let mut derivation = Derivation::new(term, opening);
    if targets.is_empty() {
        let conclusion =
            prose!("No {} is free here, so the result is still {}.", name, quoted(&result));
        return Ok(derivation.finish(&caption, conclusion));
    }
    renaming.iter().for_each(|renaming| derivation.rename(renaming));
    let conclusion = prose!("The result is {}.", quoted(&result));
    let sentence =
        prose!("Nothing can be captured, so put {} for {}, in {}.", quoted(&value), name, places);
    derivation.advance(|at| targets.binary_search(&at).is_ok(), sentence, "↦", result);
    Ok(derivation.finish(&caption, conclusion))
}
