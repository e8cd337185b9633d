//! The literals that are true so far, in order, and why.

use crate::logic::{Literal, Variable};

pub struct Trail {
    pub literals: Vec<Literal>,
    /// Where each level of decision starts among the literals.
    starts: Vec<usize>,
    /// By literal, so that a look-up needs no sign.
    is_true: Vec<bool>,
    causes: Vec<Cause>,
}

#[derive(Clone, Copy, Default)]
pub struct Cause {
    pub level: usize,
    /// The clause that forced it, unless it was decided.
    pub reason: Option<usize>,
}

impl Trail {
    pub fn new(variables: usize) -> Self {
        let (is_true, causes) = (vec![false; 2 * variables], vec![Cause::default(); variables]);
        Self { literals: Vec::new(), starts: Vec::new(), is_true, causes }
    }

    #[inline]
    pub fn holds(&self, literal: Literal) -> bool {
        self.is_true[literal.index()]
    }

    pub fn is_free(&self, variable: Variable) -> bool {
        !self.holds(Literal::new(variable, true)) && !self.holds(Literal::new(variable, false))
    }

    pub fn level(&self) -> usize {
        self.starts.len()
    }

    pub fn cause(&self, literal: Literal) -> Cause {
        self.causes[literal.variable().index()]
    }

    pub fn decide(&mut self, literal: Literal) {
        self.starts.push(self.literals.len());
        self.assign(literal, None);
    }

    pub fn assign(&mut self, literal: Literal, reason: Option<usize>) {
        self.is_true[literal.index()] = true;
        self.causes[literal.variable().index()] = Cause { level: self.level(), reason };
        self.literals.push(literal);
    }

    /// Takes back all that was assigned above `level`.
    pub fn unwind(&mut self, level: usize, mut freed: impl FnMut(Literal)) {
        let Some(&start) = self.starts.get(level) else { return };
        self.starts.truncate(level);
        for literal in self.literals.drain(start..) {
            self.is_true[literal.index()] = false;
            freed(literal);
        }
    }
}
