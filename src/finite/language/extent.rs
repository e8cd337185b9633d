//! Whether an NFA's language is empty, finite or infinite, in O(m log m) for m moves.
//!
//! It is infinite just when an accepting run can pass a cycle that reads a symbol. Cycles lie within
//! strongly connected components, which Kosaraju's algorithm finds. Without such a cycle, a longest
//! word is a longest path through the components.

use super::Word;
use super::shortest::{FirstWords, first_word};
use crate::finite::{Move, Nfa, StateId};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Extent {
    Empty,
    Finite {
        first: Word,
        longest: Word,
    },
    /// `pumpable` is x, y and z, where y is not empty and every xyⁱz is accepted.
    Infinite {
        first: Word,
        pumpable: [Word; 3],
    },
}

pub fn extent(nfa: &Nfa) -> Extent {
    let accepts = |state| nfa.is_accepting(state);
    let words = FirstWords::new(nfa, nfa.starts());
    let Some(&nearest) = words.reached().iter().find(|&&state| accepts(state)) else {
        return Extent::Empty;
    };
    let first = words.to(nearest);

    let (live, component) = (nfa.live(), components(nfa));
    let moves = words.reached().iter().flat_map(|&state| nfa.moves_from(state));
    let useful: Vec<Move> = moves.filter(|step| live.contains(step.to)).copied().collect();
    let on_a_cycle = |step: &&Move| component[step.from.index()] == component[step.to.index()];
    let Some(&Move { from, on, to }) =
        useful.iter().filter(on_a_cycle).find(|step| step.on.is_some())
    else {
        return Extent::Finite { first, longest: longest_word(nfa, useful, &component) };
    };
    let back = first_word(nfa, &[to], |state| state == from).expect("the move is on a cycle");
    let rest = first_word(nfa, &[from], accepts).expect("the state is live");
    Extent::Infinite {
        first,
        pumpable: [words.to(from), on.into_iter().chain(back).collect(), rest],
    }
}

/// `moves` are those on accepting runs, and no cycle among them reads a symbol.
fn longest_word(nfa: &Nfa, mut moves: Vec<Move>, component: &[usize]) -> Word {
    let of = |state: StateId| component[state.index()];
    moves.retain(|step| of(step.from) != of(step.to));
    moves.sort_by_key(|step| of(step.from));
    // For each component: the length of a longest word that leads into it, and its last move.
    let mut best: Vec<(usize, Option<Move>)> = vec![(0, None); nfa.state_count()];
    for step in moves {
        let length = best[of(step.from)].0 + usize::from(step.on.is_some());
        if length > best[of(step.to)].0 {
            best[of(step.to)] = (length, Some(step));
        }
    }
    let ends = nfa.states().filter(|&state| nfa.is_accepting(state)).map(|state| best[of(state)]);
    let last = ends.max_by_key(|&(length, _)| length).and_then(|(_, step)| step);
    let path = std::iter::successors(last, |step| best[of(step.from)].1);
    let mut word: Word = path.filter_map(|step| step.on).collect();
    word.reverse();
    word
}

/// Each state's component. No move leads to a component with a lower number.
pub fn components(nfa: &Nfa) -> Vec<usize> {
    let reversed = nfa.reversed();
    let mut component = vec![None; nfa.state_count()];
    for (number, root) in finishing_order(nfa).into_iter().rev().enumerate() {
        let mut waiting = vec![root];
        while let Some(state) = waiting.pop() {
            if component[state.index()].is_none() {
                component[state.index()] = Some(number);
                waiting.extend(reversed.moves_from(state).iter().map(|step| step.to));
            }
        }
    }
    component.into_iter().flatten().collect()
}

/// The order in which a depth-first search is done with the states.
fn finishing_order(nfa: &Nfa) -> Vec<StateId> {
    let mut seen = vec![false; nfa.state_count()];
    let mut enter = |state: StateId| {
        let is_new = !std::mem::replace(&mut seen[state.index()], true);
        is_new.then(|| (state, nfa.moves_from(state).iter()))
    };
    let (mut finished, mut path) = (Vec::new(), Vec::new());
    for root in nfa.states() {
        path.extend(enter(root));
        while let Some((state, moves)) = path.last_mut() {
            if let Some(step) = moves.next() {
                path.extend(enter(step.to));
            } else {
                finished.push(*state);
                path.pop();
            }
        }
    }
    finished
}
