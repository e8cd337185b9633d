//! The prefixes, suffixes or substrings of a language's words. Only the marks of the states change,
//! and finding them takes O(m log m) for m moves.

use super::draft::Draft;
use super::sweep::{Direction, Step, sweep};
use crate::base::Observer;
use crate::finite::Nfa;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Affix {
    Prefix,
    Suffix,
    Substring,
}

pub fn affixes(nfa: &Nfa, affix: Affix, observer: &mut impl Observer<Step>) -> Nfa {
    let mut draft = Draft::copy_of(nfa);
    if affix != Affix::Prefix {
        draft.starts = sweep(nfa, Direction::Forward, observer).sorted();
    }
    if affix != Affix::Suffix {
        let live = sweep(nfa, Direction::Backward, observer);
        draft.accepting = nfa.states().map(|state| live.contains(state)).collect();
    }
    draft.finish()
}
