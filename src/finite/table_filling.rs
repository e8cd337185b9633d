//! The classes of equivalent states of a DFA, by marking the pairs that some word tells apart.
//! O(|Σ| n³) as written. Round k marks only from earlier rounds, so each word is a shortest one.

use super::{Dfa, Partition, StateId};
use crate::base::{Observer, Symbol};

/// Two states, the lower first.
pub type Pair = (StateId, StateId);

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// The pairs that ε tells apart: one state accepts and the other does not.
    Acceptance(Vec<Pair>),
    /// The first symbol of `word` leads to `via`, which the rest of it tells apart.
    Mark { pair: Pair, via: Pair, word: Vec<Symbol> },
}

pub fn equivalent_states(dfa: &Dfa, observer: &mut impl Observer<Step>) -> Partition {
    let count = dfa.state_count();
    let cell = |(p, q): Pair| p.min(q).index() * count + p.max(q).index();
    let pairs = dfa.states().flat_map(|q| StateId::all(q.index()).map(move |p| (p, q)));
    let (marked, mut open): (Vec<Pair>, Vec<Pair>) =
        pairs.partition(|&(p, q)| dfa.is_accepting(p) != dfa.is_accepting(q));

    let mut words: Vec<Option<Vec<Symbol>>> = vec![None; count * count];
    marked.iter().for_each(|&pair| words[cell(pair)] = Some(Vec::new()));
    observer.observe(|| Step::Acceptance(marked));

    for round in 1.. {
        let before = open.len();
        open.retain(|&pair| {
            let found = dfa.alphabet().symbols().find_map(|symbol| {
                let via = (dfa.next(pair.0, symbol), dfa.next(pair.1, symbol));
                let rest = words[cell(via)].as_ref().filter(|rest| rest.len() < round)?;
                Some(((via.0.min(via.1), via.0.max(via.1)), [&[symbol], &rest[..]].concat()))
            });
            let Some((via, word)) = found else { return true };
            observer.observe(|| Step::Mark { pair, via, word: word.clone() });
            words[cell(pair)] = Some(word);
            false
        });
        if open.len() == before {
            break;
        }
    }
    let first_equivalent = |q| dfa.states().find(|&p| words[cell((p, q))].is_none());
    Partition::by_key(dfa.states().map(first_equivalent))
}
