//! Cuts long rules into rules of two symbols, in linear time. Equal endings share their variables.

use rustc_hash::FxHashMap;

use super::{Draft, Phase, Reason, Right, Step};
use crate::base::{Observer, Result};
use crate::grammar::{Item, Variable};

/// The variable that was made for each pair.
#[derive(Default)]
pub struct Pairs(FxHashMap<[Item; 2], Variable>);

pub fn cut_all(draft: &mut Draft<impl Observer<Step>>) -> Result<()> {
    let is_long = |right: &[Item]| right.len() > 2;
    if draft.productions().any(|(_, right)| is_long(right)) {
        draft.begin(Phase::LongRules);
    }
    let mut pairs = Pairs::default();
    for head in draft.variables() {
        let long = pairs.cut(draft, head, is_long)?;
        draft.report_change(|| Reason::Paired { head, long });
    }
    Ok(())
}

impl Pairs {
    /// Cuts the chosen rules of `head`, which must be longer than two, and gives them as they were.
    pub fn cut(
        &mut self,
        draft: &mut Draft<impl Observer<Step>>,
        head: Variable,
        is_chosen: impl Fn(&[Item]) -> bool,
    ) -> Result<Vec<Right>> {
        let (mut rights, mut long) = (draft.rights(head).to_vec(), Vec::new());
        for right in rights.iter_mut().filter(|right| is_chosen(right)) {
            let pair = vec![right[0], self.chain(draft, head, &right[1..])?];
            long.push(std::mem::replace(right, pair));
        }
        draft.set(head, rights)?;
        Ok(long)
    }

    /// One symbol that derives `items`.
    fn chain(
        &mut self,
        draft: &mut Draft<impl Observer<Step>>,
        head: Variable,
        items: &[Item],
    ) -> Result<Item> {
        let (mut front, mut rest) = (&items[..items.len() - 1], items[items.len() - 1]);
        while let [before @ .., last] = front
            && let Some(&known) = self.0.get(&[*last, rest])
        {
            (front, rest) = (before, Item::Variable(known));
        }
        // They are named from left to right, and defined from right to left.
        let stem = draft.name(head).clone();
        let links: Vec<_> = front.iter().map(|&item| (item, draft.fresh_indexed(&stem))).collect();
        for (item, link) in links.into_iter().rev() {
            draft.set(link, [vec![item, rest]])?;
            self.0.insert([item, rest], link);
            rest = Item::Variable(link);
        }
        Ok(rest)
    }
}
