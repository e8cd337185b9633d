//! Writes a tree with the brackets that it needs.

use std::ops::Range;

use smol_str::SmolStr;

use super::lexer::is_special;
use super::{Kind, Repetition, Tree};
use crate::base::{Alphabet, quoting};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// `(a|b)*`, to type and to store.
    Compact,
    /// `(a ∪ b)*`, to read. It has brackets to spare where books differ: around `∩`, `¬` and `(a*)*`.
    Textbook,
}

/// How tightly an operator binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Whole,
    Union,
    Intersection,
    Concat,
    Complement,
    Postfix,
    Atom,
}

impl Tree {
    /// The text parses back to the same language, with `alphabet` declared if it has long symbols.
    pub fn print(&self, style: Style, alphabet: &Alphabet) -> String {
        self.print_locating(&[], style, alphabet).0
    }

    /// Also gives the bytes that the nodes in `sought` take, from left to right.
    pub fn print_locating(
        &self,
        sought: &[&Tree],
        style: Style,
        alphabet: &Alphabet,
    ) -> (String, Vec<Range<usize>>) {
        let mut printer = Printer::new(style, alphabet, sought);
        printer.tree(self, Binding::Whole);
        (printer.text, printer.found)
    }

    /// What this node shows in a syntax tree: its operator, or all of a leaf.
    pub fn sign(&self) -> String {
        let mut printer = Printer::new(Style::Textbook, &Alphabet::default(), &[]);
        match &self.kind {
            Kind::Union(_) => printer.text.push('∪'),
            Kind::Intersection(_) => printer.text.push('∩'),
            Kind::Concat(_) => printer.text.push('∘'),
            Kind::Complement(_) => printer.text.push('¬'),
            Kind::Repeat(_, repetition) => printer.repetition(*repetition),
            _ => printer.bare(self),
        }
        printer.text
    }

    fn binding(&self) -> Binding {
        match self.kind {
            Kind::Union(_) => Binding::Union,
            Kind::Intersection(_) => Binding::Intersection,
            Kind::Concat(_) => Binding::Concat,
            Kind::Complement(_) => Binding::Complement,
            Kind::Repeat(..) => Binding::Postfix,
            _ => Binding::Atom,
        }
    }
}

struct Printer<'a> {
    style: Style,
    concat: &'static str,
    sought: &'a [&'a Tree],
    found: Vec<Range<usize>>,
    text: String,
}

impl<'a> Printer<'a> {
    fn new(style: Style, alphabet: &Alphabet, sought: &'a [&'a Tree]) -> Self {
        let concat = if alphabet.has_long_symbols() { " " } else { "" };
        Self { style, concat, sought, found: Vec::new(), text: String::new() }
    }

    fn tree(&mut self, tree: &Tree, context: Binding) {
        let is_doubtful = matches!(
            (context, tree.binding()),
            (Binding::Union, Binding::Intersection)
                | (Binding::Concat, Binding::Complement)
                | (Binding::Complement | Binding::Postfix, Binding::Postfix)
        );
        let bracketed = tree.binding() < context || (is_doubtful && self.style == Style::Textbook);
        let start = self.text.len();
        self.text.extend(bracketed.then_some('('));
        self.bare(tree);
        self.text.extend(bracketed.then_some(')'));
        if self.sought.iter().any(|&node| std::ptr::eq(node, tree)) {
            self.found.push(start..self.text.len());
        }
    }

    fn bare(&mut self, tree: &Tree) {
        let (union, intersection, complement) = match self.style {
            Style::Compact => ("|", "&", '~'),
            Style::Textbook => (" ∪ ", " ∩ ", '¬'),
        };
        match &tree.kind {
            Kind::Empty => self.text.push('∅'),
            Kind::Epsilon => self.text.push('ε'),
            Kind::Any => self.text.push('Σ'),
            Kind::Symbol(symbol) => self.symbol(symbol),
            Kind::Class(symbols) => self.class(symbols),
            Kind::Union(parts) => self.chain(parts, union, Binding::Union),
            Kind::Intersection(parts) => self.chain(parts, intersection, Binding::Intersection),
            Kind::Concat(parts) => self.chain(parts, self.concat, Binding::Concat),
            Kind::Complement(inner) => {
                self.text.push(complement);
                self.tree(inner, Binding::Complement);
            }
            Kind::Repeat(inner, repetition) => {
                self.tree(inner, Binding::Postfix);
                self.repetition(*repetition);
            }
        }
    }

    fn chain(&mut self, parts: &[Tree], sign: &str, own: Binding) {
        for (index, part) in parts.iter().enumerate() {
            self.text.extend((index > 0).then_some(sign));
            self.tree(part, own);
        }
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
