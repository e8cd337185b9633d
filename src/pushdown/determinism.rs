//! Finds two moves that can both be taken in one configuration.
//!
//! They leave the same state, and in what they read and in what they pop from each stack, one
//! string starts the other. Only moves that agree on the top of the first stack are compared, so
//! it takes O(m · k) for m moves, of which at most k share a state and that symbol.

use rustc_hash::FxHashMap;

use super::{Action, Move, Program};
use crate::base::Symbol;
use crate::finite::StateId;

/// The first two moves of the state that clash, if any do, by their places in [`Program::moves`].
pub fn clash_in(program: &Program, state: StateId) -> Option<[usize; 2]> {
    let all = program.moves_from(state);
    let mut by_top: FxHashMap<Option<Symbol>, Vec<usize>> = FxHashMap::default();
    all.iter().enumerate().find_map(|(place, &later)| {
        let top = program.moves[later].actions[0].pop.first().copied();
        let clashes = |earlier: &&usize| clash(&program.moves[**earlier], &program.moves[later]);
        let earlier = match top {
            None => all[..place].iter().find(clashes),
            Some(_) => [top, None].iter().filter_map(|key| by_top.get(key)).flatten().find(clashes),
        };
        let found = earlier.map(|&earlier| [earlier, later]);
        by_top.entry(top).or_default().push(later);
        found
    })
}

fn clash(one: &Move<Symbol>, other: &Move<Symbol>) -> bool {
    let overlap = |a: &[Symbol], b: &[Symbol]| a.iter().zip(b).all(|(a, b)| a == b);
    let excludes = |a: &Action<Symbol>, b: &Action<Symbol>| a.needs_empty && !b.pop.is_empty();
    let agree = |(a, b): (&Action<Symbol>, &Action<Symbol>)| {
        overlap(&a.pop, &b.pop) && !excludes(a, b) && !excludes(b, a)
    };
    // A move that is written twice offers no choice.
    overlap(&one.read, &other.read) && one.actions.iter().zip(&other.actions).all(agree) && one != other
}
