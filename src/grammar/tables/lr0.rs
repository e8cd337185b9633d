//! The LR(0) automaton: the sets of items that a shift-reduce parser can be in. A state takes time
//! linear in the size of the grammar, and there can be exponentially many.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::{Budget, Observer, Result};
use crate::grammar::transform::naming::Names;
use crate::grammar::{Grammar, Item, Name, Rule};

/// The rule S′ → S that is put before the others, which so count from 1.
pub const START_RULE: usize = 0;

/// An item: a rule with a dot in its right side.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Dotted {
    pub rule: usize,
    /// The symbols before the dot.
    pub dot: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct State {
    /// The kernel, and then what the closure adds.
    pub items: Vec<Dotted>,
    pub kernel_size: usize,
    pub moves: Vec<(Item, usize)>,
}

pub struct Automaton {
    /// With [`START_RULE`]. Symbols and rules are numbered as in this grammar.
    pub grammar: Grammar,
    /// The first is the start.
    pub states: Vec<State>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Step {
    pub from: usize,
    pub on: Item,
    pub to: usize,
    pub is_new: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Conflict {
    ShiftReduce,
    ReduceReduce,
}

impl Dotted {
    pub fn next(self, grammar: &Grammar) -> Option<Item> {
        grammar.rules()[self.rule].right.get(self.dot).copied()
    }
}

impl Automaton {
    pub fn new(
        given: &Grammar,
        budget: &Budget,
        observer: &mut impl Observer<Step>,
    ) -> Result<Self> {
        let grammar = augmented(given);
        let mut rules_of = vec![Vec::new(); grammar.variables().len()];
        (0..grammar.rules().len()).for_each(|rule| rules_of[grammar.head(rule).index()].push(rule));

        let first = vec![Dotted { rule: START_RULE, dot: 0 }];
        let mut numbers = FxHashMap::from_iter([(first.clone(), 0)]);
        let mut states = vec![State::closing(first, &grammar, &rules_of)];
        let (mut from, mut size) = (0, 0);
        while from < states.len() {
            for (on, kernel) in states[from].successors(&grammar) {
                let unused = states.len();
                let to = *numbers.entry(kernel.clone()).or_insert(unused);
                if to == unused {
                    states.push(State::closing(kernel, &grammar, &rules_of));
                    size += states[to].items.len();
                    budget.check_states(states.len())?;
                    budget.check_cells(size)?;
                }
                states[from].moves.push((on, to));
                observer.observe(|| Step { from, on, to, is_new: to == unused });
            }
            from += 1;
        }
        Ok(Self { grammar, states })
    }

    /// The rules that are complete in a state.
    pub fn completed(&self, state: usize) -> impl Iterator<Item = usize> {
        let items = self.states[state].items.iter();
        items.filter(|item| item.next(&self.grammar).is_none()).map(|item| item.rule)
    }

    /// What keeps a parser with no lookahead from deciding. It does see the end of the input, so
    /// accepting clashes with no shift.
    pub fn conflict(&self, state: usize) -> Option<Conflict> {
        let shifts = self.states[state].moves.iter().any(|(on, _)| on.terminal().is_some());
        if shifts && self.completed(state).any(|rule| rule != START_RULE) {
            return Some(Conflict::ShiftReduce);
        }
        self.completed(state).nth(1).map(|_| Conflict::ReduceReduce)
    }
}

impl State {
    pub fn target(&self, on: Item) -> Option<usize> {
        self.moves.iter().find(|&&(item, _)| item == on).map(|&(_, to)| to)
    }

    fn closing(mut items: Vec<Dotted>, grammar: &Grammar, rules_of: &[Vec<usize>]) -> Self {
        let (kernel_size, mut opened, mut next) = (items.len(), FxHashSet::default(), 0);
        while let Some(item) = items.get(next) {
            if let Some(Item::Variable(variable)) = item.next(grammar)
                && opened.insert(variable)
            {
                items
                    .extend(rules_of[variable.index()].iter().map(|&rule| Dotted { rule, dot: 0 }));
            }
            next += 1;
        }
        Self { items, kernel_size, moves: Vec::new() }
    }

    /// The sorted kernel for each symbol after a dot, in the order of the items.
    fn successors(&self, grammar: &Grammar) -> Vec<(Item, Vec<Dotted>)> {
        let (mut kernels, mut places) = (Vec::new(), FxHashMap::default());
        for &item in &self.items {
            let Some(on) = item.next(grammar) else { continue };
            let place = *places.entry(on).or_insert_with(|| {
                kernels.push((on, Vec::new()));
                kernels.len() - 1
            });
            kernels[place].1.push(Dotted { dot: item.dot + 1, ..item });
        }
        kernels.iter_mut().for_each(|(_, kernel)| kernel.sort_unstable());
        kernels
    }
}

fn augmented(grammar: &Grammar) -> Grammar {
    let mut names = Names::default();
    grammar.variables().iter().for_each(|name| names.reserve(name));
    let old = &grammar.variables()[grammar.start().index()];
    let new = names.like(old);
    let first = Rule { left: vec![new.clone()], right: vec![old.clone()] };
    let first = first.map(|name| Name::Variable(name.clone()));
    let others = grammar.rules().iter().map(|rule| rule.map(|&item| grammar.name(item)));
    Grammar::new(&new, &[first].into_iter().chain(others).collect::<Vec<_>>())
}
