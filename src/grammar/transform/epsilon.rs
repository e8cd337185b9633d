//! Removes the ε-rules, in linear time. If ε is in the language, the start keeps one, and is on no
//! right side.
//!
//! A rule with k nullable variables has 2ᵏ variants, so one with many is cut into pairs first.

use super::pairs::Pairs;
use super::{Draft, Phase, Property, Reason, Right, Step, Variables, useless};
use crate::base::{Observer, Result};
use crate::grammar::{Item, Variable};

/// Nullable variables in a rule that is not cut.
pub const MOST_NULLABLE: usize = 5;

pub fn remove(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    draft.begin(Phase::Epsilon);
    cut_crowded_rules(draft)?;
    if draft.with(Property::Nullable).contains(draft.start) {
        isolate_start(draft)?;
    }
    let nullable = draft.search(Property::Nullable);
    for head in draft.variables() {
        let rights = draft.rights(head).to_vec();
        // Neither ε nor A → A is worth adding.
        let adds = |variant: &Right| !variant.is_empty() && *variant != [Item::Variable(head)];
        let shorter = rights.iter().flat_map(|right| variants(right, &nullable)).filter(adds);
        draft.set(head, rights.iter().cloned().chain(shorter))?;
        draft.report_change(|| {
            let used = rights.iter().flatten().filter_map(|item| item.variable());
            let mut nullable: Vec<_> = used.filter(|&used| nullable.contains(used)).collect();
            nullable.sort_unstable();
            nullable.dedup();
            Reason::Omitted { head, nullable }
        });
    }
    erase(draft, nullable.contains(draft.start).then_some(draft.start))?;
    useless::tidy_ruleless(draft)
}

/// The same, with no steps if there is nothing to remove.
pub(super) fn tidy(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    if is_needed(draft) { remove(draft) } else { Ok(()) }
}

pub(super) fn is_needed(draft: &Draft<impl Observer<Step>>) -> bool {
    let may_keep = (!is_start_used(draft)).then_some(draft.start);
    draft.productions().any(|(head, right)| right.is_empty() && Some(head) != may_keep)
}

/// Makes a new start, if the old one is on a right side.
pub(super) fn isolate_start(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    if is_start_used(draft) {
        let old = draft.start;
        let new = draft.restart(|_| [vec![Item::Variable(old)]])?;
        draft.report(|| Reason::NewStart { new, old });
    }
    Ok(())
}

fn is_start_used(draft: &Draft<impl Observer<Step>>) -> bool {
    draft.productions().any(|(_, right)| right.contains(&Item::Variable(draft.start)))
}

fn cut_crowded_rules(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    let (nullable, mut pairs) = (draft.with(Property::Nullable), Pairs::default());
    let is_crowded = |right: &[Item]| {
        right.iter().filter(|&&item| nullable.has_item(item)).count() > MOST_NULLABLE
    };
    for head in draft.variables() {
        pairs.cut(draft, head, is_crowded)?;
        draft.report_change(|| Reason::Crowded { head });
    }
    Ok(())
}

/// `right` with each choice of its nullable variables left out.
fn variants(right: &[Item], nullable: &Variables) -> Vec<Right> {
    let mut variants = vec![Vec::new()];
    for &item in right {
        let without = if nullable.has_item(item) { variants.clone() } else { Vec::new() };
        variants.iter_mut().for_each(|variant| variant.push(item));
        variants.extend(without);
    }
    variants
}

fn erase(draft: &mut Draft<impl Observer<Step>>, keeper: Option<Variable>) -> Result<()> {
    let empty =
        draft.productions().filter(|&(head, right)| right.is_empty() && Some(head) != keeper);
    let variables: Vec<_> = empty.map(|(head, _)| head).collect();
    variables.iter().try_for_each(|&head| draft.retain(head, |right| !right.is_empty()))?;
    if let Some(start) = keeper {
        draft.set(start, [draft.rights(start), &[Vec::new()]].concat())?;
    }
    draft.report(|| Reason::Erased { variables, keeper });
    Ok(())
}
