//! FIRST and FOLLOW, by rounds over the rules until nothing changes. A round takes time
//! O(size of the grammar × terminals), and there are O(variables) rounds.

use std::collections::BTreeSet;

use crate::base::{Budget, Observer, Result, Symbol};
use crate::grammar::{Grammar, Item, Variable, transform};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Lookahead {
    Terminal(Symbol),
    /// The end of the input.
    End,
}

pub type Set = BTreeSet<Lookahead>;

/// The terminals that the forms of something can begin with, and whether ε is one of the forms.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct First {
    pub terminals: Set,
    pub has_epsilon: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Lookaheads {
    first: Vec<First>,
    follow: Vec<Set>,
}

/// A set grows by `added`. Rounds count from 1.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// That of the rule's left side.
    First { round: usize, rule: usize, added: First },
    /// That of the variable at `place` on the right side. If the rest is nullable, it `inherits`
    /// from the left side.
    Follow { round: usize, rule: usize, place: usize, inherits: bool, added: Set },
}

impl Lookahead {
    pub fn all(grammar: &Grammar) -> impl Iterator<Item = Self> + use<> {
        grammar.terminals().symbols().map(Self::Terminal).chain([Self::End])
    }
}

impl Lookaheads {
    pub fn new(
        grammar: &Grammar,
        budget: &Budget,
        observer: &mut impl Observer<Step>,
    ) -> Result<Self> {
        let (count, width) = (grammar.variables().len(), grammar.terminals().len() + 1);
        budget.check_cells(count.saturating_mul(width))?;
        let size: usize = grammar.rules().iter().map(|rule| 1 + rule.right.len()).sum();
        let afford = |round: usize| budget.check_steps(round as u64 * size as u64 * width as u64);

        let mut sets =
            Self { first: vec![First::default(); count], follow: vec![Set::new(); count] };
        for round in 1.. {
            afford(round)?;
            if !sets.grow_first(grammar, round, observer) {
                break;
            }
        }
        sets.follow[grammar.start().index()].insert(Lookahead::End);
        // A rule that is out of reach puts nothing after anything.
        let reachable = transform::reachable(grammar);
        for round in 1.. {
            afford(round)?;
            let rules = (0..grammar.rules().len()).filter(|&r| reachable.contains(grammar.head(r)));
            let grown = rules.filter(|&rule| sets.grow_follow(grammar, rule, round, observer));
            if grown.count() == 0 {
                break;
            }
        }
        Ok(sets)
    }

    pub fn first(&self, variable: Variable) -> &First {
        &self.first[variable.index()]
    }

    pub fn follow(&self, variable: Variable) -> &Set {
        &self.follow[variable.index()]
    }

    pub fn first_of(&self, form: &[Item]) -> First {
        let empty = First { terminals: Set::new(), has_epsilon: true };
        form.iter().rfold(empty, |rest, &item| self.prefixed(item, rest))
    }

    fn prefixed(&self, item: Item, mut rest: First) -> First {
        match item {
            Item::Terminal(symbol) => {
                First { terminals: [Lookahead::Terminal(symbol)].into(), has_epsilon: false }
            }
            Item::Variable(variable) if self.first(variable).has_epsilon => {
                rest.terminals.extend(&self.first(variable).terminals);
                rest
            }
            Item::Variable(variable) => self.first(variable).clone(),
        }
    }

    /// Says whether any set grew.
    fn grow_first(
        &mut self,
        grammar: &Grammar,
        round: usize,
        observer: &mut impl Observer<Step>,
    ) -> bool {
        let mut has_grown = false;
        for (rule, (head, right)) in grammar.productions().enumerate() {
            let found = self.first_of(right);
            let known = &mut self.first[head.index()];
            let added = First {
                terminals: &found.terminals - &known.terminals,
                has_epsilon: found.has_epsilon && !known.has_epsilon,
            };
            if added != First::default() {
                known.terminals.extend(&added.terminals);
                known.has_epsilon |= added.has_epsilon;
                has_grown = true;
                observer.observe(|| Step::First { round, rule, added });
            }
        }
        has_grown
    }

    fn grow_follow(
        &mut self,
        grammar: &Grammar,
        rule: usize,
        round: usize,
        observer: &mut impl Observer<Step>,
    ) -> bool {
        let (mut rest, mut has_grown) = (self.first_of(&[]), false);
        for (place, &item) in grammar.rules()[rule].right.iter().enumerate().rev() {
            if let Item::Variable(variable) = item {
                let inherits = rest.has_epsilon;
                let inherited = self.follow(grammar.head(rule)).iter().filter(|_| inherits);
                let found = rest.terminals.iter().chain(inherited).copied();
                let added: Set =
                    found.filter(|next| !self.follow(variable).contains(next)).collect();
                if !added.is_empty() {
                    self.follow[variable.index()].extend(&added);
                    has_grown = true;
                    observer.observe(|| Step::Follow { round, rule, place, inherits, added });
                }
            }
            rest = self.prefixed(item, rest);
        }
        has_grown
    }
}
