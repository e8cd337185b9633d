use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use crate::base::{Alphabet, Input, Symbol};

/// A variable, as its place in [`Grammar::variables`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(u32);

impl Variable {
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One place in a rule or a sentential form.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Item {
    Variable(Variable),
    Terminal(Symbol),
}

impl Item {
    pub fn variable(self) -> Option<Variable> {
        if let Self::Variable(variable) = self { Some(variable) } else { None }
    }

    pub fn terminal(self) -> Option<Symbol> {
        if let Self::Terminal(symbol) = self { Some(symbol) } else { None }
    }
}

/// An [`Item`] outside any grammar. A variable and a terminal may be spelled alike.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Name {
    Variable(SmolStr),
    /// Never empty.
    Terminal(SmolStr),
}

/// `left` has at least one variable. An empty `right` is ε.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rule<T = Item> {
    pub left: Vec<T>,
    pub right: Vec<T>,
}

impl<T> Rule<T> {
    pub fn map<U>(&self, mut convert: impl FnMut(&T) -> U) -> Rule<U> {
        let left = self.left.iter().map(&mut convert).collect();
        Rule { left, right: self.right.iter().map(convert).collect() }
    }
}

impl Rule {
    /// The left side of a context-free rule.
    pub fn head(&self) -> Option<Variable> {
        if let [only] = self.left[..] { only.variable() } else { None }
    }
}

/// Rules are known by their place in [`Self::rules`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Grammar {
    variables: Vec<SmolStr>,
    terminals: Alphabet,
    rules: Vec<Rule>,
}

impl Grammar {
    /// Keeps the rules in their order. The variables are numbered as a textbook lists them: the
    /// start, those that head a rule, and then the others, each as they appear.
    pub fn new(start: &str, rules: &[Rule<Name>]) -> Self {
        let names = rules.iter().flat_map(|rule| rule.left.iter().chain(&rule.right));
        let terminals: Alphabet = names
            .filter_map(
                |name| if let Name::Terminal(name) = name { Some(name.clone()) } else { None },
            )
            .collect();
        let mut variables = vec![SmolStr::from(start)];
        let mut numbers = FxHashMap::from_iter([(SmolStr::from(start), Variable(0))]);
        let mut intern = |name: &Name| match name {
            Name::Terminal(name) => Item::Terminal(terminals.find(name).expect("collected above")),
            Name::Variable(name) => {
                Item::Variable(*numbers.entry(name.clone()).or_insert_with(|| {
                    variables.push(name.clone());
                    Variable(variables.len() as u32 - 1)
                }))
            }
        };
        rules.iter().filter(|rule| rule.left.len() == 1).for_each(|rule| _ = intern(&rule.left[0]));
        let rules = rules.iter().map(|rule| rule.map(&mut intern)).collect();
        Self { variables, terminals, rules }
    }

    pub fn start(&self) -> Variable {
        Variable(0)
    }

    /// The names of the variables.
    pub fn variables(&self) -> &[SmolStr] {
        &self.variables
    }

    pub fn variable_ids(&self) -> impl Iterator<Item = Variable> + use<> {
        (0..self.variables.len() as u32).map(Variable)
    }

    /// The left side of a rule in a context-free grammar.
    pub fn head(&self, rule: usize) -> Variable {
        self.rules[rule].head().expect("a context-free rule has one variable on the left")
    }

    pub fn terminals(&self) -> &Alphabet {
        &self.terminals
    }

    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// Whether every left side is one variable.
    pub fn is_context_free(&self) -> bool {
        self.rules.iter().all(|rule| rule.head().is_some())
    }

    /// With a new start whose one rule gives `form`. The terminals keep their numbers.
    pub(super) fn starting_from(&self, form: &[Item]) -> Self {
        let shift = |item: &Item| match *item {
            Item::Variable(Variable(number)) => Item::Variable(Variable(number + 1)),
            terminal => terminal,
        };
        let left = vec![Item::Variable(self.start())];
        let first = Rule { left, right: form.iter().map(shift).collect() };
        Self {
            variables: [SmolStr::default()].into_iter().chain(self.variables.clone()).collect(),
            terminals: self.terminals.clone(),
            rules: self.rules.iter().map(|rule| rule.map(shift)).chain([first]).collect(),
        }
    }

    /// Reads a typed word. As in a rule, white space only parts symbols, unless it is a terminal.
    pub fn read_word(&self, text: &str) -> Vec<Input> {
        let mut word = self.terminals.read_word(text);
        word.retain(|input| !input.is_gap());
        word
    }

    pub fn name(&self, item: Item) -> Name {
        match item {
            Item::Variable(variable) => Name::Variable(self.variables[variable.index()].clone()),
            Item::Terminal(symbol) => Name::Terminal(self.terminals.name(symbol).clone()),
        }
    }
}
