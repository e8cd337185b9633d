//! Whether two deterministic transducers behave alike, by a breadth-first search of the pairs of
//! states that some word leads to, in O(pairs × |Σ| log moves).
//!
//! They differ on a word if their outputs do, or if only one of them is stuck. A Moore machine's
//! first output counts against another Moore machine, but not against a Mealy machine.

use rustc_hash::FxHashSet;

use super::Transducer;
use crate::base::{Budget, Result, Symbol};
use crate::finite::StateId;

struct Pair {
    states: [StateId; 2],
    /// The pair that this one was reached from, and by which symbol.
    origin: Option<(usize, Symbol)>,
}

/// The shortest word on which they differ, and among those the first. The alphabets may differ.
pub fn distinguishing_word(machines: [&Transducer; 2], budget: &Budget) -> Result<Option<String>> {
    debug_assert!(machines.iter().all(|machine| machine.is_deterministic()));
    let [left, right] = machines;
    let states = machines.map(|machine| machine.starts[0]);
    let firsts_count = left.is_moore() && right.is_moore();
    if firsts_count && left.output_of(states[0]) != right.output_of(states[1]) {
        return Ok(Some(String::new()));
    }

    let alphabet = left.alphabet.union(&right.alphabet);
    let mut pairs = vec![Pair { states, origin: None }];
    let mut seen = FxHashSet::from_iter([states]);
    let mut next = 0;
    while let Some(&Pair { states, .. }) = pairs.get(next) {
        budget.check_states(next + 1)?;
        budget.check_cells(pairs.len() * 8)?;
        for symbol in alphabet.symbols() {
            let moves = [0, 1].map(|side| {
                let own = machines[side].alphabet.find(alphabet.name(symbol))?;
                machines[side].moves.on(states[side], own).first()
            });
            let origin = Some((next, symbol));
            match moves {
                [None, None] => {}
                [Some(one), Some(other)] if one.effect == other.effect => {
                    let states = [one.to, other.to];
                    pairs.extend(seen.insert(states).then_some(Pair { states, origin }));
                }
                _ => {
                    let path = std::iter::successors(origin, |&(pair, _)| pairs[pair].origin);
                    let mut word: Vec<Symbol> = path.map(|(_, symbol)| symbol).collect();
                    word.reverse();
                    return Ok(Some(alphabet.spell(&word)));
                }
            }
        }
        next += 1;
    }
    Ok(None)
}
