//! Finds two moves that can both be taken in one configuration.
//!
//! They leave the same state, and in what they read and in what they pop from each stack, one
//! string starts the other. Only moves that agree on the first symbol read and on the top of the
//! first stack are compared, so it takes O(m · k) for m moves, of which at most k agree so.

use rustc_hash::FxHashMap;

use super::{Action, Move, Program};
use crate::base::Symbol;
use crate::finite::StateId;

/// Which moves to look up, by how one of their strings starts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Start {
    Any,
    With(Option<Symbol>),
}

/// Two moves of the state that clash, if any do, by their places in [`Program::moves`].
pub fn clash_in(program: &Program, state: StateId) -> Option<[usize; 2]> {
    let mut earlier: FxHashMap<(Start, Start), Vec<usize>> = FxHashMap::default();
    program.moves_from(state).iter().find_map(|&later| {
        let step = &program.moves[later];
        let firsts = [&step.read, &step.actions[0].pop].map(|string| string.first().copied());
        let fitting = firsts
            .map(|first| [first.map_or(Start::Any, |_| Start::With(None)), Start::With(first)]);
        let rivals = pairs(fitting).filter_map(|key| earlier.get(&key)).flatten().copied();
        let found = rivals.filter(|&rival| clash(&program.moves[rival], step)).min();
        for key in pairs(firsts.map(|first| [Start::Any, Start::With(first)])) {
            earlier.entry(key).or_default().push(later);
        }
        Some([found?, later])
    })
}

fn pairs([reads, tops]: [[Start; 2]; 2]) -> impl Iterator<Item = (Start, Start)> {
    reads.into_iter().flat_map(move |read| tops.map(|top| (read, top)))
}

fn clash(one: &Move<Symbol>, other: &Move<Symbol>) -> bool {
    let overlap = |a: &[Symbol], b: &[Symbol]| a.iter().zip(b).all(|(a, b)| a == b);
    let excludes = |a: &Action<Symbol>, b: &Action<Symbol>| a.needs_empty && !b.pop.is_empty();
    let agree = |(a, b): (&Action<Symbol>, &Action<Symbol>)| {
        overlap(&a.pop, &b.pop) && !excludes(a, b) && !excludes(b, a)
    };
    // A move that is written twice offers no choice.
    overlap(&one.read, &other.read)
        && one.actions.iter().zip(&other.actions).all(agree)
        && one != other
}
