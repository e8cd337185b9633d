//! What is known at a point of the search, closed under the rules that need no box and no choice.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::derivation::{Derivation, Fact};
use crate::logic::Connective::{And, Iff, Implies, Xor};
use crate::logic::deduction::Rule;
use crate::logic::{Formula, Node};

#[derive(Default)]
pub(super) struct Facts {
    /// The oldest first.
    pub list: Vec<Fact>,
    places: FxHashMap<Formula, usize>,
}

impl Facts {
    pub fn get(&self, formula: Formula) -> Option<Fact> {
        self.places.get(&formula).map(|&place| self.list[place])
    }

    /// The same for the same formulas, in whatever order they came.
    pub fn fingerprint(&self) -> u64 {
        let hash = |fact: &Fact| FxBuildHasher.hash_one(fact.formula).wrapping_pow(3);
        self.list.iter().map(hash).fold(0, u64::wrapping_add)
    }

    pub fn truncate(&mut self, count: usize) {
        for fact in self.list.drain(count..) {
            self.places.remove(&fact.formula);
        }
    }

    /// Breadth first, so that each consequence comes by a short way.
    pub fn learn(&mut self, facts: &[Fact], derivation: &mut Derivation) {
        let mut next = self.list.len();
        facts.iter().for_each(|&fact| self.push(fact));
        while let Some(&fact) = self.list.get(next) {
            self.take_apart(fact, derivation);
            for earlier in 0..next {
                self.combine(fact, self.list[earlier], derivation);
                self.combine(self.list[earlier], fact, derivation);
            }
            next += 1;
        }
    }

    fn take_apart(&mut self, fact: Fact, derivation: &mut Derivation) {
        let parts = match derivation.arena[fact.formula] {
            Node::Binary(And, left, right) => vec![(left, Rule::AndElim1), (right, Rule::AndElim2)],
            Node::Binary(Iff, left, right) => {
                let [forth, back] = derivation.directions(left, right);
                vec![(forth, Rule::IffElim1), (back, Rule::IffElim2)]
            }
            Node::Binary(Xor, l, r) => vec![(derivation.difference(l, r), Rule::XorElim)],
            Node::Not(inner) => match derivation.arena[inner] {
                Node::Not(core) => vec![(core, Rule::DoubleNotElim)],
                _ => return,
            },
            _ => return,
        };
        parts.into_iter().for_each(|(part, rule)| self.infer(part, rule, &[fact], derivation));
    }

    fn combine(&mut self, major: Fact, minor: Fact, derivation: &mut Derivation) {
        match derivation.arena[major.formula] {
            Node::Not(inner) if inner == minor.formula => {
                self.infer(derivation.falsum, Rule::NotElim, &[minor, major], derivation);
            }
            Node::Binary(Implies, left, right) if left == minor.formula => {
                self.infer(right, Rule::ImpliesElim, &[major, minor], derivation);
            }
            Node::Binary(Implies, l, r) if derivation.arena[minor.formula] == Node::Not(r) => {
                let negation = derivation.arena.not(l);
                self.infer(negation, Rule::ModusTollens, &[major, minor], derivation);
            }
            _ => {}
        }
    }

    fn infer(&mut self, formula: Formula, rule: Rule, from: &[Fact], derivation: &mut Derivation) {
        if self.get(formula).is_none() {
            self.push(derivation.infer(formula, rule, from));
        }
    }

    fn push(&mut self, fact: Fact) {
        self.places.entry(fact.formula).or_insert_with(|| {
            self.list.push(fact);
            self.list.len() - 1
        });
    }
}
