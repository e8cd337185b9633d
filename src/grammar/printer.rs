//! Writes a grammar so that it reads back with the same start and rules, whatever its names.

use std::fmt;

use rustc_hash::FxHashMap;

use super::symbols::NAME_DIGITS;
use super::{Grammar, Item, Rule, names, tokens};
use crate::base::{Prose, quoting};

/// Spells the symbols of one grammar.
pub struct Printer {
    variables: Vec<String>,
    terminals: Vec<String>,
    /// `aSb` is safe only while every symbol is one character.
    is_spaced: bool,
}

impl Printer {
    pub fn new(grammar: &Grammar) -> Self {
        let mut is_head = vec![false; grammar.variables().len()];
        is_head[grammar.start().index()] = true;
        grammar.rules().iter().filter_map(Rule::head).for_each(|head| is_head[head.index()] = true);
        let variables = grammar.variables().iter().zip(is_head);
        let variables: Vec<_> = variables.map(|(name, is_head)| variable(name, is_head)).collect();
        let terminals: Vec<_> =
            grammar.terminals().names().iter().map(|name| terminal(name)).collect();
        let is_spaced = variables.iter().chain(&terminals).any(|text| text.chars().count() > 1);
        Self { variables, terminals, is_spaced }
    }

    pub fn item(&self, item: Item) -> &str {
        match item {
            Item::Variable(variable) => &self.variables[variable.index()],
            Item::Terminal(symbol) => &self.terminals[symbol.index()],
        }
    }

    /// A side of a rule, or a sentential form.
    pub fn form(&self, items: &[Item]) -> String {
        let spelled: Vec<&str> = items.iter().map(|&item| self.item(item)).collect();
        let compact = spelled.concat();
        // These would be read as ε, or as a variable with digits.
        let misleads = matches!(compact.as_str(), "eps" | "epsilon")
            || (items.len() > 1 && names::capital_with_digits(&compact).is_some());
        match items {
            [] => "ε".into(),
            _ if self.is_spaced || misleads => spelled.join(" "),
            _ => compact,
        }
    }

    pub fn rule(&self, rule: &Rule) -> String {
        format!("{} → {}", self.form(&rule.left), self.form(&rule.right))
    }

    /// [`Self::item`] for a sentence, where `S0` is set as *S*₀.
    pub fn say_item(&self, item: Item) -> Prose {
        match item {
            Item::Variable(_) => Prose::name(self.item(item)),
            Item::Terminal(_) => Prose::formula(self.item(item)),
        }
    }

    pub fn say_form(&self, items: &[Item]) -> Prose {
        if items.is_empty() {
            return Prose::word("");
        }
        let separator = if self.is_spaced { Prose::formula(" ") } else { Prose::default() };
        Prose::joined(items.iter().map(|&item| self.say_item(item)), &separator)
    }

    pub fn say_rule(&self, rule: &Rule) -> Prose {
        self.say_form(&rule.left).then(Prose::formula(" → ")).then(self.say_form(&rule.right))
    }
}

/// One line for each left side, the start first.
impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printer = Printer::new(self);
        let start = [Item::Variable(self.start())];
        let mut lines = vec![(&start[..], Vec::new())];
        let mut line_of = FxHashMap::from_iter([(&start[..], 0)]);
        for Rule { left, right } in self.rules() {
            let line = *line_of.entry(left).or_insert_with(|| {
                lines.push((left, Vec::new()));
                lines.len() - 1
            });
            lines[line].1.push(printer.form(right));
        }
        lines.into_iter().try_for_each(|(left, rights)| {
            let rights = if rights.is_empty() { "∅".into() } else { rights.join(" | ") };
            writeln!(f, "{} → {rights}", printer.form(left))
        })
    }
}

fn variable(name: &str, is_head: bool) -> String {
    match names::capital_with_digits(name) {
        Some(0) => name.into(),
        Some(..=NAME_DIGITS) if is_head => name.into(),
        _ if tokens::fits_in_angles(name) => format!("<{name}>"),
        _ => format!("<{}>", quoting::write(name)),
    }
}

fn terminal(name: &str) -> String {
    if name.parse().is_ok_and(tokens::is_plain_terminal) {
        name.into()
    } else {
        quoting::write(name)
    }
}
