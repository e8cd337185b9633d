//! The failure function of a pattern, in O(|pattern|). A *border* of a word is a shorter word that
//! both starts and ends it, and state k falls back to the longest border of the first k symbols.

use crate::base::Observer;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// The last symbol of `state` does not extend the border `from`, so its border `to` is next.
    FallBack { state: usize, from: usize, to: usize },
    /// The link of `state` is settled. It is 0 if no border could be extended.
    Link { state: usize, to: usize },
}

/// A pattern with its failure links.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pattern<T> {
    symbols: Vec<T>,
    /// `links[k - 1]` is the link of state k.
    links: Vec<usize>,
}

impl<T: PartialEq> Pattern<T> {
    pub fn new(symbols: Vec<T>, observer: &mut impl Observer<Step>) -> Self {
        let mut links: Vec<usize> = Vec::with_capacity(symbols.len());
        let mut border = 0;
        for (state, last) in (1..).zip(&symbols) {
            while border > 0 && symbols[border] != *last {
                let to = links[border - 1];
                observer.observe(|| Step::FallBack { state, from: border, to });
                border = to;
            }
            if state > 1 && symbols[border] == *last {
                border += 1;
            }
            links.push(border);
            observer.observe(|| Step::Link { state, to: border });
        }
        Self { symbols, links }
    }

    pub fn symbols(&self) -> &[T] {
        &self.symbols
    }

    /// Where a state falls back to. State 0 has no link.
    pub fn link(&self, state: usize) -> Option<usize> {
        state.checked_sub(1).map(|index| self.links[index])
    }
}
