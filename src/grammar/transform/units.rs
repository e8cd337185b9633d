//! Removes the rules A → B, in time and size O(variables × size of the grammar).

use rustc_hash::FxHashSet;

use super::{Draft, Phase, Reason, Step, useless};
use crate::base::{Observer, Result};
use crate::grammar::{Item, Variable};

pub fn remove(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    draft.begin(Phase::Units);
    let given = draft.table().to_vec();
    for head in draft.variables() {
        let (mut reached, mut seen) = (vec![head], FxHashSet::from_iter([head]));
        let mut next = 0;
        while let Some(variable) = reached.get(next) {
            let rights = &given[variable.index()];
            draft.spend(rights.len())?;
            reached.extend(
                rights.iter().filter_map(|right| unit(right)).filter(|&to| seen.insert(to)),
            );
            next += 1;
        }
        let rights = reached.iter().flat_map(|variable| &given[variable.index()]);
        draft.set(head, rights.filter(|right| unit(right).is_none()).cloned())?;
        draft.report_change(|| Reason::Inherited { head, from: reached.split_off(1) });
    }
    useless::tidy_ruleless(draft)
}

/// The same, with no steps if there is nothing to remove.
pub(super) fn tidy(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    if is_needed(draft) { remove(draft) } else { Ok(()) }
}

pub(super) fn is_needed(draft: &Draft<impl Observer<Step>>) -> bool {
    draft.productions().any(|(_, right)| unit(right).is_some())
}

fn unit(right: &[Item]) -> Option<Variable> {
    if let [only] = right { only.variable() } else { None }
}
