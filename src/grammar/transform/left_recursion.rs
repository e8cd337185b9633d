//! Removes left recursion: direct, indirect, and hidden behind nullable variables.
//!
//! Paull's method substitutes until the recursion is direct, and turns that into right recursion.
//! It can take exponential room, so it is tried on a copy first, and the polynomial
//! [`left_corner`] method takes over if it does.

use rustc_hash::FxHashMap;

use super::corners::Corners;
use super::{Draft, Phase, Reason, Right, Step, epsilon, left_corner, units, useless};
use crate::base::{Observer, Result};
use crate::grammar::{Item, Variable};

/// How the new variable for A → Aα | β ends its repetition.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    /// A → βA′ and A′ → αA′ | ε.
    Epsilon,
    /// A → β | βA′ and A′ → α | αA′.
    Omission,
}

pub fn remove(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    let variables = Corners::of(draft).left_recursive();
    draft.report(|| Reason::LeftRecursive { variables });
    // Each of these changes much of the grammar, so it is done only if it has to be.
    if epsilon::is_needed(draft) && try_paull(draft) != Ok(true) {
        draft.report(|| Reason::Obstructed(Phase::Epsilon));
        epsilon::remove(draft)?;
    }
    if units::is_needed(draft) && try_paull(draft) != Ok(true) {
        draft.report(|| Reason::Obstructed(Phase::Units));
        units::remove(draft)?;
    }
    if try_paull(draft) == Ok(true) {
        paull(draft, Ending::Epsilon)?;
        useless::tidy_ruleless(draft)
    } else {
        left_corner::convert(draft)
    }
}

/// Whether it ends the left recursion. It always does without ε-rules and unit rules.
fn try_paull(draft: &Draft<impl Observer<Step>>) -> Result<bool> {
    let mut trial = draft.trial();
    paull(&mut trial, Ending::Epsilon)?;
    Ok(Corners::of(&trial).left_recursive().is_empty())
}

/// Leaves alone the variables that are not left-recursive.
pub(super) fn paull(draft: &mut Draft<impl Observer<Step>>, ending: Ending) -> Result<()> {
    let corners = Corners::of(draft);
    for head in corners.left_recursive() {
        let mut done = None;
        while let Some(earlier) = leading_variables(draft, head).into_iter().find(|&leading| {
            Some(leading) > done && leading < head && corners.share_a_cycle(head, leading)
        }) {
            substitute(draft, head, vec![earlier])?;
            done = Some(earlier);
        }
        unroll(draft, head, ending)?;
    }
    Ok(())
}

/// The variables that rules of `head` begin with, in order.
pub(super) fn leading_variables(
    draft: &Draft<impl Observer<Step>>,
    head: Variable,
) -> Vec<Variable> {
    let firsts = draft.rights(head).iter().filter_map(|right| right.first()?.variable());
    let mut leading: Vec<_> = firsts.collect();
    leading.sort_unstable();
    leading.dedup();
    leading
}

/// Where a rule of `head` begins with one of `leading`, puts in each right side of that.
pub(super) fn substitute(
    draft: &mut Draft<impl Observer<Step>>,
    head: Variable,
    leading: Vec<Variable>,
) -> Result<()> {
    let entry = |&variable| (Item::Variable(variable), draft.rights(variable).to_vec());
    let fronts: FxHashMap<Item, Vec<Right>> = leading.iter().map(entry).collect();
    let (rights, unchanged) = (draft.rights(head).to_vec(), [Vec::new()]);
    let expanded = rights.iter().flat_map(|right| {
        let (fronts, rest) = match right.first().and_then(|first| fronts.get(first)) {
            Some(fronts) => (&fronts[..], &right[1..]),
            None => (&unchanged[..], &right[..]),
        };
        fronts.iter().map(move |front| [front, rest].concat())
    });
    draft.set(head, expanded)?;
    draft.report_change(|| Reason::Substituted { head, leading });
    Ok(())
}

fn unroll(draft: &mut Draft<impl Observer<Step>>, head: Variable, ending: Ending) -> Result<()> {
    let rights = draft.rights(head).iter().cloned();
    let (recursive, bases): (Vec<Right>, Vec<Right>) =
        rights.partition(|right| right.first() == Some(&Item::Variable(head)));
    let repeated = recursive.iter().map(|right| right[1..].to_vec());
    let repeated: Vec<Right> = repeated.filter(|rest| !rest.is_empty()).collect();
    if repeated.is_empty() || bases.is_empty() {
        let has_base = !bases.is_empty();
        draft.set(head, bases)?;
        draft.report_change(|| Reason::Circular { head, has_base });
        return Ok(());
    }
    let tail = draft.fresh(&draft.name(head).clone());
    let continued = |rights: Vec<Right>| {
        let longer = rights.iter().map(|right| [right, &[Item::Variable(tail)][..]].concat());
        let longer = longer.collect();
        if ending == Ending::Epsilon { longer } else { [rights, longer].concat() }
    };
    draft.set(head, continued(bases))?;
    let end = (ending == Ending::Epsilon).then(Vec::new);
    draft.set(tail, continued(repeated).into_iter().chain(end))?;
    draft.report(|| Reason::Unrolled { head, tail, ending });
    Ok(())
}
