//! Left-factors a grammar, so that no two rules of a variable begin with the same symbol. The time
//! is the size of the grammar times the depth to which common prefixes nest.

use rustc_hash::FxHashMap;

use super::{Draft, Reason, Right, Step};
use crate::base::{Observer, Result};
use crate::grammar::{Item, Variable};

pub fn left_factor(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    // The new variables get their turn too.
    let mut next = 0;
    while next < draft.table().len() {
        factor(draft, Variable::new(next))?;
        next += 1;
    }
    Ok(())
}

fn factor(draft: &mut Draft<impl Observer<Step>>, head: Variable) -> Result<()> {
    let (mut rights, mut prefixes) = (Vec::new(), Vec::new());
    for mut group in by_first_symbol(draft.rights(head)) {
        if group.len() == 1 {
            rights.append(&mut group);
            continue;
        }
        let shared = |other: &Right| group[0].iter().zip(other).take_while(|(a, b)| a == b).count();
        let prefix = &group[0][..group.iter().map(shared).min().unwrap_or(0)];
        let tail = draft.fresh(&draft.name(head).clone());
        draft.set(tail, group.iter().map(|right| right[prefix.len()..].to_vec()))?;
        rights.push([prefix, &[Item::Variable(tail)]].concat());
        prefixes.push((prefix.to_vec(), tail));
    }
    draft.set(head, rights)?;
    draft.report_change(|| Reason::Factored { head, prefixes });
    Ok(())
}

/// In the order of their first members.
fn by_first_symbol(rights: &[Right]) -> Vec<Vec<Right>> {
    let (mut groups, mut places) = (Vec::new(), FxHashMap::default());
    for right in rights {
        let place = *places.entry(right.first()).or_insert_with(|| {
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[place].push(right.clone());
    }
    groups
}
