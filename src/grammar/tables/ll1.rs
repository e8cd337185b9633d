//! The LL(1) table, in time O(size of the grammar × terminals), and the predictive parser that it
//! drives, in time linear in the size of the tree.

use std::collections::BTreeMap;

use super::run::Situations;
use super::{Cells, Conflicts, Ending, Lookahead, Lookaheads, Outcome};
use crate::base::{Budget, Input, Observer, Result};
use crate::grammar::{Grammar, Item, Variable};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Entry {
    pub rule: usize,
    /// Whether the lookahead cannot begin the right side, but follows it when that derives ε.
    pub is_by_follow: bool,
}

pub struct Table<'g> {
    grammar: &'g Grammar,
    pub cells: Cells<Variable, Entry>,
}

/// Where the parser stands, and what it does there.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    /// The top is last.
    pub stack: Vec<Item>,
    pub position: usize,
    pub action: Action,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Expand(usize),
    Match,
    End(Ending),
}

impl<'g> Table<'g> {
    pub fn new(grammar: &'g Grammar, sets: &Lookaheads, budget: &Budget) -> Result<Self> {
        budget.check_cells(grammar.rules().len().saturating_mul(grammar.terminals().len() + 1))?;
        let mut cells = BTreeMap::<_, Vec<_>>::new();
        for (rule, (head, right)) in grammar.productions().enumerate() {
            let first = sets.first_of(right);
            let follow = sets.follow(head).difference(&first.terminals);
            for &next in first.terminals.iter().chain(follow.filter(|_| first.has_epsilon)) {
                let entry = Entry { rule, is_by_follow: !first.terminals.contains(&next) };
                cells.entry((head, next)).or_default().push(entry);
            }
        }
        Ok(Self { grammar, cells: Cells(cells) })
    }

    pub fn parse(
        &self,
        word: &[Input],
        conflicts: Conflicts,
        budget: &Budget,
        observer: &mut impl Observer<Step>,
    ) -> Result<Outcome> {
        let mut stack = vec![Item::Variable(self.grammar.start())];
        let (mut position, mut moves, mut has_chosen) = (0, 0, false);
        let mut situations = Situations::new();
        loop {
            let action = match (stack.last(), Lookahead::at(word, position)) {
                (None, Some(Lookahead::End)) => Action::End(Ending::Accepted),
                (Some(&Item::Terminal(top)), Some(Lookahead::Terminal(next))) if top == next => {
                    Action::Match
                }
                (Some(&Item::Variable(top)), Some(next)) => match self.cells.at(top, next) {
                    [] => Action::End(Ending::Stuck),
                    [_, _, ..] if conflicts == Conflicts::Stop => Action::End(Ending::Conflict),
                    _ if situations.repeats(top, stack.len()) => Action::End(Ending::Circling),
                    [first, others @ ..] => {
                        has_chosen |= !others.is_empty();
                        Action::Expand(first.rule)
                    }
                },
                _ => Action::End(Ending::Stuck),
            };
            observer.observe(|| Step { stack: stack.clone(), position, action });
            stack.pop();
            match action {
                Action::Expand(rule) => stack.extend(self.grammar.rules()[rule].right.iter().rev()),
                Action::Match => (position, situations) = (position + 1, Situations::new()),
                Action::End(ending) => return Ok(Outcome { ending, has_chosen }),
            }
            moves += 1;
            budget.check_steps(moves)?;
            budget.check_cells(stack.len())?;
        }
    }
}
