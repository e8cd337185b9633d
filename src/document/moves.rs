//! Labels that list moves, such as `a, Z → AZ; b, A → ε`. A move holds commas, so `;` parts them.

use std::ops::Range;

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::{Drawn, Rule};
use crate::base::{Prose, Result, limits, quoting};
use crate::finite::label;

pub const SEPARATOR: &str = "; ";

/// All that a kind says of its labels. The lists around the moves are the same for every kind.
pub struct Notation {
    /// Reads one trimmed move of the machine. An error's span, if it has one, is in that move.
    pub read: fn(&str, Drawn) -> Result<Move>,
    /// Amends the parts of the formal definition, which start as Q, Σ, δ, s and F.
    pub tuple: fn(Drawn, &mut Vec<TuplePart>),
}

/// Such as `Γ = ` and what follows it.
pub type TuplePart = (&'static str, Prose);

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Move {
    /// In its usual spelling, which reads back as the same move.
    pub neat: String,
    /// What it adds to an alphabet that is not declared.
    pub inputs: Vec<SmolStr>,
    /// What follows the state on the left of δ: the `a, Z` of `δ(p, a, Z) = (q, AZ)`.
    pub given: String,
    /// What follows the state on the right.
    pub result: String,
}

/// The trimmed stretches between semicolons that are not empty. An empty label is one empty move.
pub fn spans(label: &str) -> Vec<Range<usize>> {
    let mut cuts = Vec::new();
    let (mut at, mut quotes_close) = (0, true);
    while let Some(c) = label[at..].chars().next() {
        if quotes_close && quoting::opens_at(label, at) {
            match quoting::read(label, at) {
                Ok((_, end)) => at = end,
                Err(_) => quotes_close = false,
            }
            continue;
        }
        cuts.extend((c == ';').then_some(at));
        at += c.len_utf8();
    }
    let starts = [0].into_iter().chain(cuts.iter().map(|cut| cut + 1));
    let trimmed = starts.zip(cuts.iter().copied().chain([label.len()])).map(|(start, end)| {
        let text = &label[start..end];
        end - text.trim_start().len()..start + text.trim_end().len()
    });
    let mut spans: Vec<_> = trimmed.filter(|span| !span.is_empty()).collect();
    spans.extend(spans.is_empty().then_some(0..0));
    spans
}

/// The moves of a label, as typed.
pub fn split(label: &str) -> impl Iterator<Item = &str> {
    spans(label).into_iter().map(|span| &label[span])
}

/// One label with the moves of all.
pub fn join<'a>(labels: impl IntoIterator<Item = &'a str>) -> String {
    let mut seen = FxHashSet::default();
    let all =
        labels.into_iter().flat_map(split).map(|text| if text.is_empty() { "ε" } else { text });
    all.filter(|&text| seen.insert(text)).collect::<Vec<_>>().join(SEPARATOR)
}

/// Reads each move of a label. An error's span is in the label.
pub fn read_each<'a, T>(
    label: &'a str,
    mut read: impl FnMut(&'a str) -> Result<T>,
) -> Result<Vec<T>> {
    let spans = spans(label);
    if spans.len() > limits::LABEL_CHOICES {
        return Err(label::too_many_choices());
    }
    let read_at = |span: Range<usize>| {
        read(&label[span.clone()]).map_err(|error| match error.span() {
            Some(_) => error.shifted(span.start),
            None => error.at(span),
        })
    };
    spans.into_iter().map(read_at).collect()
}

impl Drawn<'_> {
    /// Reads a label of this machine. A listed move is one rule, whose effect is its spelling.
    pub fn parse_label(self, text: &str) -> Result<Vec<Rule>> {
        let Some(notation) = self.kind.traits().notation else {
            return self.kind.parse_label(text, self.alphabet);
        };
        let rule = |Move { neat, inputs, .. }| Rule { read: inputs, effect: neat.into() };
        read_each(text, |text| (notation.read)(text, self).map(rule))
    }

    /// Gives each move its usual spelling. One that does not parse is only trimmed.
    pub fn neaten_label(self, text: &str) -> String {
        let Some(notation) = self.kind.traits().notation else {
            return self.kind.neaten_label(text);
        };
        let neat =
            |text| (notation.read)(text, self).map_or_else(|_| text.into(), |read| read.neat);
        split(text).map(neat).collect::<Vec<String>>().join(SEPARATOR)
    }
}
