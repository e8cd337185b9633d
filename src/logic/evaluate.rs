//! The value of a formula under an assignment, in time linear in its distinct subformulas.

use super::{Arena, Formula, Literal, Node, Variable};
use crate::base::{Prose, grouped, prose};

/// A value for each variable, by [`Variable::index`]. Those past its end are false.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Assignment(pub Vec<bool>);

/// An assignment by name, as people read it.
pub type Values = Vec<(String, bool)>;

impl Assignment {
    pub fn value(&self, variable: Variable) -> bool {
        self.0.get(variable.index()).copied().unwrap_or(false)
    }

    pub fn set(&mut self, variable: Variable, value: bool) {
        self.0.resize(self.0.len().max(variable.index() + 1), false);
        self.0[variable.index()] = value;
    }

    pub fn satisfies(&self, literal: Literal) -> bool {
        self.value(literal.variable()) == literal.is_positive()
    }

    /// The values of the variables of `roots`, in the order of their names.
    pub fn named(&self, arena: &Arena, roots: &[Formula]) -> Values {
        let named = |variable| (arena.name(variable).into(), self.value(variable));
        arena.variables_of(roots).into_iter().map(named).collect()
    }
}

/// `p = 1, q = 0`. Too many to read are cut short.
pub fn values_in_prose(values: &[(String, bool)]) -> Prose {
    const SHOWN: usize = 200;
    if values.is_empty() {
        return "the empty assignment".into();
    }
    let one = |(name, value): &(String, bool)| {
        prose!("{}{}", Prose::name(name), Prose::formula(if *value { " = 1" } else { " = 0" }))
    };
    let rest = (values.len() > SHOWN)
        .then(|| format!("and {} more", grouped(values.len() - SHOWN)).into());
    Prose::joined(values.iter().take(SHOWN).map(one).chain(rest), &", ".into())
}

impl Arena {
    pub fn evaluate(&self, formula: Formula, assignment: &Assignment) -> bool {
        let order = self.subformulas(&[formula]);
        let mut values = vec![0; formula.index() + 1];
        self.evaluate_many(&order, |variable| assignment.value(variable).into(), &mut values);
        values[formula.index()] & 1 == 1
    }

    /// Under 64 assignments at once, one to a bit. `order` is from [`Self::subformulas`], and
    /// `values` is filled in by [`Formula::index`].
    pub fn evaluate_many(
        &self,
        order: &[Formula],
        input: impl Fn(Variable) -> u64,
        values: &mut [u64],
    ) {
        for &formula in order {
            values[formula.index()] = match self[formula] {
                Node::Constant(true) => u64::MAX,
                Node::Constant(false) => 0,
                Node::Variable(variable) => input(variable),
                Node::Not(inner) => !values[inner.index()],
                Node::Binary(connective, left, right) => {
                    connective.apply(values[left.index()], values[right.index()])
                }
            };
        }
    }
}
