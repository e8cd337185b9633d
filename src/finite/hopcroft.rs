//! The classes of equivalent states of a DFA, by Hopcroft's algorithm in O(|Σ| n log n).
//! It reports no steps: table filling and refinement are the methods to watch, and they test it.

use super::{Dfa, Partition, StateId};

pub fn equivalent_states(dfa: &Dfa) -> Partition {
    let sources = Sources::of(dfa);
    let mut blocks = Blocks::single(dfa.state_count());
    dfa.states().filter(|&state| dfa.is_accepting(state)).for_each(|state| blocks.mark(state));
    blocks.split_marked();

    // A split gives its smaller half the new number, so every block but the first must serve once
    // as a splitter, and the numbers themselves are the queue.
    let mut splitter = Vec::new();
    let mut next = 1;
    while next < blocks.ranges.len() {
        blocks.members(next).clone_into(&mut splitter);
        for symbol in 0..dfa.alphabet().len() {
            for &target in &splitter {
                sources.leading_to(target, symbol).iter().for_each(|&state| blocks.mark(state));
            }
            blocks.split_marked();
        }
        next += 1;
    }
    Partition::by_key(blocks.block_of)
}

/// The transition table, inverted.
struct Sources {
    width: usize,
    first: Vec<u32>,
    states: Vec<StateId>,
}

impl Sources {
    fn of(dfa: &Dfa) -> Self {
        let width = dfa.alphabet().len();
        let slots = |from| dfa.row(from).iter().enumerate().map(|(on, to)| to.index() * width + on);
        let mut first = vec![0u32; dfa.state_count() * width + 1];
        dfa.states().flat_map(slots).for_each(|slot| first[slot] += 1);
        for slot in 1..first.len() {
            first[slot] += first[slot - 1];
        }
        let mut states = vec![StateId::new(0); dfa.state_count() * width];
        for from in dfa.states() {
            for slot in slots(from) {
                first[slot] -= 1;
                states[first[slot] as usize] = from;
            }
        }
        Self { width, first, states }
    }

    fn leading_to(&self, target: StateId, symbol: usize) -> &[StateId] {
        let slot = target.index() * self.width + symbol;
        &self.states[self.first[slot] as usize..self.first[slot + 1] as usize]
    }
}

/// A block's stretch of `Blocks::order`. Its marked states come first, up to `unmarked`.
#[derive(Clone, Copy)]
struct Range {
    start: u32,
    unmarked: u32,
    end: u32,
}

impl Range {
    fn new(start: u32, end: u32) -> Self {
        Self { start, unmarked: start, end }
    }
}

/// A partition that splits in time of the states marked.
struct Blocks {
    order: Vec<StateId>,
    place_of: Vec<u32>,
    block_of: Vec<u32>,
    ranges: Vec<Range>,
    touched: Vec<u32>,
}

impl Blocks {
    fn single(count: usize) -> Self {
        Self {
            order: StateId::all(count).collect(),
            place_of: (0..count as u32).collect(),
            block_of: vec![0; count],
            ranges: vec![Range::new(0, count as u32)],
            touched: Vec::new(),
        }
    }

    fn members(&self, block: usize) -> &[StateId] {
        &self.order[self.ranges[block].start as usize..self.ranges[block].end as usize]
    }

    /// A state has one move on a symbol, so it is never marked twice between splits.
    fn mark(&mut self, state: StateId) {
        let block = self.block_of[state.index()];
        let range = &mut self.ranges[block as usize];
        if range.unmarked == range.start {
            self.touched.push(block);
        }
        let (from, to) = (self.place_of[state.index()], range.unmarked);
        range.unmarked += 1;
        self.place_of.swap(state.index(), self.order[to as usize].index());
        self.order.swap(from as usize, to as usize);
    }

    fn split_marked(&mut self) {
        while let Some(block) = self.touched.pop() {
            let Range { start, unmarked, end } = self.ranges[block as usize];
            let (mut smaller, mut larger) =
                (Range::new(start, unmarked), Range::new(unmarked, end));
            if unmarked - start > end - unmarked {
                std::mem::swap(&mut smaller, &mut larger);
            }
            self.ranges[block as usize] = larger;
            if smaller.start < smaller.end {
                for state in &self.order[smaller.start as usize..smaller.end as usize] {
                    self.block_of[state.index()] = self.ranges.len() as u32;
                }
                self.ranges.push(smaller);
            }
        }
    }
}
