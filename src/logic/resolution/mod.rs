//! Resolution: from `A ∨ p` and `B ∨ ¬p`, conclude `A ∨ B`. Deriving the empty clause refutes.

mod from_dpll;
mod shortest;

use super::{Arena, Clause, Literal, Variable};
use crate::base::Budget;

/// The given clauses, and then resolvents of earlier ones.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Derivation {
    pub lines: Vec<Line>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Line {
    /// Sorted, without repeats.
    pub clause: Clause,
    /// `None` for a given clause.
    pub inference: Option<Inference>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Inference {
    pub parents: [usize; 2],
    pub pivot: Variable,
}

/// A short refutation, if one is found within a fixed effort. `None` proves nothing.
pub fn refute(arena: &Arena, clauses: &[Clause], budget: &Budget) -> Option<Derivation> {
    let given = Derivation::of(clauses);
    let found = [shortest::search(given.clone(), budget), from_dpll::search(arena, given, budget)];
    found.into_iter().flatten().min_by_key(|refutation| refutation.lines.len())
}

impl Derivation {
    pub fn of(clauses: &[Clause]) -> Self {
        let line = |clause: &Clause| Line { clause: normal(clause.clone()), inference: None };
        Self { lines: clauses.iter().map(line).collect() }
    }

    pub fn find(&self, clause: &[Literal]) -> Option<usize> {
        self.lines.iter().position(|line| line.clause == clause)
    }

    /// The variables that are positive in one of the two and negative in the other.
    pub fn pivots(&self, [one, other]: [usize; 2]) -> impl Iterator<Item = Variable> {
        let clashes = move |&&literal: &&Literal| self.has(other, !literal);
        self.lines[one].clause.iter().filter(clashes).map(|literal| literal.variable())
    }

    /// The pivot is one of [`Self::pivots`].
    pub fn resolvent(&self, Inference { parents: [one, other], pivot }: Inference) -> Clause {
        let positive = Literal::new(pivot, true);
        let cut = Literal::new(pivot, self.has(one, positive) && self.has(other, !positive));
        let without = |line: usize, cut| self.lines[line].clause.iter().filter(move |&&l| l != cut);
        normal(without(one, cut).chain(without(other, !cut)).copied().collect())
    }

    /// Gives the index of the new line.
    pub fn infer(&mut self, inference: Inference) -> usize {
        self.lines.push(Line { clause: self.resolvent(inference), inference: Some(inference) });
        self.lines.len() - 1
    }

    fn has(&self, line: usize, literal: Literal) -> bool {
        self.lines[line].clause.binary_search(&literal).is_ok()
    }

    /// For each line, whether `goal` rests on it.
    pub fn support(&self, goal: usize) -> Vec<bool> {
        let mut is_used = vec![false; self.lines.len()];
        is_used[goal] = true;
        for index in (0..=goal).rev() {
            if let Some(inference) = self.lines[index].inference.filter(|_| is_used[index]) {
                inference.parents.into_iter().for_each(|parent| is_used[parent] = true);
            }
        }
        is_used
    }

    /// All the given clauses, and only the resolvents that `goal` rests on.
    fn trimmed(self, goal: usize) -> Self {
        let is_used = self.support(goal);
        let (mut places, mut lines) = (Vec::new(), Vec::new());
        for (mut line, is_used) in self.lines.into_iter().zip(is_used) {
            places.push(lines.len());
            if let Some(inference) = &mut line.inference {
                inference.parents = inference.parents.map(|parent| places[parent]);
            }
            lines.extend((is_used || line.inference.is_none()).then_some(line));
        }
        Self { lines }
    }
}

fn normal(mut clause: Clause) -> Clause {
    clause.sort_unstable();
    clause.dedup();
    clause
}
