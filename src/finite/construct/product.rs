//! The product of two DFAs, which runs both at once. Only reachable pairs are built: at most mn,
//! each in O(symbols).

use rustc_hash::FxHashMap;

use crate::base::{Budget, Observer, Result};
use crate::finite::{Dfa, Move, StateId};

/// Which pairs accept.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    Union,
    Intersection,
    Difference,
    SymmetricDifference,
}

impl Rule {
    fn accepts(self, left: bool, right: bool) -> bool {
        match self {
            Self::Union => left || right,
            Self::Intersection => left && right,
            Self::Difference => left && !right,
            Self::SymmetricDifference => left != right,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Product {
    /// Its states are numbered in order of discovery, breadth first.
    pub dfa: Dfa,
    /// What each state stands for.
    pub pairs: Vec<[StateId; 2]>,
}

/// Reports each move of the product.
pub fn product(
    [left, right]: [&Dfa; 2],
    rule: Rule,
    budget: &Budget,
    observer: &mut impl Observer<Move>,
) -> Result<Product> {
    debug_assert_eq!(left.alphabet(), right.alphabet());
    let (alphabet, start) = (left.alphabet(), StateId::new(0));
    let mut pairs = vec![[left.start(), right.start()]];
    let mut numbers = FxHashMap::from_iter([(pairs[0], start)]);
    let (mut accepting, mut table) = (Vec::new(), Vec::new());
    while let Some(&[p, q]) = pairs.get(accepting.len()) {
        let from = StateId::new(accepting.len());
        accepting.push(rule.accepts(left.is_accepting(p), right.is_accepting(q)));
        for symbol in alphabet.symbols() {
            let next = [left.next(p, symbol), right.next(q, symbol)];
            let to = *numbers.entry(next).or_insert(StateId::new(pairs.len()));
            if to.index() == pairs.len() {
                pairs.push(next);
                budget.check_states(pairs.len())?;
            }
            table.push(to);
            observer.observe(|| Move { from, on: Some(symbol), to });
        }
        budget.check_cells(table.len())?;
    }
    Ok(Product { dfa: Dfa::new(alphabet.clone(), start, accepting, table), pairs })
}
