//! A context-free grammar while it is being rewritten.

use std::mem;

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::naming::Names;
use super::{Finding, Phase, Property, Reason, Step, Variables};
use crate::base::{Alphabet, Budget, Error, Observer, Result, Silent, grouped};
use crate::grammar::{Grammar, Item, Name, Rule, Variable};

/// Symbols in all the rules. The text of a larger grammar could not be read back.
pub const MOST_SYMBOLS: usize = 1_000_000;

pub type Right = Vec<Item>;

/// The variables of the given grammar keep their numbers, and new ones come after them.
pub struct Draft<'a, O> {
    pub(super) start: Variable,
    pub(super) names: Names,
    pub(super) terminals: Alphabet,
    rules: Vec<Vec<Right>>,
    /// The variables whose rules have changed since the last step.
    changed: Vec<Variable>,
    size: usize,
    most_symbols: usize,
    spent: u64,
    pub(super) budget: &'a Budget<'a>,
    observer: O,
}

impl<'a, O: Observer<Step>> Draft<'a, O> {
    pub fn new(grammar: &Grammar, budget: &'a Budget, observer: O) -> Result<Self> {
        Self::over(grammar.terminals().clone(), grammar, budget, observer)
    }

    /// With more terminals than the grammar's own, for a second grammar to join it.
    pub fn over(
        terminals: Alphabet,
        grammar: &Grammar,
        budget: &'a Budget,
        observer: O,
    ) -> Result<Self> {
        let (names, rules, changed, size, spent) = Default::default();
        let (start, most_symbols) = (grammar.start(), MOST_SYMBOLS);
        let mut draft = Self {
            start,
            names,
            terminals,
            rules,
            changed,
            size,
            most_symbols,
            spent,
            budget,
            observer,
        };
        let variables = grammar.variables().iter().map(|name| draft.declare(name.clone()));
        let variables: Vec<_> = variables.collect();
        draft.import(grammar, &variables)?;
        draft.report(|| Reason::Given);
        Ok(draft)
    }

    /// The grammar as it stands, with its rules in the order in which they are printed.
    pub fn grammar(&self) -> Grammar {
        let others = self.variables().filter(|&variable| variable != self.start);
        let rules = [self.start].into_iter().chain(others).flat_map(|head| {
            self.rights(head).iter().map(move |right| self.named(head, right.iter().copied()))
        });
        Grammar::new(self.name(self.start), &rules.collect::<Vec<_>>())
    }

    /// A grammar that has every symbol of every step under the same number, to spell them by.
    pub fn symbols(&self) -> Grammar {
        let first = Variable::new(0);
        let terminals = self.named(first, self.terminals.symbols().map(Item::Terminal));
        let rules = self.variables().map(|head| self.named(head, [])).chain([terminals]);
        Grammar::new(self.name(first), &rules.collect::<Vec<_>>())
    }

    pub fn start(&self) -> Variable {
        self.start
    }

    pub fn into_observer(self) -> O {
        self.observer
    }

    fn named(&self, head: Variable, right: impl IntoIterator<Item = Item>) -> Rule<Name> {
        let name = |item| match item {
            Item::Variable(variable) => Name::Variable(self.name(variable).clone()),
            Item::Terminal(symbol) => Name::Terminal(self.terminals.name(symbol).clone()),
        };
        Rule {
            left: vec![name(Item::Variable(head))],
            right: right.into_iter().map(name).collect(),
        }
    }

    pub(super) fn name(&self, variable: Variable) -> &SmolStr {
        &self.names.all()[variable.index()]
    }

    /// Those that there are now.
    pub(super) fn variables(&self) -> impl DoubleEndedIterator<Item = Variable> + use<O> {
        (0..self.rules.len()).map(Variable::new)
    }

    pub(super) fn rights(&self, head: Variable) -> &[Right] {
        &self.rules[head.index()]
    }

    /// The right sides of each variable.
    pub(super) fn table(&self) -> &[Vec<Right>] {
        &self.rules
    }

    pub(super) fn productions(&self) -> impl Iterator<Item = (Variable, &[Item])> {
        let of = |head| self.rights(head).iter().map(move |right| (head, &right[..]));
        self.variables().flat_map(of)
    }

    pub(super) fn declare(&mut self, name: SmolStr) -> Variable {
        self.names.push(name);
        self.rules.push(Vec::new());
        Variable::new(self.rules.len() - 1)
    }

    /// A new variable with this name, or one close to it.
    pub(super) fn fresh(&mut self, wish: &str) -> Variable {
        let name = self.names.like(wish);
        self.declare(name)
    }

    /// A new variable with this name and the next index.
    pub(super) fn fresh_indexed(&mut self, stem: &str) -> Variable {
        let name = self.names.indexed(stem);
        self.declare(name)
    }

