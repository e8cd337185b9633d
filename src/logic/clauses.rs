//! Literals and clauses, and the formulas that are clauses already.

use std::ops::Not;

use rustc_hash::FxHashSet;

use super::{Arena, Connective, Formula, Meter, Node, Variable};
use crate::base::Result;

/// A variable or its negation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal(u32);

/// A disjunction. The empty one is false.
pub type Clause = Vec<Literal>;

impl Literal {
    pub fn new(variable: Variable, is_positive: bool) -> Self {
        Self(variable.index() as u32 * 2 + u32::from(!is_positive))
    }

    pub fn variable(self) -> Variable {
        Variable::new(self.index() / 2)
    }

    pub fn is_positive(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// Below twice the number of variables.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// Whether it has a variable both ways.
pub fn is_tautology(clause: &[Literal]) -> bool {
    let mut sorted = clause.to_vec();
    sorted.sort_unstable();
    sorted.windows(2).any(|pair| pair[0] == !pair[1])
}

/// One more than the index of the last variable.
pub fn variable_bound(clauses: &[Clause]) -> usize {
    clauses.iter().flatten().map(|literal| literal.variable().index() + 1).max().unwrap_or(0)
}

/// A formula, or with `false` its negation.
pub type Signed = (Formula, bool);

/// A conjunction, sorted into the parts that are clauses and the others.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Conjuncts {
    pub clauses: Vec<Clause>,
    pub others: Vec<Signed>,
}

impl Arena {
    /// Sees through ¬ and →, so `p ∧ q → r` and `¬(p ∧ q)` are clauses. Clauses with ⊤ are dropped.
    pub fn conjuncts(&self, roots: &[Signed], meter: &mut Meter) -> Result<Conjuncts> {
        let mut sorted = Conjuncts::default();
        for conjunct in self.operands(roots, true, meter)? {
            let (mut clause, mut is_clause, mut is_true) = (Clause::new(), true, false);
            for (formula, sign) in self.operands(&[conjunct], false, meter)? {
                match self[formula] {
                    Node::Variable(variable) => clause.push(Literal::new(variable, sign)),
                    Node::Constant(value) => is_true |= value == sign,
                    _ => is_clause = false,
                }
            }
            match (is_true, is_clause) {
                (true, _) => {}
                (false, true) => sorted.clauses.push(clause),
                (false, false) => sorted.others.push(conjunct),
            }
        }
        Ok(sorted)
    }

    /// The distinct operands of a nest of conjunctions, or of disjunctions, from left to right.
    pub fn operands(
        &self,
        roots: &[Signed],
        of_and: bool,
        meter: &mut Meter,
    ) -> Result<Vec<Signed>> {
        let mut seen = FxHashSet::default();
        let mut operands = Vec::new();
        let mut stack: Vec<Signed> = roots.iter().rev().copied().collect();
        while let Some((formula, sign)) = stack.pop() {
            meter.spend(8)?;
            match self[formula] {
                _ if !seen.insert((formula, sign)) => {}
                Node::Not(inner) => stack.push((inner, !sign)),
                Node::Binary(Connective::And, left, right) if sign == of_and => {
                    stack.extend([(right, sign), (left, sign)]);
                }
                Node::Binary(Connective::Or, left, right) if sign != of_and => {
                    stack.extend([(right, sign), (left, sign)]);
                }
                Node::Binary(Connective::Implies, left, right) if sign != of_and => {
                    stack.extend([(right, sign), (left, !sign)]);
                }
                _ => operands.push((formula, sign)),
            }
        }
        Ok(operands)
    }

    pub fn signed(&mut self, (formula, sign): Signed) -> Formula {
        if sign { formula } else { self.not(formula) }
    }

    /// `None` for a negation that has never been made.
    pub fn find_signed(&self, (formula, sign): Signed) -> Option<Formula> {
        if sign { Some(formula) } else { self.find(Node::Not(formula)) }
    }

    pub fn as_literal(&self, formula: Formula) -> Option<Literal> {
        let (atom, sign) =
            if let Node::Not(inner) = self[formula] { (inner, false) } else { (formula, true) };
        let Node::Variable(variable) = self[atom] else { return None };
        Some(Literal::new(variable, sign))
    }

    pub fn literal(&mut self, literal: Literal) -> Formula {
        let atom = self.add(Node::Variable(literal.variable()));
        self.signed((atom, literal.is_positive()))
    }
}
