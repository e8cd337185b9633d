//! Horn clauses as implications, and their least model by marking. Linear time.

use std::collections::VecDeque;

use super::{Assignment, Literal, Variable};
use crate::base::Observer;

/// `body → head`. An empty body is ⊤, and no head is ⊥.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rule {
    pub body: Vec<Variable>,
    pub head: Option<Variable>,
}

/// The rule of this index has all of its body marked, and its head was not marked before.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fire(pub usize);

impl Rule {
    /// `None` if the clause has two positive literals.
    pub fn of(clause: &[Literal]) -> Option<Self> {
        let with_sign = |sign| {
            let literals = clause.iter().filter(move |literal| literal.is_positive() == sign);
            literals.map(|literal| literal.variable())
        };
        let body = with_sign(false).collect();
        with_sign(true).nth(1).is_none().then(|| Self { body, head: with_sign(true).next() })
    }
}

/// `None` if ⊥ gets marked. Every variable's index is below `variables`.
pub fn least_model(
    rules: &[Rule],
    variables: usize,
    observer: &mut impl Observer<Fire>,
) -> Option<Assignment> {
    let mut waiting = vec![Vec::new(); variables];
    for (index, rule) in rules.iter().enumerate() {
        rule.body.iter().for_each(|variable| waiting[variable.index()].push(index));
    }
    let mut unmarked: Vec<usize> = rules.iter().map(|rule| rule.body.len()).collect();
    let mut ready: VecDeque<usize> = (0..rules.len()).filter(|&rule| unmarked[rule] == 0).collect();
    let mut marked = Assignment(vec![false; variables]);
    while let Some(index) = ready.pop_front() {
        if rules[index].head.is_some_and(|head| marked.value(head)) {
            continue;
        }
        observer.observe(|| Fire(index));
        let head = rules[index].head?;
        marked.set(head, true);
        for &rule in &waiting[head.index()] {
            unmarked[rule] -= 1;
            ready.extend((unmarked[rule] == 0).then_some(rule));
        }
    }
    Some(marked)
}
