//! The first words of an NFA's language, in O(m log m) for each symbol listed or length skipped.
//!
//! Layer k holds the states that accept some word of exactly k symbols. A search for the words of
//! one length keeps within the layers, so every branch that it takes ends in a word.

use super::Word;
use crate::base::{Budget, Result};
use crate::finite::{Nfa, StateId, StateSet};

/// Of at least `length` symbols. Fewer than `count` only if the language has no more.
pub fn first_words(nfa: &Nfa, length: usize, count: usize, budget: &Budget) -> Result<Vec<Word>> {
    let (reversed, reachable) = (nfa.reversed(), nfa.reachable());
    let set = StateSet::new(nfa.state_count());
    let mut search = Search { nfa, budget, layers: Vec::new(), words: Vec::new(), set, work: 0 };
    let mut seeds = reversed.starts().to_vec();
    while search.words.len() < count {
        let mut layer = search.closure(&reversed, seeds)?;
        layer.retain(|&state| reachable.contains(state));
        if layer.is_empty() {
            break;
        }
        let moves = layer.iter().flat_map(|&state| reversed.moves_from(state));
        seeds = moves.filter(|step| step.on.is_some()).map(|step| step.to).collect();
        search.layers.push(layer);
        if search.layers.len() > length {
            search.list_words(search.layers.len() - 1, count)?;
        }
    }
    Ok(search.words)
}

struct Search<'a> {
    nfa: &'a Nfa,
    budget: &'a Budget<'a>,
    /// Each is sorted.
    layers: Vec<Vec<StateId>>,
    words: Vec<Word>,
    set: StateSet,
    work: usize,
}

impl Search<'_> {
    /// Adds the words of one length, until there are `count` in all.
    fn list_words(&mut self, length: usize, count: usize) -> Result<()> {
        let mut word = Word::new();
        // A branch keeps so much of the word, adds a symbol, and then is in these states.
        let mut branches = vec![(0, None, self.nfa.starts().to_vec())];
        while let Some((kept, symbol, states)) = branches.pop().filter(|_| self.words.len() < count)
        {
            word.truncate(kept);
            word.extend(symbol);
            let states = self.closure(self.nfa, states)?;
            if word.len() == length {
                if states.iter().any(|&state| self.nfa.is_accepting(state)) {
                    self.spend(length)?;
                    self.words.push(word.clone());
                }
                continue;
            }
            let layer = &self.layers[length - word.len() - 1];
            let moves = states.iter().flat_map(|&state| self.nfa.moves_from(state));
            let onward = moves.filter(|m| m.on.is_some() && layer.binary_search(&m.to).is_ok());
            let mut onward: Vec<_> = onward.collect();
            onward.sort_unstable_by_key(|step| step.on);
            for alike in onward.chunk_by(|a, b| a.on == b.on).rev() {
                branches.push((word.len(), alike[0].on, alike.iter().map(|m| m.to).collect()));
            }
        }
        Ok(())
    }

    /// The ε-closure, sorted. It is paid for with the moves that the caller will look at.
    fn closure(&mut self, nfa: &Nfa, states: Vec<StateId>) -> Result<Vec<StateId>> {
        self.set.clear();
        self.set.extend(states);
        self.set.epsilon_closure(nfa, |_| {});
        let closed = self.set.sorted();
        self.spend(closed.iter().map(|&state| 1 + nfa.moves_from(state).len()).sum())?;
        Ok(closed)
    }

    fn spend(&mut self, work: usize) -> Result<()> {
        self.work += work;
        self.budget.check_cells(self.work)
    }
}
