//! Symbols that were likely meant as notation, such as the comma of `0,1` or a typed λ.
//!
//! JFLAP takes them literally, so its files bring them in, quoted. They are found in the document
//! and not by the reader, so that the fix is on offer whenever the document is open.

mod labels;
mod text;

use std::fmt;

use super::{Body, Problem};
use crate::base::symbol_range;
use crate::finite::label::{is_epsilon, range_ends};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Sign {
    Comma,
    Range,
    Epsilon,
    Space,
    Blank,
    Bar,
}

impl Body {
    /// Each fix mends all of one graph or text. A declared alphabet shows that the symbols are meant.
    pub fn literal_signs(&self) -> Vec<Problem> {
        match self {
            _ if self.declared_alphabet().is_some() => Vec::new(),
            Self::Expression(expression) => text::in_expression(expression).into_iter().collect(),
            Self::Typed(typed) => text::in_grammar(typed).into_iter().collect(),
            _ => self.drawn().map(labels::find).unwrap_or_default(),
        }
    }
}

impl Sign {
    /// The sign in what one move reads, and the words that were meant.
    pub fn in_word(word: &str) -> Option<(Self, Vec<String>)> {
        if !word.contains(',') {
            return Self::in_item(word);
        }
        let meant = |item: &str| match Self::in_item(item) {
            Some((_, words)) => Some(words),
            None => is_plain(item).then(|| vec![item.to_owned()]),
        };
        let items: Option<Vec<_>> = word.split(',').map(str::trim).map(meant).collect();
        Some((Self::Comma, items?.concat()))
    }

    fn in_item(item: &str) -> Option<(Self, Vec<String>)> {
        let trimmed = item.trim();
        if let Some((first, last)) = range_ends(trimmed) {
            let symbols = symbol_range(first, last).ok().filter(|_| first.is_alphanumeric())?;
            return Some((Self::Range, symbols.map(String::from).collect()));
        }
        if is_empty_word(trimmed) {
            return Some((Self::Epsilon, vec![String::new()]));
        }
        (trimmed != item && is_plain(trimmed)).then(|| (Self::Space, vec![trimmed.into()]))
    }
}

pub(super) fn is_empty_word(name: &str) -> bool {
    is_epsilon(name) || name == "Λ"
}

fn is_plain(item: &str) -> bool {
    item.chars().count() == 1 || !item.is_empty() && item.chars().all(char::is_alphanumeric)
}

/// What follows the quoted text in a sentence.
impl fmt::Display for Sign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Comma => "is read comma and all, and is not a choice.",
            Self::Range => "is read hyphen and all, and is not a range.",
            Self::Epsilon => "is read as it stands, and is not the empty word.",
            Self::Space => "is read space and all.",
            Self::Blank => "is a symbol, and not the blank.",
            Self::Bar => "is a symbol, and not a choice.",
        })
    }
}
