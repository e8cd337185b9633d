//! Grammars for the union, the concatenation, the star and the reversal, in linear time.
//!
//! A draft that is given a second grammar must be [over](Draft::over) the terminals of both.

use rustc_hash::FxHashSet;

use super::{Draft, Reason, Step};
use crate::base::{Observer, Result};
use crate::grammar::{Grammar, Item, Variable};

pub fn unite(draft: &mut Draft<impl Observer<Step>>, second: &Grammar) -> Result<()> {
    let starts = [draft.start, join(draft, second)?];
    let new = draft.restart(|_| starts.map(|start| vec![Item::Variable(start)]))?;
    draft.report(|| Reason::United { new, starts });
    Ok(())
}

pub fn concatenate(draft: &mut Draft<impl Observer<Step>>, second: &Grammar) -> Result<()> {
    let starts = [draft.start, join(draft, second)?];
    let new = draft.restart(|_| [starts.map(Item::Variable).into()])?;
    draft.report(|| Reason::Concatenated { new, starts });
    Ok(())
}

pub fn star(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    let old = draft.start;
    let new = draft.restart(|new| [[old, new].map(Item::Variable).into(), Vec::new()])?;
    draft.report(|| Reason::Starred { new, old });
    Ok(())
}

pub fn reverse(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    for head in draft.variables() {
        let mut rights = draft.rights(head).to_vec();
        rights.iter_mut().for_each(|right| right.reverse());
        draft.set(head, rights)?;
        draft.report_change(|| Reason::Reversed { head });
    }
    Ok(())
}

/// Gives the start of the second grammar.
fn join(draft: &mut Draft<impl Observer<Step>>, second: &Grammar) -> Result<Variable> {
    let names = second.variables();
    let clashing: FxHashSet<_> = names.iter().filter(|name| !draft.names.is_free(name)).collect();
    // A new name must not take one that the second grammar keeps.
    names.iter().for_each(|name| draft.names.reserve(name));
    let (mut variables, mut renamed) = (Vec::new(), Vec::new());
    for name in names {
        let clashes = clashing.contains(name);
        let variable = if clashes { draft.fresh(name) } else { draft.declare(name.clone()) };
        renamed.extend(clashes.then(|| (name.clone(), variable)));
        variables.push(variable);
    }
    draft.import(second, &variables)?;
    let start = variables[second.start().index()];
    draft.report(|| Reason::Joined { start, renamed });
    Ok(start)
}
