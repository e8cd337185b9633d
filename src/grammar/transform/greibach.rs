//! Greibach form: every rule is A → aB₁…Bₙ, and the start has S → ε if ε is in the language.
//!
//! The textbook method can take exponential room, so it is tried on a copy first. If it does, the
//! [`left_corner`] method gives a result of polynomial size.

use super::corners::Corners;
use super::left_recursion::{Ending, leading_variables, paull, substitute};
use super::{Draft, Phase, Reason, Step, chomsky, epsilon, left_corner, stand_ins, units, useless};
use crate::base::{Observer, Result};
use crate::grammar::{Grammar, Item};

pub fn convert(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    useless::tidy(draft)?;
    epsilon::tidy(draft)?;
    units::tidy(draft)?;
    useless::tidy(draft)?;
    if by_substitution(&mut draft.trial()).is_ok() {
        by_substitution(draft)?;
    } else {
        left_corner::convert(draft)?;
        lead_with_terminals(draft)?;
    }
    useless::tidy(draft)?;
    stand_ins::replace(draft, Phase::InnerTerminals, |_| 1)
}

/// The start may be on a right side, unless it has an ε-rule.
pub fn is_greibach_form(grammar: &Grammar) -> bool {
    chomsky::has_form(
        grammar,
        |right| matches!(right, [Item::Terminal(_), rest @ ..] if rest.iter().all(|item| item.variable().is_some())),
    )
}

fn by_substitution(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    let variables = Corners::of(draft).left_recursive();
    if !variables.is_empty() {
        draft.report(|| Reason::LeftRecursive { variables });
        paull(draft, Ending::Omission)?;
    }
    lead_with_terminals(draft)
}

/// There must be no left recursion.
fn lead_with_terminals(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    if draft.variables().any(|head| !leading_variables(draft, head).is_empty()) {
        draft.begin(Phase::LeadingVariables);
    }
    let mut heads = Corners::of(draft).bottom_up().into_iter();
    heads.try_for_each(|head| substitute(draft, head, leading_variables(draft, head)))
}
