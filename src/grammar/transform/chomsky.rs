//! Chomsky form: every rule is A → BC or A → a, and the start has S → ε if ε is in the language.
//!
//! The result has O(variables × size of the grammar) rules and no useless variable, and its start
//! is on no right side. The empty language has no rules at all.

use super::{Draft, Phase, Step, epsilon, pairs, stand_ins, units, useless};
use crate::base::{Budget, Observer, Result, Silent};
use crate::grammar::{Grammar, Item, Rule};

pub fn convert(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    useless::tidy(draft)?;
    epsilon::isolate_start(draft)?;
    epsilon::tidy(draft)?;
    units::tidy(draft)?;
    useless::tidy(draft)?;
    pairs::cut_all(draft)?;
    stand_ins::replace(draft, Phase::MixedRules, |length| usize::from(length == 1))
}

/// For when only the result matters. It lacks the terminals that are in no word.
pub fn chomsky_form(grammar: &Grammar, budget: &Budget) -> Result<Grammar> {
    let mut draft = Draft::new(grammar, budget, Silent)?;
    convert(&mut draft)?;
    Ok(draft.grammar())
}

/// The start may be on a right side, unless it has an ε-rule.
pub fn is_chomsky_form(grammar: &Grammar) -> bool {
    has_form(grammar, |right| {
        matches!(right, [Item::Terminal(_)] | [Item::Variable(_), Item::Variable(_)])
    })
}

/// Whether every right side fits, apart from S → ε for a start that is on no right side.
pub(super) fn has_form(grammar: &Grammar, fits: fn(&[Item]) -> bool) -> bool {
    let start = Item::Variable(grammar.start());
    let is_start_used = grammar.rules().iter().any(|rule| rule.right.contains(&start));
    let keeps_epsilon =
        |rule: &Rule| rule.right.is_empty() && rule.left == [start] && !is_start_used;
    let is_allowed =
        |rule: &Rule| rule.head().is_some() && fits(&rule.right) || keeps_epsilon(rule);
    grammar.rules().iter().all(is_allowed)
}
