//! The first words of a context-free language, in time polynomial in their number and length.

use super::LONGEST_WORD;
use super::enumeration::{Enumeration, Keep};
use crate::base::{Budget, Result, Symbol};
use crate::grammar::Grammar;

/// Up to `count` words of at most `longest` symbols: the shortest first, then in the alphabet's
/// order.
pub fn first_words(
    grammar: &Grammar,
    count: usize,
    longest: usize,
    budget: &Budget,
) -> Result<Vec<Vec<Symbol>>> {
    let mut words = Vec::new();
    let Some(mut all) = Enumeration::new(grammar, Keep::First(count)) else { return Ok(words) };
    while words.len() < count && all.length <= longest.min(LONGEST_WORD) {
        let trees = all.advance(budget)?.into_iter().take(count - words.len());
        words.extend(trees.map(|tree| all.word(tree).to_vec()));
    }
    Ok(words)
}
