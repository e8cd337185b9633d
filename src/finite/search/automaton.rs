//! The minimal DFA for the words that end in a pattern, from its failure links, in
//! O(|pattern| × |alphabet|).

use super::failure::Pattern;
use crate::base::{Alphabet, Budget, Observer, Result, Symbol};
use crate::finite::{Dfa, StateId};

/// One cell of the DFA's table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Step {
    pub from: StateId,
    pub on: Symbol,
    pub to: StateId,
    pub reason: Reason,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    /// The symbol is the pattern's next.
    Advance,
    /// Nothing has matched, and the symbol does not start the pattern.
    Wait,
    /// The state does as the target of its failure link does.
    Copy { link: StateId },
}

/// State k has matched k symbols, and the last state accepts. The pattern is over `alphabet`.
pub fn build(
    pattern: &Pattern<Symbol>,
    alphabet: &Alphabet,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Dfa> {
    let (length, width) = (pattern.symbols().len(), alphabet.len());
    budget.check_states(length + 1)?;
    budget.check_cells((length + 1).saturating_mul(width))?;
    let mut table = Vec::with_capacity((length + 1) * width);
    for state in 0..=length {
        let from = StateId::new(state);
        for on in alphabet.symbols() {
            let (to, reason) = match pattern.link(state) {
                _ if pattern.symbols().get(state) == Some(&on) => {
                    (StateId::new(state + 1), Reason::Advance)
                }
                Some(link) => {
                    (table[link * width + on.index()], Reason::Copy { link: StateId::new(link) })
                }
                None => (from, Reason::Wait),
            };
            table.push(to);
            observer.observe(|| Step { from, on, to, reason });
        }
    }
    let accepting = (0..=length).map(|state| state == length).collect();
    Ok(Dfa::new(alphabet.clone(), StateId::new(0), accepting, table))
}
