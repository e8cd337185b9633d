//! Natural deduction with boxes, in the style of Huth and Ryan.
//!
//! A [`Draft`] is a proof as it was typed, mistakes included. [`check`] judges each of its lines,
//! and [`prover`] finds a proof, which is written as a draft and judged like any other.

mod boxes;
mod check;
mod draft;
mod editing;
mod inference;
mod justification;
pub mod prover;
mod rule;

pub use boxes::Boxes;
pub use check::{Checked, Fault, Finding, Standing, check};
pub use draft::{Draft, Row};
pub use editing::Edit;
pub use justification::{Citation, Justification};
pub use rule::{Rule, Scheme};

use super::{Arena, Sequent};
use crate::base::{Prose, Result};

pub const MOST_LINES: usize = 5_000;
/// Boxes inside one another.
pub const MOST_DEPTH: usize = 100;

/// What the source is, in a sentence or two. The error's span is in the source.
pub fn describe(source: &str) -> Result<Prose> {
    read_sequent(&mut Arena::default(), source)?;
    Ok(check(&Draft::read(source)?).summary())
}

/// The sequent that a proof opens with. The error's span is in the source.
pub fn read_sequent(arena: &mut Arena, source: &str) -> Result<Sequent> {
    let start = source.len() - source.trim_start().len();
    let first = source[start..].lines().next().unwrap_or_default();
    let span = if draft::is_numbered(first) { start..start } else { start..start + first.len() };
    super::parse_sequent(arena, source, span)
}

/// `p, p → q ⊢ q`, with each formula as `set` gives it.
pub fn sequent_in_prose(sequent: &Sequent, set: impl Fn(super::Formula) -> Prose) -> Prose {
    let premises = Prose::joined(sequent.premises.iter().map(|&p| set(p)), &Prose::formula(", "));
    let turnstile = if sequent.premises.is_empty() { "⊢ " } else { " ⊢ " };
    premises.then(Prose::formula(turnstile)).then(set(sequent.conclusion))
}
