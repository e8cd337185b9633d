//! Sets of rows of the truth table, with which the search drops goals that cannot be proved.
//!
//! Past ten variables the rows are a sample. A row that refutes a goal still refutes it.

use std::array::from_fn;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use rustc_hash::FxHashMap;

use crate::logic::{Arena, Formula, Node};

const WORDS: usize = 16;
const EXACT_VARIABLES: usize = 10;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Rows([u64; WORDS]);

impl Rows {
    pub const ALL: Self = Self([u64::MAX; WORDS]);
    pub const NONE: Self = Self([0; WORDS]);

    pub fn and(self, other: Self) -> Self {
        Self(from_fn(|word| self.0[word] & other.0[word]))
    }

    fn of_variable(index: usize) -> Self {
        let exact = |word: usize| {
            (0..64).fold(0, |bits, bit| bits | (((word * 64 + bit) >> index) as u64 & 1) << bit)
        };
        let sampled = |word| BuildHasherDefault::<DefaultHasher>::new().hash_one((index, word));
        Self(from_fn(|word| if index < EXACT_VARIABLES { exact(word) } else { sampled(word) }))
    }
}

#[derive(Default)]
pub(super) struct Table(FxHashMap<Formula, Rows>);

impl Table {
    /// The rows in which a formula is true.
    pub fn rows(&mut self, arena: &Arena, formula: Formula) -> Rows {
        if !self.0.contains_key(&formula) {
            for part in arena.subformulas(&[formula]) {
                let rows = match arena[part] {
                    _ if self.0.contains_key(&part) => continue,
                    Node::Constant(true) => Rows::ALL,
                    Node::Constant(false) => Rows::NONE,
                    Node::Variable(variable) => Rows::of_variable(variable.index()),
                    Node::Not(inner) => Rows(self.0[&inner].0.map(|word| !word)),
                    Node::Binary(connective, left, right) => {
                        let (left, right) = (self.0[&left].0, self.0[&right].0);
                        Rows(from_fn(|word| connective.apply(left[word], right[word])))
                    }
                };
                self.0.insert(part, rows);
            }
        }
        self.0[&formula]
    }
}
