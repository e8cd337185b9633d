//! A list of dominoes, and how it is written.

use std::fmt;

use smol_str::SmolStr;

use super::parser::{MODIFIED, SPELLED_EMPTY, is_plain};
use crate::base::{Alphabet, Error, Result, Symbol, grouped, quoting};

pub const MOST_DOMINOES: usize = 5_000;
/// On all the dominoes together.
pub const MOST_SYMBOLS: usize = 100_000;
/// A written list goes on in a new line past this many bytes.
const LINE_WIDTH: usize = 72;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Row {
    Top,
    Bottom,
}

impl Row {
    pub const BOTH: [Self; 2] = [Self::Top, Self::Bottom];

    pub fn other(self) -> Self {
        if self == Self::Top { Self::Bottom } else { Self::Top }
    }

    pub fn name(self) -> &'static str {
        if self == Self::Top { "top" } else { "bottom" }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Domino {
    pub top: Vec<Symbol>,
    pub bottom: Vec<Symbol>,
}

impl Domino {
    pub fn side(&self, row: Row) -> &[Symbol] {
        if row == Row::Top { &self.top } else { &self.bottom }
    }

    pub(super) fn reversed(&self) -> Self {
        let [top, bottom] = Row::BOTH.map(|row| self.side(row).iter().rev().copied().collect());
        Self { top, bottom }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    alphabet: Alphabet,
    dominoes: Vec<Domino>,
    is_modified: bool,
}

impl Problem {
    /// From the symbols on the top and the bottom of each domino. No symbol may be empty. In a
    /// modified problem, a match must start with the first domino.
    pub fn new<S: AsRef<str>>(sides: &[[Vec<S>; 2]], is_modified: bool) -> Result<Self> {
        let names = || sides.iter().flatten().flatten().map(S::as_ref);
        if sides.is_empty() {
            return Err(Error::invalid("There are no dominoes yet. Write them like a/baa, ab/aa."));
        }
        if sides.len() > MOST_DOMINOES || names().count() > MOST_SYMBOLS {
            let [dominoes, symbols] = [MOST_DOMINOES, MOST_SYMBOLS].map(grouped);
            return Err(Error::limit(format!(
                "A correspondence problem has a limit of {dominoes} dominoes and {symbols} symbols."
            )));
        }
        let alphabet: Alphabet = names().collect();
        let word =
            |side: &[S]| side.iter().filter_map(|name| alphabet.find(name.as_ref())).collect();
        let domino = |[top, bottom]: &[Vec<S>; 2]| Domino { top: word(top), bottom: word(bottom) };
        Ok(Self { dominoes: sides.iter().map(domino).collect(), alphabet, is_modified })
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Never empty.
    pub fn dominoes(&self) -> &[Domino] {
        &self.dominoes
    }

    pub fn is_modified(&self) -> bool {
        self.is_modified
    }

    pub fn may_start_with(&self, index: usize) -> bool {
        index == 0 || !self.is_modified
    }

    /// What one row spells when these dominoes are laid.
    pub fn row(&self, sequence: &[usize], row: Row) -> Vec<Symbol> {
        sequence.iter().flat_map(|&index| self.dominoes[index].side(row)).copied().collect()
    }

    /// Whether a long match reads best with a new line after this symbol. In the problem of a
    /// Turing machine, it ends a configuration.
    pub fn ends_line(&self, symbol: Symbol) -> bool {
        self.alphabet.name(symbol) == "#"
    }

    fn write_side(&self, side: &[Symbol]) -> String {
        let write = |name: &SmolStr| match name.chars().count() {
            _ if !name.chars().all(is_plain) => quoting::write(name),
            1 => name.to_string(),
            _ => format!("<{name}>"),
        };
        let written: String =
            side.iter().map(|&symbol| write(self.alphabet.name(symbol))).collect();
        match written.as_str() {
            "" => "ε".into(),
            SPELLED_EMPTY => "e p s".into(),
            _ => written,
        }
    }
}

/// As [`parse`](super::parse) reads it.
impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_modified {
            write!(f, "{MODIFIED} ")?;
        }
        let mut width = 0;
        for Domino { top, bottom } in &self.dominoes {
            let text = format!("{}/{}", self.write_side(top), self.write_side(bottom));
            if width > 0 && width + text.len() > LINE_WIDTH {
                writeln!(f)?;
                width = 0;
            }
            write!(f, "{}{text}", if width > 0 { ", " } else { "" })?;
            width += text.len() + 2;
        }
        Ok(())
    }
}
