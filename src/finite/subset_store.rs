//! The DFA of an NFA, built on demand: each ε-closed subset is stored once and numbered.
//!
//! All subsets live in one arena. For a small NFA a subset is a bit mask, and a move is one OR
//! with the target's precomputed closure. For a large one it is a sorted list, because such
//! subsets are mostly sparse.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use rustc_hash::FxBuildHasher;

use super::{Nfa, StateId, StateSet};
use crate::base::{Budget, Result};

const MOST_STATES_FOR_MASKS: usize = 512;

pub struct SubsetStore<'a> {
    nfa: &'a Nfa,
    budget: &'a Budget<'a>,
    /// For masks: each state's ε-closure.
    closures: Option<Vec<Vec<u32>>>,
    arena: Arena,
    accepting: Vec<bool>,
    /// Scratch: the next subset on each symbol.
    targets: Vec<Vec<u32>>,
    scratch: StateSet,
}

impl<'a> SubsetStore<'a> {
    /// The number of the subset that a run begins in.
    pub fn start() -> StateId {
        StateId::new(0)
    }

    pub fn new(nfa: &'a Nfa, budget: &'a Budget<'a>) -> Result<Self> {
        let mut scratch = StateSet::new(nfa.state_count());
        let mut closed = |states: &[StateId], as_mask: bool| {
            let mut cells: Vec<u32> = states.iter().map(|state| state.index() as u32).collect();
            close_list(nfa, &mut cells, &mut scratch);
            if as_mask { mask_of(&cells, nfa.state_count()) } else { cells }
        };
        let masks = nfa.state_count() <= MOST_STATES_FOR_MASKS;
        let closures = masks.then(|| nfa.states().map(|state| closed(&[state], true)).collect());
        let start = closed(nfa.starts(), masks);

        let mut arena = Arena { cells: Vec::new(), bounds: vec![0], index: HashTable::new() };
        arena.intern(&start);
        let targets = vec![Vec::new(); nfa.alphabet().len()];
        let mut store =
            Self { nfa, budget, closures, arena, accepting: Vec::new(), targets, scratch };
        store.admit(Self::start())?;
        Ok(store)
    }

    /// How many subsets have been met so far.
    pub fn count(&self) -> usize {
        self.accepting.len()
    }

    pub fn is_accepting(&self, subset: StateId) -> bool {
        self.accepting[subset.index()]
    }

    /// The NFA's states in a subset, in order.
    pub fn members(&self, subset: StateId) -> Vec<StateId> {
        let mut members = Vec::new();
        visit(self.arena.get(subset), self.closures.is_some(), |state| members.push(state));
        members
    }

    /// Appends to `row` the subset that follows on each symbol, numbering any new ones.
    pub fn successors(&mut self, subset: StateId, row: &mut Vec<StateId>) -> Result<()> {
        self.gather_targets(subset);
        for symbol in 0..self.targets.len() {
            if self.closures.is_none() {
                close_list(self.nfa, &mut self.targets[symbol], &mut self.scratch);
            }
            let target = self.arena.intern(&self.targets[symbol]);
            if target.index() == self.count() {
                self.admit(target)?;
            }
            row.push(target);
        }
        Ok(())
    }

    fn gather_targets(&mut self, subset: StateId) {
        let cells = self.arena.get(subset);
        let blank = if self.closures.is_some() { cells.len() } else { 0 };
        for target in &mut self.targets {
            target.clear();
            target.resize(blank, 0);
        }
        visit(cells, self.closures.is_some(), |state| {
            for step in self.nfa.moves_from(state) {
                let Some(symbol) = step.on else { continue };
                let target = &mut self.targets[symbol.index()];
                match &self.closures {
                    Some(closures) => {
                        let words = target.iter_mut().zip(&closures[step.to.index()]);
                        words.for_each(|(word, more)| *word |= more);
                    }
                    None => target.push(step.to.index() as u32),
                }
            }
        });
    }

    fn admit(&mut self, subset: StateId) -> Result<()> {
        let mut accepting = false;
        let cells = self.arena.get(subset);
        visit(cells, self.closures.is_some(), |state| accepting |= self.nfa.is_accepting(state));
        self.accepting.push(accepting);
        self.budget.check_states(self.count())?;
        self.budget.check_cells(self.arena.cells.len() + self.count() * self.targets.len())
    }
}

/// Turns a list of states into its sorted ε-closure.
fn close_list(nfa: &Nfa, list: &mut Vec<u32>, scratch: &mut StateSet) {
    scratch.clear();
    scratch.extend(list.drain(..).map(|index| StateId::new(index as usize)));
    scratch.epsilon_closure(nfa, |_| {});
    list.extend(scratch.members().iter().map(|state| state.index() as u32));
    list.sort_unstable();
}

fn mask_of(list: &[u32], state_count: usize) -> Vec<u32> {
    let mut mask = vec![0; state_count.div_ceil(32)];
    list.iter().for_each(|&state| mask[state as usize / 32] |= 1 << (state % 32));
    mask
}

#[inline]
fn visit(cells: &[u32], is_mask: bool, mut each: impl FnMut(StateId)) {
    if !is_mask {
        return cells.iter().for_each(|&index| each(StateId::new(index as usize)));
    }
    for (place, &word) in cells.iter().enumerate() {
        let mut rest = word;
        while rest != 0 {
            each(StateId::new(place * 32 + rest.trailing_zeros() as usize));
            rest &= rest - 1;
        }
    }
}

/// Distinct slices, stored end to end and numbered in order of arrival.
struct Arena {
    cells: Vec<u32>,
    bounds: Vec<usize>,
    index: HashTable<StateId>,
}

impl Arena {
    #[inline]
    fn get(&self, id: StateId) -> &[u32] {
        &self.cells[self.bounds[id.index()]..self.bounds[id.index() + 1]]
    }

    #[inline]
    fn intern(&mut self, slice: &[u32]) -> StateId {
        let Self { cells, bounds, index } = self;
        let get = |id: &StateId| &cells[bounds[id.index()]..bounds[id.index() + 1]];
        let hash = |slice: &[u32]| FxBuildHasher.hash_one(slice);
        match index.entry(hash(slice), |id| get(id) == slice, |id| hash(get(id))) {
            Entry::Occupied(entry) => *entry.get(),
            Entry::Vacant(entry) => {
                let id = *entry.insert(StateId::new(bounds.len() - 1)).get();
                cells.extend_from_slice(slice);
                bounds.push(cells.len());
                id
            }
        }
    }
}
