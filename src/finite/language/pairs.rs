//! Inclusion both ways between two DFAs as it is done by hand: list the pairs of states that one
//! word leads to, breadth first, and look for pairs in which just one accepts. O(|Σ| n₁ n₂) pairs
//! are looked at, and each keeps its word.

use super::{Word, only_move};
use crate::base::{Budget, Observer, Result, Symbol};
use crate::finite::{Nfa, StateId};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pair {
    /// `None` once a machine has met a missing move.
    pub states: [Option<StateId>; 2],
    pub accepting: [bool; 2],
    /// The first word that leads here.
    pub word: Word,
}

/// One cell of the table. Pairs are numbered in order of discovery.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Step {
    pub from: usize,
    pub on: Symbol,
    pub to: usize,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct PairTable {
    pub pairs: Vec<Pair>,
    /// For each machine, the first pair in which it alone accepts.
    pub witnesses: [Option<usize>; 2],
}

/// The machines are deterministic and share an alphabet. The table stops at the second witness.
pub fn pair_table(
    dfas: [&Nfa; 2],
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<PairTable> {
    let mut table = PairTable::default();
    let starts = dfas.map(|dfa| dfa.starts().first().copied());
    table.add(dfas, starts, Word::new());
    let mut numbers = rustc_hash::FxHashMap::from_iter([(starts, 0)]);
    let mut from = 0;
    while let Some(Pair { states, word, .. }) = table.pairs.get(from).cloned() {
        for on in dfas[0].alphabet().symbols() {
            let next = [0, 1].map(|side| Some(only_move(dfas[side], states[side]?, on)?.to));
            let add = || table.add(dfas, next, [&word[..], &[on]].concat());
            let to = *numbers.entry(next).or_insert_with(add);
            budget.check_states(numbers.len())?;
            observer.observe(|| Step { from, on, to });
            if !table.witnesses.contains(&None) {
                return Ok(table);
            }
        }
        from += 1;
    }
    Ok(table)
}

impl PairTable {
    fn add(&mut self, dfas: [&Nfa; 2], states: [Option<StateId>; 2], word: Word) -> usize {
        let number = self.pairs.len();
        let accepting = [0, 1].map(|side| states[side].is_some_and(|s| dfas[side].is_accepting(s)));
        if accepting[0] != accepting[1] {
            self.witnesses[usize::from(accepting[1])].get_or_insert(number);
        }
        self.pairs.push(Pair { states, accepting, word });
        number
    }
}
