//! The nullable, generating and reachable variables of a context-free grammar, in linear time.

use crate::grammar::{Grammar, Item, Variable};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Property {
    /// It derives ε.
    Nullable,
    /// It derives some word.
    Generating,
    /// It is in some form that the start derives.
    Reachable,
}

/// A set of variables, with the evidence for each.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Variables {
    is_member: Vec<bool>,
    findings: Vec<Finding>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Finding {
    pub variable: Variable,
    /// The rule that shows it. It relies only on variables of earlier rounds.
    pub rule: usize,
    /// Counts from 1.
    pub round: usize,
}

pub fn nullable(grammar: &Grammar) -> Variables {
    Property::Nullable.of(grammar)
}

pub fn generating(grammar: &Grammar) -> Variables {
    Property::Generating.of(grammar)
}

/// By any rules, even those that derive no word.
pub fn reachable(grammar: &Grammar) -> Variables {
    Property::Reachable.of(grammar)
}

impl Property {
    fn of(self, grammar: &Grammar) -> Variables {
        let rules: Vec<_> = grammar.productions().collect();
        self.among(grammar.variables().len(), grammar.start(), &rules)
    }

    pub(crate) fn among(
        self,
        count: usize,
        start: Variable,
        rules: &[(Variable, &[Item])],
    ) -> Variables {
        let mut set = Variables { is_member: vec![false; count], findings: Vec::new() };
        match self {
            Self::Reachable => set.spread_from(start, rules),
            _ => set.build_up(self == Self::Generating, rules),
        }
        set
    }
}

impl Variables {
    pub fn contains(&self, variable: Variable) -> bool {
        self.is_member[variable.index()]
    }

    /// No terminal is a member.
    pub fn has_item(&self, item: Item) -> bool {
        item.variable().is_some_and(|variable| self.contains(variable))
    }

    /// Round by round. The start is reachable without a finding.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    fn add(&mut self, variable: Variable, rule: usize, round: usize) {
        if !std::mem::replace(&mut self.is_member[variable.index()], true) {
            self.findings.push(Finding { variable, rule, round });
        }
    }

    /// Each rule counts the places on its right side that it still waits for.
    fn build_up(&mut self, allows_terminals: bool, rules: &[(Variable, &[Item])]) {
        let mut uses = vec![Vec::new(); self.is_member.len()];
        let mut missing = vec![0; rules.len()];
        for (rule, &(head, right)) in rules.iter().enumerate() {
            for item in right {
                item.variable().inspect(|variable| uses[variable.index()].push(rule));
                missing[rule] += usize::from(item.variable().is_some() || !allows_terminals);
            }
            if missing[rule] == 0 {
                self.add(head, rule, 1);
            }
        }
        let mut next = 0;
        while let Some(&Finding { variable, round, .. }) = self.findings.get(next) {
            for &rule in &uses[variable.index()] {
                missing[rule] -= 1;
                if missing[rule] == 0 {
                    self.add(rules[rule].0, rule, round + 1);
                }
            }
            next += 1;
        }
    }

    fn spread_from(&mut self, start: Variable, rules: &[(Variable, &[Item])]) {
        let mut rules_of = vec![Vec::new(); self.is_member.len()];
        rules.iter().enumerate().for_each(|(rule, (head, _))| rules_of[head.index()].push(rule));
        self.is_member[start.index()] = true;
        let (mut reached, mut next) = (Some((start, 0)), 0);
        while let Some((head, round)) = reached {
            for &rule in &rules_of[head.index()] {
                for variable in rules[rule].1.iter().filter_map(|item| item.variable()) {
                    self.add(variable, rule, round + 1);
                }
            }
            reached = self.findings.get(next).map(|found| (found.variable, found.round));
            next += 1;
        }
    }
}

impl Grammar {
    /// The rules of a context-free grammar, each as its variable and its right side.
    pub fn productions(&self) -> impl Iterator<Item = (Variable, &[Item])> + Clone {
        let rules = self.rules().iter();
        rules.map(|rule| (rule.head().expect("the grammar is context-free"), &rule.right[..]))
    }
}
