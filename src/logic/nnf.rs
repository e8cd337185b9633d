//! Negation normal form: only ∧, ∨, and ¬ on variables. Linear in time and in size.
//!
//! Each subformula is rewritten at most once as it is and once negated, and the results are shared.
//! Spelled out as a tree, the result of nested ↔ would be exponential.

use rustc_hash::{FxHashMap, FxHashSet};

use super::clauses::Signed;
use super::{Arena, Connective, Formula, Node};
use crate::base::Observer;

/// Whether conjunction or disjunction is to be on the outside. It decides how ↔ is spelled out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Conjunctive,
    Disjunctive,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Law {
    DoubleNegation,
    DeMorgan,
    NegatedConstant,
    Implication,
    NegatedImplication,
    /// `A ↔ B`, or `¬(A ⊕ B)`.
    Agreement,
    /// `A ⊕ B`, or `¬(A ↔ B)`.
    Disagreement,
}

/// One law, applied wherever `subject` occurs. Outer subjects come before those inside them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Step {
    pub subject: Signed,
    pub law: Law,
}

pub fn nnf(
    arena: &mut Arena,
    roots: &[Signed],
    form: Form,
    observer: &mut impl Observer<Step>,
) -> Vec<Formula> {
    for &subject in needed(arena, roots).iter().rev() {
        if let Some(law) = law(arena, subject) {
            observer.observe(|| Step { subject, law });
        }
    }
    partly(arena, roots, form, |_| true)
}

/// The roots after only some of the steps.
pub fn partly(
    arena: &mut Arena,
    roots: &[Signed],
    form: Form,
    is_done: impl Fn(Signed) -> bool,
) -> Vec<Formula> {
    let mut results = FxHashMap::default();
    for subject in needed(arena, roots) {
        let result = match law(arena, subject) {
            Some(_) if !is_done(subject) => arena.signed(subject),
            _ => rewrite(arena, subject, form, |part| results[&part]),
        };
        results.insert(subject, result);
    }
    roots.iter().map(|root| results[root]).collect()
}

/// Each after its parts, from right to left.
fn needed(arena: &Arena, roots: &[Signed]) -> Vec<Signed> {
    let (mut seen, mut order) = (FxHashSet::default(), Vec::new());
    let mut stack: Vec<_> = roots.iter().map(|&root| (root, false)).collect();
    while let Some((subject, are_parts_done)) = stack.pop() {
        if are_parts_done {
            order.push(subject);
        } else if seen.insert(subject) {
            stack.push((subject, true));
            stack.extend(parts(arena, subject).into_iter().map(|part| (part, false)));
        }
    }
    order
}

fn parts(arena: &Arena, (formula, sign): Signed) -> Vec<Signed> {
    match arena[formula] {
        Node::Constant(_) | Node::Variable(_) => Vec::new(),
        Node::Not(inner) => vec![(inner, !sign)],
        Node::Binary(Connective::And | Connective::Or, a, b) => vec![(a, sign), (b, sign)],
        Node::Binary(Connective::Implies, a, b) => vec![(a, !sign), (b, sign)],
        Node::Binary(_, a, b) => vec![(a, false), (a, true), (b, false), (b, true)],
    }
}

/// `None` if nothing changes at the top.
fn law(arena: &Arena, (formula, sign): Signed) -> Option<Law> {
    Some(match (arena[formula], sign) {
        (Node::Constant(_), false) => Law::NegatedConstant,
        (Node::Not(_), false) => Law::DoubleNegation,
        (Node::Binary(Connective::And | Connective::Or, ..), false) => Law::DeMorgan,
        (Node::Binary(Connective::Implies, ..), true) => Law::Implication,
        (Node::Binary(Connective::Implies, ..), false) => Law::NegatedImplication,
        (Node::Binary(Connective::Iff, ..), true) | (Node::Binary(Connective::Xor, ..), false) => {
            Law::Agreement
        }
        (Node::Binary(Connective::Iff | Connective::Xor, ..), _) => Law::Disagreement,
        _ => return None,
    })
}

fn rewrite(
    arena: &mut Arena,
    (formula, sign): Signed,
    form: Form,
    of: impl Fn(Signed) -> Formula,
) -> Formula {
    use Connective::{And, Iff, Implies, Or, Xor};
    let [and, or] = if sign { [And, Or] } else { [Or, And] };
    match arena[formula] {
        Node::Constant(value) => arena.constant(value == sign),
        Node::Variable(_) => arena.signed((formula, sign)),
        Node::Not(inner) => of((inner, !sign)),
        Node::Binary(And, a, b) => arena.binary(and, of((a, sign)), of((b, sign))),
        Node::Binary(Or, a, b) => arena.binary(or, of((a, sign)), of((b, sign))),
        Node::Binary(Implies, a, b) => arena.binary(or, of((a, !sign)), of((b, sign))),
        Node::Binary(own @ (Iff | Xor), a, b) => {
            let agree = (own == Iff) == sign;
            let (outer, inner, first) = match form {
                Form::Conjunctive => (And, Or, !agree),
                Form::Disjunctive => (Or, And, agree),
            };
            let left = arena.binary(inner, of((a, first)), of((b, true)));
            let right = arena.binary(inner, of((a, !first)), of((b, false)));
            arena.binary(outer, left, right)
        }
    }
}
