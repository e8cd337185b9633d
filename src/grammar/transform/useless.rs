//! Removes the variables that are in no derivation of a word, in linear time.

use super::{Draft, Phase, Property, Reason, Step};
use crate::base::{Observer, Result};
use crate::grammar::{Item, Variable};

/// The order matters: removing a rule that derives nothing can put a variable out of reach.
pub fn remove(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    draft.begin(Phase::Useless);
    keep_only(Property::Generating, draft)?;
    keep_only(Property::Reachable, draft)
}

/// The same, with steps only for what there is to remove.
pub(super) fn tidy(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    tidy_by(Property::Generating, draft)?;
    tidy_by(Property::Reachable, draft)
}

/// Removes what derives nothing, if some variable is left on a right side without a rule.
pub(super) fn tidy_ruleless(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    let has_none = in_use(draft).any(|used| used != draft.start && draft.rights(used).is_empty());
    if has_none { tidy_by(Property::Generating, draft) } else { Ok(()) }
}

fn tidy_by(property: Property, draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    let set = draft.with(property);
    let variables = strike(draft, |variable| set.contains(variable))?;
    draft.report_change(|| Reason::Lacking { property, variables });
    Ok(())
}

fn keep_only(property: Property, draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    let set = draft.search(property);
    let variables = strike(draft, |variable| set.contains(variable))?;
    draft.report(|| Reason::Lacking { property, variables });
    Ok(())
}

/// Gives the variables that went.
fn strike(
    draft: &mut Draft<impl Observer<Step>>,
    stays: impl Fn(Variable) -> bool,
) -> Result<Vec<Variable>> {
    let mut gone: Vec<_> = in_use(draft).filter(|&variable| !stays(variable)).collect();
    gone.sort_unstable();
    gone.dedup();
    for head in draft.variables() {
        let is_sound = |item: &Item| item.variable().is_none_or(&stays);
        draft.retain(head, |right| stays(head) && right.iter().all(is_sound))?;
    }
    Ok(gone)
}

/// With repeats.
fn in_use<O: Observer<Step>>(draft: &Draft<O>) -> impl Iterator<Item = Variable> {
    let in_rules = draft
        .productions()
        .flat_map(|(head, right)| right.iter().filter_map(|item| item.variable()).chain([head]));
    in_rules.chain([draft.start])
}
