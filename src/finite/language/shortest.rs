//! The first word that leads to each state of an NFA, in O(m log m) for m moves.
//!
//! A breadth-first search over single states would find a shortest word, but not always the first.
//! This one advances together all the states that share their first word.

use std::ops::Range;

use super::Word;
use crate::base::Symbol;
use crate::finite::{Nfa, StateId, StateSet};

pub struct FirstWords {
    reached: StateSet,
    groups: Vec<Group>,
    group_of: Vec<usize>,
}

/// The states that have one word as their first.
struct Group {
    /// Their places in the order of reaching.
    places: Range<usize>,
    /// The group of the word less its last symbol, and that symbol.
    origin: Option<(usize, Symbol)>,
}

impl FirstWords {
    pub fn new(nfa: &Nfa, sources: &[StateId]) -> Self {
        let count = nfa.state_count();
        let mut search =
            Self { reached: StateSet::new(count), groups: Vec::new(), group_of: vec![0; count] };
        search.add_group(nfa, sources.iter().copied(), None);
        let mut next = 0;
        while let Some(group) = search.groups.get(next) {
            let members = &search.reached()[group.places.clone()];
            let moves = members.iter().flat_map(|&state| nfa.moves_from(state));
            let mut moves: Vec<_> = moves.filter_map(|step| Some((step.on?, step.to))).collect();
            moves.sort_unstable();
            for alike in moves.chunk_by(|a, b| a.0 == b.0) {
                search.add_group(nfa, alike.iter().map(|&(_, to)| to), Some((next, alike[0].0)));
            }
            next += 1;
        }
        search
    }

    /// The states that some word leads to, in the order of their first words.
    pub fn reached(&self) -> &[StateId] {
        self.reached.members()
    }

    /// `state` must be among [`Self::reached`].
    pub fn to(&self, state: StateId) -> Word {
        let last = self.groups[self.group_of[state.index()]].origin;
        let path = std::iter::successors(last, |&(group, _)| self.groups[group].origin);
        let mut word: Word = path.map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }

    fn add_group(
        &mut self,
        nfa: &Nfa,
        targets: impl Iterator<Item = StateId>,
        origin: Option<(usize, Symbol)>,
    ) {
        let first = self.reached().len();
        self.reached.extend(targets);
        let mut end = first;
        while let Some(&state) = self.reached().get(end) {
            self.group_of[state.index()] = self.groups.len();
            self.reached.extend(nfa.moves_on(state, None).map(|step| step.to));
            end += 1;
        }
        if end > first {
            self.groups.push(Group { places: first..end, origin });
        }
    }
}

/// The first word that leads from one of `sources` to a goal.
pub fn first_word(
    nfa: &Nfa,
    sources: &[StateId],
    is_goal: impl Fn(StateId) -> bool,
) -> Option<Word> {
    let words = FirstWords::new(nfa, sources);
    words.reached().iter().find(|&&state| is_goal(state)).map(|&goal| words.to(goal))
}
