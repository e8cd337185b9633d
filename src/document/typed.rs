//! Documents that are lines of text, kept as they were typed, mistakes included.

use std::sync::OnceLock;

use super::{Body, Kind, TypedKind};
use crate::base::{Error, Prose, Result};
use crate::grammar::{self, Grammar, Parsed, Type, classify};

#[derive(Debug, Clone)]
pub struct Typed {
    kind: TypedKind,
    source: String,
    sample: String,
    /// The page asks what a grammar is at every turn, so it is read once.
    grammar: OnceLock<Result<(Parsed, Type)>>,
    description: OnceLock<Result<Prose>>,
}

impl PartialEq for Typed {
    fn eq(&self, other: &Self) -> bool {
        (self.kind, &self.source, &self.sample) == (other.kind, &other.source, &other.sample)
    }
}

impl Eq for Typed {}

impl From<&Grammar> for Typed {
    fn from(grammar: &Grammar) -> Self {
        Self::new(TypedKind::Grammar, grammar.to_string().trim_end(), "")
    }
}

impl Typed {
    /// Lines come to end in `\n`, as they do in a field of the page.
    pub fn new(kind: TypedKind, source: &str, sample: &str) -> Self {
        let sample = if kind.has_sample() { sample } else { "" };
        let [source, sample] =
            [source, sample].map(|text| text.replace("\r\n", "\n").replace('\r', "\n"));
        Self { kind, source, sample, grammar: OnceLock::new(), description: OnceLock::new() }
    }

    pub fn kind(&self) -> TypedKind {
        self.kind
    }

    /// The rules, the pattern, the formula or the like.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The text to split or to search.
    pub fn sample(&self) -> &str {
        &self.sample
    }

    /// The error's span is in [`Self::source`].
    pub fn grammar(&self) -> Result<(&Parsed, Type)> {
        if self.kind != TypedKind::Grammar {
            let what = if self.kind.has_sample() { "works on a text, and has" } else { "has" };
            return Err(Error::unsupported(format!("A {} {what} no language.", self.kind.noun())));
        }
        let read = self.grammar.get_or_init(|| {
            let parsed = grammar::parse(&self.source)?;
            let class = classify(&parsed.grammar);
            Ok((parsed, class))
        });
        read.as_ref().map(|(parsed, class)| (parsed, *class)).map_err(Error::clone)
    }

    /// What the document is, in a sentence or two. The error's span is in [`Self::source`].
    pub fn description(&self) -> &Result<Prose> {
        self.description.get_or_init(|| (self.kind.traits().describe)(self))
    }

    /// What to call it, and why.
    pub fn profile(&self) -> (String, Prose) {
        let title =
            self.grammar().map_or(self.kind.traits().title.into(), |(_, class)| class.title());
        (title, self.description().clone().unwrap_or_else(|error| error.to_string().into()))
    }

    /// What keeps the source from being read, with its place in the message.
    pub fn mistake(&self) -> Option<Error> {
        self.description().clone().err().map(|error| self.locate(error))
    }

    /// Puts the place of an error in the source into its message.
    pub fn locate(&self, error: Error) -> Error {
        let Some(span) = error.span().filter(|span| span.end > 0) else { return error };
        let before = self.source.get(..span.start).unwrap_or_default();
        let line = before.split('\n').count();
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        error.within(format_args!(
            "Line {line} of the {}, character {column}",
            self.kind.traits().source
        ))
    }
}

impl Body {
    pub fn typed(&self) -> Option<&Typed> {
        if let Self::Typed(typed) = self { Some(typed) } else { None }
    }

    pub fn typed_as(&self, kind: TypedKind) -> Option<&Typed> {
        self.typed().filter(|typed| typed.kind == kind)
    }

    /// Whether it works on a sample text, in place of test words.
    pub fn has_sample(&self) -> bool {
        self.typed().is_some_and(|typed| typed.kind.has_sample())
    }

    pub fn takes_words(&self) -> bool {
        Kind::of(self).takes_words()
    }
}
