//! Puts variables in the place of terminals, in time O(terminals × size of the grammar) at worst.

use std::collections::{BTreeMap, BTreeSet};

use super::{Draft, Phase, Reason, Step};
use crate::base::{Observer, Result, Symbol};
use crate::grammar::{Item, Variable};

/// Leaves the first `spared(length)` places of each right side as they are.
pub fn replace(
    draft: &mut Draft<impl Observer<Step>>,
    phase: Phase,
    spared: fn(usize) -> usize,
) -> Result<()> {
    let mut users = BTreeMap::<Symbol, BTreeSet<Variable>>::new();
    for (head, right) in draft.productions() {
        for terminal in right.iter().skip(spared(right.len())).filter_map(|item| item.terminal()) {
            users.entry(terminal).or_default().insert(head);
        }
    }
    if !users.is_empty() {
        draft.begin(phase);
    }
    for (terminal, heads) in users {
        let variable = draft.fresh_indexed("U");
        draft.set(variable, [vec![Item::Terminal(terminal)]])?;
        for head in heads {
            let mut rights = draft.rights(head).to_vec();
            for right in &mut rights {
                let first = spared(right.len());
                let places = right.iter_mut().skip(first);
                for item in places.filter(|item| item.terminal() == Some(terminal)) {
                    *item = Item::Variable(variable);
                }
            }
            draft.set(head, rights)?;
        }
        draft.report(|| Reason::StandIn { variable, terminal });
    }
    Ok(())
}