    /// Makes a new start with these right sides.
    pub(super) fn restart<Rights: IntoIterator<Item = Right>>(
        &mut self,
        rights: impl FnOnce(Variable) -> Rights,
    ) -> Result<Variable> {
        self.start = self.fresh("S₀");
        self.set(self.start, rights(self.start))?;
        Ok(self.start)
    }

    /// Gives `variables` the rules that the variables of `grammar` have.
    pub(super) fn import(&mut self, grammar: &Grammar, variables: &[Variable]) -> Result<()> {
        let find = |symbol| self.terminals.find(grammar.terminals().name(symbol));
        let translate = |item: &Item| match *item {
            Item::Variable(variable) => Item::Variable(variables[variable.index()]),
            Item::Terminal(symbol) => Item::Terminal(find(symbol).expect("the alphabet has it")),
        };
        let mut rules = vec![Vec::new(); variables.len()];
        for (head, right) in grammar.productions() {
            rules[head.index()].push(right.iter().map(translate).collect());
        }
        variables.iter().zip(rules).try_for_each(|(&head, rights)| self.set(head, rights))
    }

    /// Replaces the rules of `head`. It stops drawing on `rights` as soon as they are too many.
    pub(super) fn set(
        &mut self,
        head: Variable,
        rights: impl IntoIterator<Item = Right>,
    ) -> Result<()> {
        self.size -= self.rights(head).iter().map(|right| 1 + right.len()).sum::<usize>();
        let (mut kept, mut seen) = (Vec::new(), FxHashSet::default());
        for right in rights {
            self.spend(1 + right.len())?;
            if seen.insert(right.clone()) {
                self.size += 1 + right.len();
                self.check_size(self.size)?;
                kept.push(right);
            }
        }
        if kept != self.rights(head) {
            self.changed.push(head);
            self.rules[head.index()] = kept;
        }
        Ok(())
    }

    pub(super) fn retain(&mut self, head: Variable, keep: impl Fn(&[Item]) -> bool) -> Result<()> {
        let kept: Vec<_> = self.rights(head).iter().filter(|right| keep(right)).cloned().collect();
        self.set(head, kept)
    }

    pub(super) fn check_size(&self, symbols: usize) -> Result<()> {
        if symbols > self.most_symbols {
            let most = grouped(self.most_symbols);
            return Err(Error::limit(format!(
                "This needs a grammar of more than the limit of {most} symbols."
            )));
        }
        Ok(())
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<()> {
        // Copying a symbol costs many times what a step of an automaton does.
        let most = self.budget.max_steps.min(20 * self.most_symbols as u64);
        self.spent += steps as u64;
        if self.spent > most {
            let most = grouped(most as usize);
            return Err(Error::limit(format!("This needs more than the limit of {most} steps.")));
        }
        Ok(())
    }

    /// Ends a step.
    pub(super) fn report(&mut self, reason: impl FnOnce() -> Reason) {
        let changed = mem::take(&mut self.changed);
        self.observer.observe(|| {
            let now = |head: Variable| (head, self.rules[head.index()].clone());
            Step { reason: reason(), changes: changed.into_iter().map(now).collect() }
        });
    }

    /// Ends a step, unless it did nothing.
    pub(super) fn report_change(&mut self, reason: impl FnOnce() -> Reason) {
        if !self.changed.is_empty() {
            self.report(reason);
        }
    }

    pub(super) fn begin(&mut self, phase: Phase) {
        self.report(|| Reason::Begin(phase));
    }

    pub(super) fn with(&self, property: Property) -> Variables {
        property.among(self.rules.len(), self.start, &self.productions().collect::<Vec<_>>())
    }

    /// The same set, with a step for each round of the search.
    pub(super) fn search(&mut self, property: Property) -> Variables {
        let set = self.with(property);
        let rules: Vec<_> =
            self.productions().map(|(head, right)| (head, right.to_vec())).collect();
        for round in set.findings().chunk_by(|a, b| a.round == b.round) {
            let member = |found: &Finding| (found.variable, rules[found.rule].clone());
            self.report(|| Reason::Found { property, members: round.iter().map(member).collect() });
        }
        set
    }

    /// A copy on which to try a method that may blow up. It has room for modest growth only.
    pub(super) fn trial(&self) -> Draft<'a, Silent> {
        Draft {
            start: self.start,
            names: self.names.clone(),
            terminals: self.terminals.clone(),
            rules: self.rules.clone(),
            changed: Vec::new(),
            size: self.size,
            most_symbols: (20_000 + 8 * self.size).min(self.most_symbols),
            spent: 0,
            budget: self.budget,
            observer: Silent,
        }
    }
}
