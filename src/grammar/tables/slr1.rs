//! The SLR(1) table, in time O(items × terminals), and the shift-reduce parser that it drives, in
//! time linear in the size of the tree. The goto part of the table is the automaton itself.

use std::collections::BTreeMap;

use super::lr0::{Automaton, START_RULE};
use super::run::Situations;
use super::{Cells, Conflicts, Ending, Lookahead, Lookaheads, Outcome};
use crate::base::{Budget, Input, Observer, Result};
use crate::grammar::Item;

/// In the order in which a conflict is resolved.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Entry {
    /// To this state.
    Shift(usize),
    Accept,
    /// By this rule.
    Reduce(usize),
}

pub struct Table<'a> {
    automaton: &'a Automaton,
    pub cells: Cells<usize, Entry>,
}

/// Where the parser stands, and what it does there.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    /// Above state 0: each symbol, with the state that it led to.
    pub stack: Vec<(Item, usize)>,
    pub position: usize,
    pub action: Action,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Shift {
        on: Item,
        to: usize,
    },
    /// Popping the right side uncovers the state `from`.
    Reduce {
        rule: usize,
        from: usize,
        to: usize,
    },
    End(Ending),
}

impl<'a> Table<'a> {
    /// `sets` are those of the automaton's grammar.
    pub fn new(automaton: &'a Automaton, sets: &Lookaheads, budget: &Budget) -> Result<Self> {
        let (mut cells, mut size) = (BTreeMap::<_, Vec<_>>::new(), 0);
        for (number, state) in automaton.states.iter().enumerate() {
            let shifts = state.moves.iter().filter_map(|&(on, to)| {
                Some((Lookahead::Terminal(on.terminal()?), Entry::Shift(to)))
            });
            let reductions = automaton.completed(number).flat_map(|rule| {
                let entry = if rule == START_RULE { Entry::Accept } else { Entry::Reduce(rule) };
                sets.follow(automaton.grammar.head(rule)).iter().map(move |&next| (next, entry))
            });
            for (next, entry) in shifts.chain(reductions) {
                cells.entry((number, next)).or_default().push(entry);
                size += 1;
                budget.check_cells(size)?;
            }
        }
        cells.values_mut().for_each(|entries| entries.sort_unstable());
        Ok(Self { automaton, cells: Cells(cells) })
    }

    pub fn parse(
        &self,
        word: &[Input],
        conflicts: Conflicts,
        budget: &Budget,
        observer: &mut impl Observer<Step>,
    ) -> Result<Outcome> {
        let grammar = &self.automaton.grammar;
        let (mut stack, mut situations) = (Vec::new(), Situations::new());
        let (mut position, mut moves, mut has_chosen) = (0, 0, false);
        loop {
            let next = Lookahead::at(word, position);
            let entries = next.map_or(&[][..], |next| self.cells.at(top(&stack), next));
            let action = match (entries, next) {
                ([_, _, ..], _) if conflicts == Conflicts::Stop => Action::End(Ending::Conflict),
                ([Entry::Accept, ..], _) => Action::End(Ending::Accepted),
                (&[Entry::Shift(to), ..], Some(Lookahead::Terminal(on))) => {
                    Action::Shift { on: Item::Terminal(on), to }
                }
                (&[Entry::Reduce(rule), ..], _) => self.reduce(rule, &stack, &mut situations),
                _ => Action::End(Ending::Stuck),
            };
            has_chosen |= entries.len() > 1 && conflicts == Conflicts::Resolve;
            observer.observe(|| Step { stack: stack.clone(), position, action });
            match action {
                Action::Shift { on, to } => {
                    stack.push((on, to));
                    (position, situations) = (position + 1, Situations::new());
                }
                Action::Reduce { rule, to, .. } => {
                    stack.truncate(stack.len() - grammar.rules()[rule].right.len());
                    stack.push((Item::Variable(grammar.head(rule)), to));
                }
                Action::End(ending) => return Ok(Outcome { ending, has_chosen }),
            }
            moves += 1;
            budget.check_steps(moves)?;
        }
    }

    fn reduce(
        &self,
        rule: usize,
        stack: &[(Item, usize)],
        situations: &mut Situations<[usize; 2]>,
    ) -> Action {
        let Automaton { grammar, states } = self.automaton;
        let height = stack.len() - grammar.rules()[rule].right.len();
        let from = top(&stack[..height]);
        let to = states[from].target(Item::Variable(grammar.head(rule)));
        let to = to.expect("the state that began a rule has a move on its left side");
        if situations.repeats([from, to], height) {
            Action::End(Ending::Circling)
        } else {
            Action::Reduce { rule, from, to }
        }
    }
}

/// The state that the parser is in.
pub fn top(stack: &[(Item, usize)]) -> usize {
    stack.last().map_or(0, |&(_, state)| state)
}
