//! Looks for a shortest word with two parse trees. Ambiguity is undecidable, so the search has a
//! bound, and takes time exponential in it.

use super::LONGEST_WORD;
use super::enumeration::{Enumeration, Keep};
use super::extent::{Extent, extent};
use crate::base::{Budget, Error, Result};
use crate::grammar::Grammar;
use crate::grammar::parsing::ParseTree;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Ambiguity {
    /// Of a shortest word that has two, and among those the first in the alphabet's order.
    Trees([ParseTree; 2]),
    /// No word up to this length has two trees. The error says why the search went no further than
    /// that, if it was asked to.
    NoneUpTo(usize, Option<Error>),
    /// The language is finite, and every word has been tried.
    Unambiguous,
}

pub fn search(grammar: &Grammar, longest: usize, budget: &Budget) -> Result<Ambiguity> {
    let Some(mut all) = Enumeration::new(grammar, Keep::TwoTrees) else {
        return Ok(Ambiguity::Unambiguous);
    };
    let longest = longest.min(LONGEST_WORD);
    while all.length <= longest {
        let trees = match all.advance(budget) {
            Ok(trees) => trees,
            Err(error) if all.length == 0 => return Err(error),
            Err(error) => return Ok(Ambiguity::NoneUpTo(all.length - 1, Some(error))),
        };
        if let Some(two) = trees.windows(2).find(|two| all.word(two[0]) == all.word(two[1])) {
            let (one, other) = (all.parse_tree(two[0], budget)?, all.parse_tree(two[1], budget)?);
            return Ok(Ambiguity::Trees([one, other]));
        }
    }
    Ok(match extent(grammar, budget) {
        Ok(Extent::Finite { longest: Some(word), .. }) if word.len() <= longest => {
            Ambiguity::Unambiguous
        }
        _ => Ambiguity::NoneUpTo(longest, None),
    })
}
