//! A `transition` element of a Turing machine, and what it means.

use roxmltree::Node;
use rustc_hash::FxHashSet;
use smol_str::{SmolStr, ToSmolStr, format_smolstr};

use super::WILD;
use crate::base::{Error, Result};
use crate::formats::fit::excerpt;
use crate::formats::jflap::xml;
use crate::turing::label::{Head, Pattern, Term, Track};
use crate::turing::{BLANK, Direction};

/// What a transition says of one tape.
#[derive(PartialEq, Eq, Hash)]
pub struct Fields<'a> {
    pub read: &'a str,
    /// A transition between blocks only reads.
    pub write: Option<&'a str>,
    shift: &'a str,
}

/// What the rest of the file makes of `~`, `!x` and `a,b}w`.
pub struct Dialect<'a> {
    /// JFLAP's nondeterministic simulator takes them for symbols.
    pub is_literal: bool,
    pub variables: FxHashSet<&'a str>,
}

pub fn fields<'a>(node: Node<'a, '_>, tapes: usize) -> Vec<Fields<'a>> {
    let of_tape = |tape: usize| {
        let field = |tag, default| {
            let is_here = |child: &Node| child.attribute("tape").unwrap_or("1").parse() == Ok(tape);
            xml::children(node, tag).find(is_here).and_then(|child| child.text()).unwrap_or(default)
        };
        let read = field("read", BLANK);
        match node.attribute("block") {
            Some("true") => Fields { read, write: None, shift: "S" },
            _ => Fields { read, write: Some(field("write", BLANK)), shift: field("move", "R") },
        }
    };
    (1..=tapes).map(of_tape).collect()
}

impl<'a> Fields<'a> {
    /// The `a,b` and the `w` of `a,b}w`.
    pub fn assignment(&self) -> Option<(&'a str, &'a str)> {
        self.read.split_once('}').filter(|(listed, name)| !listed.is_empty() && !name.is_empty())
    }

    pub fn is_open(&self) -> bool {
        self.read == WILD || self.read.starts_with('!')
    }

    pub fn is_special(&self) -> bool {
        self.is_open() || self.assignment().is_some() || self.write == Some(WILD)
    }

    /// As JFLAP judges it, by the characters on the two labels.
    pub fn overlaps(&self, other: &Self) -> bool {
        let admits = |not: &str, read: &str| {
            not.starts_with('!')
                && (read.starts_with('!') || read.chars().any(|c| c != ',' && !excludes(not, c)))
        };
        let (one, other) = (self.read, other.read);
        one == other || one == WILD || other == WILD || admits(one, other) || admits(other, one)
    }

    /// An open read gives way to the symbols that its state's other transitions have `claimed`.
    pub fn head(&self, dialect: &Dialect, claimed: &[&str]) -> Result<Head> {
        let direction = Direction::named(self.shift.trim()).ok_or_else(|| {
            Error::invalid(format!("A move is L, R or S, not “{}”.", excerpt(self.shift)))
        })?;
        let assignment = self.assignment().filter(|_| !dialect.is_literal);
        let mut read = match assignment {
            _ if dialect.is_literal => one_of([self.read]),
            Some((listed, _)) => pattern(listed, ','),
            None => pattern(self.read, '\0'),
        };
        if read.negated {
            read.terms.extend(one_of(claimed.iter().copied()).terms);
            read.terms.sort_unstable();
            read.terms.dedup();
        }
        let write = self.write.and_then(|text| match text {
            _ if dialect.is_literal => Some(Term::Symbol(text.into())),
            WILD => None,
            _ if dialect.variables.contains(text) => Some(Term::Variable(variable(text))),
            _ => Some(Term::Symbol(text.into())),
        });
        let write = write.filter(|term| read.negated || read.terms != [term.clone()]);
        let store = assignment.map(|(_, name)| variable(name));
        Ok(Head { tracks: vec![Track { read, store, write }], direction })
    }
}

fn excludes(not: &str, symbol: char) -> bool {
    not.contains(symbol) || not == "!" && BLANK.contains(symbol)
}

fn pattern(text: &str, separator: char) -> Pattern {
    match text.strip_prefix('!').map(|rest| rest.chars().next()) {
        Some(first) => {
            let excluded = first.map_or(BLANK.into(), |c| c.to_smolstr());
            Pattern { negated: true, terms: vec![Term::Symbol(excluded)] }
        }
        None if text == WILD => Pattern::ANY,
        None => {
            one_of(text.split(separator).map(|name| if name.is_empty() { BLANK } else { name }))
        }
    }
}

fn one_of<'a>(names: impl IntoIterator<Item = &'a str>) -> Pattern {
    let terms = names.into_iter().map(|name| Term::Symbol(name.into())).collect();
    Pattern { negated: false, terms }
}

/// Our variables are spelled with letters and digits.
fn variable(name: &str) -> SmolStr {
    let spell = |c: char| match c.is_alphanumeric() {
        true => c.to_smolstr(),
        false => format_smolstr!("v{}", u32::from(c)),
    };
    name.chars().map(spell).collect::<Vec<_>>().concat().into()
}
