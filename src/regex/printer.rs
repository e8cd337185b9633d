//! Writes a tree with the brackets that it needs and no others.

use smol_str::SmolStr;

use super::lexer::is_special;
use super::{Kind, Repetition, Tree};
use crate::base::{Alphabet, quoting};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// `(a|b)*`, to type and to store.
    Compact,
    /// `(a ∪ b)*`, to read.
    Textbook,
}

/// How tightly an operator binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concat,
    Postfix,
}

impl Tree {
    /// The text parses back to the same language, with `alphabet` declared if it has long symbols.
    pub fn print(&self, style: Style, alphabet: &Alphabet) -> String {
        let mut printer = Printer {
            union: if style == Style::Compact { "|" } else { " ∪ " },
            concat: if alphabet.has_long_symbols() { " " } else { "" },
            text: String::new(),
        };
        printer.tree(self, Binding::Union);
        printer.text
    }
}

struct Printer {
    union: &'static str,
    concat: &'static str,
    text: String,
}

impl Printer {
    fn tree(&mut self, tree: &Tree, context: Binding) {
        match &tree.kind {
            Kind::Empty => self.text.push('∅'),
            Kind::Epsilon => self.text.push('ε'),
            Kind::Any => self.text.push('Σ'),
            Kind::Symbol(symbol) => self.symbol(symbol),
            Kind::Class(symbols) => self.class(symbols),
            Kind::Union(parts) => self.chain(parts, self.union, Binding::Union, context),
            Kind::Concat(parts) => self.chain(parts, self.concat, Binding::Concat, context),
            Kind::Repeat(inner, repetition) => {
                self.tree(inner, Binding::Postfix);
                self.repetition(*repetition);
            }
        }
    }

    fn chain(&mut self, parts: &[Tree], sign: &str, own: Binding, context: Binding) {
        let (open, close) = if own < context { ("(", ")") } else { ("", "") };
        for (index, part) in parts.iter().enumerate() {
            self.text.push_str(if index == 0 { open } else { sign });
            self.tree(part, own);
        }
        self.text.push_str(close);
    }

    fn repetition(&mut self, repetition: Repetition) {
        match repetition {
            Repetition::Star => self.text.push('*'),
            Repetition::Plus => self.text.push('⁺'),
            Repetition::Optional => self.text.push('?'),
            Repetition::Count { min, max: None } => self.text += &format!("{{{min},}}"),
            Repetition::Count { min, max: Some(max) } if min == max => {
                self.text += &format!("{{{min}}}");
            }
            Repetition::Count { min, max: Some(max) } => self.text += &format!("{{{min},{max}}}"),
        }
    }

    fn symbol(&mut self, symbol: &str) {
        let invisible = symbol.contains(|c: char| c.is_whitespace() || c.is_control());
        if invisible || (symbol.contains(is_special) && symbol.chars().count() > 1) {
            self.text += &quoting::write(symbol);
        } else {
            self.text.extend(symbol.contains(is_special).then_some('\\'));
            self.text += symbol;
        }
    }

    fn class(&mut self, symbols: &[SmolStr]) {
        let members: Vec<char> = symbols.iter().flat_map(|symbol| symbol.chars()).collect();
        let escaped = |&c: &char| {
            if "]\\-^".contains(c) || c.is_whitespace() { format!("\\{c}") } else { c.into() }
        };
        self.text.push('[');
        for run in members.chunk_by(|&a, &b| a as u32 + 1 == b as u32) {
            match run {
                [first, _, .., last] => {
                    self.text += &format!("{}-{}", escaped(first), escaped(last))
                }
                _ => self.text.extend(run.iter().map(escaped)),
            }
        }
        self.text.push(']');
    }
}
