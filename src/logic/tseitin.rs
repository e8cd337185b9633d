//! The Tseitin encoding: clauses that are satisfiable exactly when a formula is, in linear size.
//!
//! Each distinct subformula that is not a literal gets a new variable, and at most four clauses say
//! that the variable has that subformula's value. So each model extends in exactly one way.

use super::clauses::{Conjuncts, Signed};
use super::{Arena, Clause, Connective, Formula, Literal, Meter, Node, Variable};
use crate::base::{Observer, Result, Silent};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Encoding {
    pub clauses: Vec<Clause>,
    /// What the new variables stand for. They are numbered on from the arena's own.
    pub named: Vec<Formula>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// `operands` stand for the parts of `formula`.
    Name {
        formula: Formula,
        variable: Variable,
        operands: Vec<Literal>,
        clauses: Vec<Clause>,
    },
    Assert(Literal),
}

impl Encoding {
    /// Makes the new variables known to the arena that was encoded, as `t1`, `t2` and so on.
    pub fn name_variables(&self, arena: &mut Arena) {
        let stem = arena.unused_stem("t");
        for number in 1..=self.named.len() {
            arena.variable(&format!("{stem}{number}"));
        }
    }
}

/// Encodes the conjunction of `roots`.
pub fn tseitin(arena: &Arena, roots: &[Signed], observer: &mut impl Observer<Step>) -> Encoding {
    let mut encoding = Encoding::default();
    let mut literals = vec![Literal::new(Variable::new(0), true); arena.formula_count()];
    let formulas: Vec<Formula> = roots.iter().map(|&(formula, _)| formula).collect();
    for formula in arena.subformulas(&formulas) {
        let of = |part: Formula| literals[part.index()];
        literals[formula.index()] = match arena[formula] {
            Node::Variable(variable) => Literal::new(variable, true),
            Node::Not(inner) if matches!(arena[inner], Node::Variable(_)) => !of(inner),
            node => {
                let variable = Variable::new(arena.variable_count() + encoding.named.len());
                let own = Literal::new(variable, true);
                let clauses = match node {
                    Node::Binary(connective, left, right) => {
                        gate_clauses(own, connective, of(left), of(right))
                    }
                    Node::Not(inner) => vec![vec![!own, !of(inner)], vec![own, of(inner)]],
                    _ => vec![vec![Literal::new(variable, node == Node::Constant(true))]],
                };
                observer.observe(|| {
                    let operands = node.parts().map(of).collect();
                    Step::Name { formula, variable, operands, clauses: clauses.clone() }
                });
                encoding.named.push(formula);
                encoding.clauses.extend(clauses);
                own
            }
        };
    }
    for &(root, sign) in roots {
        let literal = if sign { literals[root.index()] } else { !literals[root.index()] };
        observer.observe(|| Step::Assert(literal));
        encoding.clauses.push(vec![literal]);
    }
    encoding
}

/// Keeps the conjuncts that are clauses as they are, and encodes only the others.
pub fn clausify(arena: &Arena, roots: &[Signed], meter: &mut Meter) -> Result<Encoding> {
    let Conjuncts { mut clauses, others } = arena.conjuncts(roots, meter)?;
    let encoded = tseitin(arena, &others, &mut Silent);
    clauses.extend(encoded.clauses);
    Ok(Encoding { clauses, named: encoded.named })
}

/// The clauses of `t ↔ (a ∘ b)`. No clause repeats a literal.
pub fn gate_clauses(t: Literal, connective: Connective, a: Literal, b: Literal) -> Vec<Clause> {
    let and = |t: Literal, a: Literal, b: Literal| vec![vec![!t, a], vec![!t, b], vec![t, !a, !b]];
    let iff = |t: Literal| vec![vec![!t, !a, b], vec![!t, a, !b], vec![t, a, b], vec![t, !a, !b]];
    let mut clauses = match connective {
        Connective::And => and(t, a, b),
        Connective::Or => and(!t, !a, !b),
        Connective::Implies => and(!t, a, !b),
        Connective::Iff => iff(t),
        Connective::Xor => iff(!t),
    };
    clauses.iter_mut().for_each(Vec::dedup);
    clauses
}
