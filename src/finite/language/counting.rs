//! How many words of each length a DFA accepts: a word is a path, so this counts paths. Each length
//! takes O(|Σ| n) additions of big integers.

use num_bigint::BigUint;

use crate::base::{Budget, Result};
use crate::finite::Dfa;

/// One count for each length from 0 up to and including `longest`.
pub fn counts_by_length(dfa: &Dfa, longest: usize, budget: &Budget) -> Result<Vec<BigUint>> {
    let no_words = vec![BigUint::ZERO; dfa.state_count()];
    // For each state, the number of words of the present length that lead to it.
    let mut arriving = no_words.clone();
    arriving[dfa.start().index()] += 1_u8;
    let (mut counts, mut additions) = (Vec::new(), 0);
    loop {
        let accepting = dfa.states().filter(|&state| dfa.is_accepting(state));
        counts.push(accepting.map(|state| &arriving[state.index()]).sum());
        if counts.len() > longest {
            return Ok(counts);
        }
        let before = std::mem::replace(&mut arriving, no_words.clone());
        for (state, words) in dfa.states().zip(&before).filter(|(_, words)| words.bits() > 0) {
            additions += dfa.alphabet().len();
            budget.check_cells(additions)?;
            dfa.row(state).iter().for_each(|to| arriving[to.index()] += words);
        }
    }
}
