//! A two-way automaton's DFA, by Shepherdson's method, in O(n × moves) for each move of the DFA.
//!
//! All that the rest of the tape can learn of a prefix is how the head comes out of it: the first
//! time, and after going back in, in each state. Those finitely many tables are the DFA's states.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Direction, Square, TwoWay};
use crate::base::{Budget, Error, Observer, Result, grouped};
use crate::finite::{Move, Nfa, StateId, StateSet};

/// What can come of the head's being inside a prefix.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Exit {
    Accepts,
    /// The states in which it can step off the prefix to the right. With none, it never does.
    States(Vec<StateId>),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Table {
    /// From the start of the run.
    pub first: Exit,
    /// From the prefix's last square, in each of the [`returning`] states. Empty when `first`
    /// settles every word already, so that all such prefixes share a table.
    pub back: Vec<Exit>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// The table of the DFA's next state, which the step after this one leads to.
    Found(Table),
    Start,
    Move(Move),
}

/// The states in which the head can move left, in order.
pub fn returning(machine: &TwoWay) -> Vec<StateId> {
    let leftwards = machine.moves.all().iter().filter(|step| step.effect == Direction::Left);
    let mut states = StateSet::new(machine.accepting.len());
    states.extend(leftwards.map(|step| step.to));
    states.sorted()
}

/// The result is deterministic and complete, and starts in its first state.
pub fn to_dfa(
    machine: &TwoWay,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Nfa> {
    let visited = StateSet::new(machine.accepting.len());
    let mut walker = Walker { machine, returning: returning(machine), visited, steps: 0, budget };
    let before_tape = Table { first: Exit::States(machine.starts.clone()), back: Vec::new() };
    let start = Rc::new(walker.extend(&before_tape, Square::LeftEnd)?);
    observer.observe(|| Step::Found(Table::clone(&start)));
    observer.observe(|| Step::Start);

    let mut numbers = FxHashMap::from_iter([(start.clone(), StateId::new(0))]);
    let mut tables = vec![start];
    let (mut accepting, mut moves, mut cells) = (Vec::new(), Vec::new(), 0);
    while let Some(table) = tables.get(accepting.len()).cloned() {
        let from = StateId::new(accepting.len());
        accepting.push(walker.first_exit(&table, Square::RightEnd)? == Exit::Accepts);
        for symbol in machine.alphabet.symbols() {
            let longer = Rc::new(walker.extend(&table, Square::Symbol(symbol))?);
            let new = StateId::new(tables.len());
            let to = *numbers.entry(longer.clone()).or_insert(new);
            if to == new {
                observer.observe(|| Step::Found(Table::clone(&longer)));
                cells += longer.cells();
                tables.push(longer);
                budget.check_states(tables.len())?;
            }
            let step = Move { from, on: Some(symbol), to };
            observer.observe(|| Step::Move(step));
            moves.push(step);
            budget.check_cells(cells + moves.len())?;
        }
    }
    Ok(Nfa::new(machine.alphabet.clone(), vec![StateId::new(0)], accepting, moves))
}

impl Table {
    /// Its size, in entries of a DFA's table.
    fn cells(&self) -> usize {
        let cells = |exit: &Exit| match exit {
            Exit::Accepts => 6,
            Exit::States(states) => 6 + states.len(),
        };
        self.back.iter().chain([&self.first]).map(cells).sum()
    }
}

struct Walker<'a> {
    machine: &'a TwoWay,
    returning: Vec<StateId>,
    /// The states in which the head has been on the new square.
    visited: StateSet,
    steps: u64,
    budget: &'a Budget<'a>,
}

impl Walker<'_> {
    /// The table of a prefix with one more square.
    fn extend(&mut self, prefix: &Table, square: Square) -> Result<Table> {
        let first = self.first_exit(prefix, square)?;
        let is_open = matches!(&first, Exit::States(states) if !states.is_empty());
        let rows = if is_open { self.returning.clone() } else { Vec::new() };
        let back = rows.into_iter().map(|state| self.exit(prefix, square, &[state]));
        Ok(Table { first, back: back.collect::<Result<_>>()? })
    }

    fn first_exit(&mut self, prefix: &Table, square: Square) -> Result<Exit> {
        match &prefix.first {
            Exit::Accepts => Ok(Exit::Accepts),
            Exit::States(states) => self.exit(prefix, square, states),
        }
    }

    /// What comes of being on `square`, just after `prefix`, in one of `states`.
    fn exit(&mut self, prefix: &Table, square: Square, states: &[StateId]) -> Result<Exit> {
        if self.steps > self.budget.max_steps {
            let most = grouped(self.budget.max_steps as usize);
            return Err(Error::limit(format!("This needs more than the limit of {most} steps.")));
        }
        self.visited.clear();
        self.visited.extend(states.iter().copied());
        let mut exits = Vec::new();
        let mut next = 0;
        while let Some(&state) = self.visited.members().get(next) {
            let moves = self.machine.moves.on(state, square);
            let accepts = |state: StateId| self.machine.accepting[state.index()];
            if accepts(state) || moves.iter().any(|step| accepts(step.to)) {
                return Ok(Exit::Accepts);
            }
            self.steps += 1 + moves.len() as u64;
            for step in moves {
                match step.effect {
                    Direction::Right => exits.push(step.to),
                    Direction::Stay => self.visited.extend([step.to]),
                    Direction::Left => {
                        let row = self.returning.partition_point(|&state| state < step.to);
                        let Exit::States(back) = &prefix.back[row] else {
                            return Ok(Exit::Accepts);
                        };
                        self.steps += back.len() as u64;
                        self.visited.extend(back.iter().copied());
                    }
                }
            }
            next += 1;
        }
        exits.sort_unstable();
        exits.dedup();
        Ok(Exit::States(exits))
    }
}
