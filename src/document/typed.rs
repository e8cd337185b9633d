//! Documents that are lines of text, kept as they were typed, mistakes included.

use std::sync::OnceLock;

use super::Machine;
use crate::base::{Budget, Error, Prose, Result, Silent};
use crate::grammar::{self, Grammar, Parsed, Type, classify, to_nfa};
use crate::lexer;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TypedKind {
    Grammar,
    Lexer,
    Search,
}

impl TypedKind {
    pub const ALL: [Self; 3] = [Self::Grammar, Self::Lexer, Self::Search];

    /// As JSON and the command line spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Grammar => "grammar",
            Self::Lexer => "lexer",
            Self::Search => "search",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }

    /// As in "a new …".
    pub fn noun(self) -> &'static str {
        if self == Self::Search { "string search" } else { self.name() }
    }

    /// As a heading.
    pub fn title(self) -> &'static str {
        match self {
            Self::Grammar => "Grammar",
            Self::Lexer => "Lexer",
            Self::Search => "String search",
        }
    }

    /// Whether it works on a sample text, in place of test words.
    pub fn has_sample(self) -> bool {
        self != Self::Grammar
    }
}

#[derive(Debug, Clone)]
pub struct Typed {
    kind: TypedKind,
    source: String,
    sample: String,
    /// The page asks what a grammar is at every turn, so it is read once.
    grammar: OnceLock<Result<(Parsed, Type)>>,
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
        Self { kind, source, sample, grammar: OnceLock::new() }
    }

    pub fn kind(&self) -> TypedKind {
        self.kind
    }

    /// The rules, or the pattern.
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
            return Err(Error::unsupported(format!(
                "A {} works on a text, and has no language.",
                self.kind.noun()
            )));
        }
        let read = self.grammar.get_or_init(|| {
            let parsed = grammar::parse(&self.source)?;
            let class = classify(&parsed.grammar);
            Ok((parsed, class))
        });
        read.as_ref().map(|(parsed, class)| (parsed, *class)).map_err(Error::clone)
    }

    /// What to call it, and why.
    pub fn profile(&self) -> (String, Prose) {
        let why = match (self.kind, self.grammar()) {
            (_, Ok((parsed, class))) => return (class.title(), class.reason(&parsed.grammar)),
            (TypedKind::Grammar, Err(error)) => error.to_string().into(),
            (TypedKind::Lexer, _) => {
                "The longest match wins, and a tie goes to the earlier rule.".into()
            }
            (TypedKind::Search, _) => {
                "Knuth–Morris–Pratt: the search never steps back in the text.".into()
            }
        };
        (self.kind.title().into(), why)
    }

    /// A grammar with a mistake counts, as an expression with one does.
    pub fn is_regular(&self) -> bool {
        self.kind == TypedKind::Grammar
            && matches!(self.grammar(), Err(_) | Ok((_, Type::Regular(_))))
    }

    /// The grammar, if it is right- or left-linear.
    pub fn regular_grammar(&self) -> Result<&Grammar> {
        match self.grammar().map_err(|error| self.locate(error))? {
            (parsed, Type::Regular(_)) => Ok(&parsed.grammar),
            (_, class) => Err(Error::unsupported(format!(
                "This grammar is {}. This version can run and convert only right-linear and \
                 left-linear grammars.",
                class.name()
            ))),
        }
    }

    pub(super) fn compile(&self, budget: &Budget) -> Result<Machine> {
        let converted = to_nfa::convert(self.regular_grammar()?, budget, &mut Silent)?;
        Ok(Machine::new(converted.nfa, converted.names))
    }

    /// What keeps the source from being read, with its place in the message.
    pub fn mistake(&self) -> Option<Error> {
        let error = match self.kind {
            TypedKind::Grammar => self.grammar().err(),
            TypedKind::Lexer => lexer::check(&self.source).err(),
            TypedKind::Search => self.pattern(&mut Silent).err(),
        };
        error.map(|error| self.locate(error))
    }

    /// Puts the place of an error in the source into its message.
    pub fn locate(&self, error: Error) -> Error {
        let Some(span) = error.span().filter(|span| span.end > 0) else { return error };
        let before = self.source.get(..span.start).unwrap_or_default();
        let line = before.split('\n').count();
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        error.within(format_args!("Line {line} of the rules, character {column}"))
    }
}
