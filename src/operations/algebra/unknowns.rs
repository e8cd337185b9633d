//! How the unknowns and the sums of a system of equations are written.

use std::collections::BTreeSet;

use crate::base::{Alphabet, Prose, primed};
use crate::document::Machine;
use crate::finite::StateId;
use crate::regex::arden::Summand;
use crate::regex::{Kind, Style, Tree};

pub struct Unknowns<'a> {
    /// One for each state, and then the whole language's.
    names: Vec<String>,
    alphabet: &'a Alphabet,
}

impl<'a> Unknowns<'a> {
    /// State `q0` has `Q0` and state `3` has `X3`. If that fails for any, they are all numbered.
    pub fn of(machine: &'a Machine) -> Self {
        let alphabet = machine.nfa.alphabet();
        let is_free = |letter: &char| alphabet.find(&letter.to_string()).is_none();
        let spare = "XYZWVU".chars().find(is_free).unwrap_or('X');
        let capitalized = |name: &str| {
            let (letter, index) = match name.strip_prefix(|c: char| c.is_ascii_alphabetic()) {
                Some(index) => (name.chars().next()?.to_ascii_uppercase(), index),
                None => (spare, name),
            };
            (is_free(&letter) && index.bytes().all(|c| c.is_ascii_digit()))
                .then(|| format!("{letter}{index}"))
        };
        let alike: Option<Vec<String>> =
            machine.names().iter().map(|name| capitalized(name)).collect();
        let mut names =
            alike.filter(|names| BTreeSet::from_iter(names).len() == names.len()).unwrap_or_else(
                || (1..=machine.names().len()).map(|number| format!("{spare}{number}")).collect(),
            );
        let is_taken =
            |name: &str| names.iter().any(|it| it == name) || alphabet.find(name).is_some();
        names.push(primed("L", is_taken).into());
        Self { names, alphabet }
    }

    pub fn name(&self, unknown: StateId) -> Prose {
        Prose::name(&self.names[unknown.index()])
    }

    pub fn formula(&self, tree: &Tree) -> Prose {
        Prose::formula(&tree.print(Style::Textbook, self.alphabet))
    }

    pub fn summand(&self, Summand { coefficient, unknown }: &Summand) -> Prose {
        let Some(unknown) = unknown else { return self.formula(coefficient) };
        let factor = match coefficient.kind {
            Kind::Epsilon => return self.name(*unknown),
            // As a factor, it gets the brackets that it needs.
            _ => self.formula(&Kind::Concat(vec![coefficient.clone()]).into()),
        };
        let gap = if self.alphabet.has_long_symbols() { " " } else { "" };
        factor.then(gap).then(self.name(*unknown))
    }

    pub fn sum<'s>(&self, summands: impl IntoIterator<Item = &'s Summand>) -> Prose {
        let sum = Prose::joined(
            summands.into_iter().map(|summand| self.summand(summand)),
            &Prose::formula(" ∪ "),
        );
        if sum.0.is_empty() { Prose::formula("∅") } else { sum }
    }

    /// Whether two sums are written the same, but for their order.
    pub fn read_alike(&self, one: &[Summand], other: &[Summand]) -> bool {
        let texts = |sum: &[Summand]| -> BTreeSet<String> {
            sum.iter().map(|summand| self.summand(summand).to_string()).collect()
        };
        one.len() == other.len() && texts(one) == texts(other)
    }
}

/// A sum with `value` in place of an unknown, multiplied out but not yet simplified.
pub fn expand(sum: &[Summand], unknown: StateId, value: &[Summand]) -> Vec<Summand> {
    let times = |left: &Tree, right: &Summand| {
        let coefficient = match (&left.kind, &right.coefficient.kind) {
            (Kind::Epsilon, _) => right.coefficient.clone(),
            (_, Kind::Epsilon) => left.clone(),
            _ => Kind::Concat(vec![left.clone(), right.coefficient.clone()]).into(),
        };
        Summand { coefficient, unknown: right.unknown }
    };
    let expanded = |summand: &Summand| match summand.unknown == Some(unknown) {
        true => value.iter().map(|part| times(&summand.coefficient, part)).collect(),
        false => vec![summand.clone()],
    };
    sum.iter().flat_map(expanded).collect()
}
