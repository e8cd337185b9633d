//! The left-corner transformation, after which no variable is left-recursive and every rule of an
//! old variable begins with a terminal. Time and size are O(variables × size of the grammar).
//!
//! The new variable A/B derives what can follow B in a form of A that begins with B. The grammar
//! must have no unit rules, and no ε-rule but that of a start that is on no right side.

use rustc_hash::FxHashMap;

use super::{Draft, Phase, Reason, Right, Step, useless};
use crate::base::{Observer, Result};
use crate::grammar::{Item, Variable};

pub fn convert(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    draft.begin(Phase::LeftCorners);
    let given = draft.table().to_vec();
    draft.variables().try_for_each(|head| rewrite(draft, head, &given))?;
    useless::tidy(draft)
}

fn rewrite(
    draft: &mut Draft<impl Observer<Step>>,
    head: Variable,
    given: &[Vec<Right>],
) -> Result<()> {
    // A variable whose rules are still to be taken, and what follows it in a form of `head`.
    let mut corners = vec![(head, None)];
    let mut rest_of = FxHashMap::default();
    let mut rules = FxHashMap::<Variable, Vec<Right>>::default();
    let (mut next, mut size) = (0, 0);
    while let Some(&(corner, rest)) = corners.get(next) {
        for right in &given[corner.index()] {
            let (owner, front) = match right[..] {
                [Item::Variable(first), ref after @ ..] => {
                    let owner = rest_of.entry(first).or_insert_with(|| {
                        let new =
                            draft.fresh(&format!("{}/{}", draft.name(head), draft.name(first)));
                        corners.push((first, Some(new)));
                        new
                    });
                    (*owner, after)
                }
                _ => (head, &right[..]),
            };
            size += 1 + front.len();
            draft.check_size(size)?;
            let right = front.iter().copied().chain(rest.map(Item::Variable));
            rules.entry(owner).or_default().push(right.collect());
        }
        next += 1;
    }
    for &(_, rest) in &corners {
        let owner = rest.unwrap_or(head);
        draft.set(owner, rules.remove(&owner).unwrap_or_default())?;
    }
    let rests = corners.into_iter().filter_map(|(corner, rest)| Some((corner, rest?)));
    draft.report_change(|| Reason::Cornered { head, rests: rests.collect() });
    Ok(())
}
