use std::fmt;

use serde::{Deserialize, Serialize};

/// Text with mathematics in it, kept apart so that each medium can set it properly.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Prose(pub Vec<Piece>);

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Piece {
    Words(String),
    /// A state's name: `q0` is set as *q*₀.
    Name(String),
    /// Symbols, words, expressions and the signs between them.
    Formula(String),
}

/// Builds [`Prose`] from a template, with one value for each `{}`.
macro_rules! prose {
    ($template:expr $(, $value:expr)* $(,)?) => {
        $crate::base::Prose::fill($template, [$($crate::base::Prose::from($value)),*])
    };
}
pub(crate) use prose;

impl Prose {
    pub fn name(name: &str) -> Self {
        Self(vec![Piece::Name(name.into())])
    }

    pub fn formula(text: &str) -> Self {
        Self(vec![Piece::Formula(text.into())])
    }

    /// A word over an alphabet, where the empty one must be visible.
    pub fn word(text: &str) -> Self {
        Self::formula(if text.is_empty() { "ε" } else { text })
    }

    /// `{a, b}` or `∅`. A set too long to read is cut short.
    pub fn set(members: impl IntoIterator<Item = Self>) -> Self {
        const SHOWN: usize = 40;
        let mut members = members.into_iter();
        let mut shown: Vec<Self> = members.by_ref().take(SHOWN).collect();
        if shown.is_empty() {
            return Self::formula("∅");
        }
        shown.extend(members.next().map(|_| Self::formula("…")));
        Self::formula("{").then(Self::joined(shown, &Self::formula(", "))).then(Self::formula("}"))
    }

    /// "x, y and z".
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        let mut items: Vec<Self> = items.into_iter().collect();
        match items.pop() {
            Some(last) if items.is_empty() => last,
            Some(last) => prose!("{} and {}", Self::joined(items, &", ".into()), last),
            None => Self::default(),
        }
    }

    /// [`Self::list`], but one too long to read ends "and 12 more".
    pub fn few(items: impl IntoIterator<Item = Self>) -> Self {
        const SHOWN: usize = 6;
        let mut items: Vec<Self> = items.into_iter().collect();
        if items.len() > SHOWN + 1 {
            let more = items.drain(SHOWN..).count();
            items.push(format!("{} more", grouped(more)).into());
        }
        Self::list(items)
    }

    pub fn joined(items: impl IntoIterator<Item = Self>, separator: &Self) -> Self {
        let join = |all: Self, next: Self| all.then(separator.clone()).then(next);
        items.into_iter().reduce(join).unwrap_or_default()
    }

    #[must_use]
    pub fn then(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    /// The template is static, so that braces in users' text are never taken for holes.
    pub fn fill<const N: usize>(template: &'static str, values: [Self; N]) -> Self {
        debug_assert_eq!(template.matches("{}").count(), N, "in {template:?}");
        let mut values = values.into_iter();
        template.split("{}").fold(Self::default(), |prose, words| {
            prose.then(words).then(values.next().unwrap_or_default())
        })
    }
}

impl From<&str> for Prose {
    fn from(words: &str) -> Self {
        words.to_owned().into()
    }
}

impl From<String> for Prose {
    fn from(words: String) -> Self {
        if words.is_empty() { Self::default() } else { Self(vec![Piece::Words(words)]) }
    }
}

impl fmt::Display for Prose {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| {
            let (Piece::Words(text) | Piece::Name(text) | Piece::Formula(text)) = piece;
            f.write_str(text)
        })
    }
}

/// `65,536`.
pub fn grouped(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// `1 state`, `65,536 states`.
pub fn counted(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(number), if number == 1 { "" } else { "s" })
}
