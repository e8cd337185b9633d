//! The form that the triple construction needs: one start state, acceptance by empty stack, and
//! moves that each pop exactly one symbol. O(size · |Γ|).

use std::slice;

use super::{Acceptance, Action, Move, Pda, acceptance};
use crate::base::{Budget, Namer, Result, Silent};

impl Pda {
    /// For a machine with one stack.
    pub fn is_normal(&self) -> bool {
        self.needs_no_new_bottom() && self.moves.iter().all(|step| step.actions[0].pop.len() == 1)
    }

    /// A move that pops nothing could be taken on the empty stack, and a normal one cannot.
    fn needs_no_new_bottom(&self) -> bool {
        self.acceptance == Acceptance::EmptyStack
            && self.bottom.is_some()
            && self.starts.len() == 1
            && self.moves.iter().all(|step| !step.actions[0].pop.is_empty())
    }

    pub(super) fn normalized(&self, budget: &Budget) -> Result<Self> {
        let mut pda = match self.needs_no_new_bottom() {
            true => self.clone(),
            false => acceptance::convert(self, Acceptance::EmptyStack, &mut Silent),
        };
        let (symbols, mut names) = (pda.stack_alphabet(), Namer::besides(&pda.names));
        let mut size = 0;
        for Move { mut from, mut read, actions, to } in std::mem::take(&mut pda.moves) {
            let Action { pop, push, .. } = &actions[0];
            let Some((last, above)) = pop.split_last() else {
                size += symbols.len() * (1 + push.len() + read.len());
                budget.check_moves(size)?;
                for top in symbols.names().iter().map(slice::from_ref) {
                    pda.add_move(from, &read, top, &[push, top].concat(), to);
                }
                continue;
            };
            for symbol in above {
                let between = pda.add_state(names.numbered("m"));
                pda.add_move(
                    from,
                    &std::mem::take(&mut read),
                    slice::from_ref(symbol),
                    &[],
                    between,
                );
                from = between;
            }
            pda.add_move(from, &read, slice::from_ref(last), push, to);
        }
        Ok(pda)
    }

    /// For a normal machine: the same, with no move that pushes more than two symbols.
    pub(super) fn with_short_pushes(mut self) -> Self {
        let mut names = Namer::besides(&self.names);
        for Move { mut from, mut read, actions, to } in std::mem::take(&mut self.moves) {
            let (mut pop, mut push) = (&actions[0].pop[..], &actions[0].push[..]);
            while push.len() > 2 {
                let (between, lowest) = (self.add_state(names.numbered("n")), push.len() - 2);
                self.add_move(from, &std::mem::take(&mut read), pop, &push[lowest..], between);
                (from, pop, push) = (between, &push[lowest..=lowest], &push[..=lowest]);
            }
            self.add_move(from, &read, pop, push, to);
        }
        self
    }
}
