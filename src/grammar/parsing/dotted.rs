//! The dotted rules of a context-free grammar, numbered so that moving the dot adds one.

use std::ops::Range;

use super::Smallest;
use crate::base::Symbol;
use crate::grammar::{Grammar, Item, Variable};

pub(super) type Dot = u32;

/// What stands after a dot.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Next {
    Variable(Variable),
    Terminal(Symbol),
    /// The end of a rule for this variable.
    End(Variable),
    /// The one dot that stands for the ends of all its rules, so that it is completed once.
    Found(Variable),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct DottedRule {
    pub rule: usize,
    /// The dots that have a symbol after them. The end of the range is the last dot.
    pub dots: Range<Dot>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Dotted {
    next: Vec<Next>,
    rules_of: Vec<Vec<DottedRule>>,
}

impl Dotted {
    /// Leaves out the rules that derive no word, so that every item can be finished.
    pub fn new(grammar: &Grammar, smallest: &Smallest) -> Self {
        let mut next: Vec<Next> = grammar.variable_ids().map(Next::Found).collect();
        let mut rules_of = vec![Vec::new(); next.len()];
        for (rule, written) in grammar.rules().iter().enumerate() {
            if smallest.total(&written.right).is_some() {
                let (head, first) = (grammar.head(rule), next.len() as Dot);
                next.extend(written.right.iter().map(|&item| match item {
                    Item::Variable(variable) => Next::Variable(variable),
                    Item::Terminal(symbol) => Next::Terminal(symbol),
                }));
                rules_of[head.index()].push(DottedRule { rule, dots: first..next.len() as Dot });
                next.push(Next::End(head));
            }
        }
        Self { next, rules_of }
    }

    pub fn found(variable: Variable) -> Dot {
        variable.index() as Dot
    }

    pub fn count(&self) -> usize {
        self.next.len()
    }

    #[inline]
    pub fn next(&self, dot: Dot) -> Next {
        self.next[dot as usize]
    }

    pub fn rules_of(&self, variable: Variable) -> &[DottedRule] {
        &self.rules_of[variable.index()]
    }
}
