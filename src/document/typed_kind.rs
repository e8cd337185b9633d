//! The kinds of typed document, and all that the views and the formats know of each.

use super::Typed;
use crate::base::{Prose, Result, Silent};
use crate::logic::{circuit, deduction};
use crate::{lambda, lexer, logic, pcp};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TypedKind {
    Grammar,
    Lexer,
    Search,
    Pcp,
    Formula,
    Circuit,
    Proof,
    Term,
}

/// What a document is tried on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    Words,
    /// One text, in place of test words.
    Sample,
    Nothing,
}

pub struct TypedTraits {
    /// As JSON and the command line spell it.
    pub name: &'static str,
    /// As in "a new …".
    pub noun: &'static str,
    /// As a heading.
    pub title: &'static str,
    /// As in "line 2 of the …".
    pub source: &'static str,
    pub takes: Takes,
    /// What the document is, in a sentence or two. The error's span is in the source.
    pub(super) describe: fn(&Typed) -> Result<Prose>,
}

const GRAMMAR: TypedTraits = TypedTraits {
    name: "grammar",
    noun: "grammar",
    title: "Grammar",
    source: "rules",
    takes: Takes::Words,
    describe: |typed| typed.grammar().map(|(parsed, class)| class.reason(&parsed.grammar)),
};

const LEXER: TypedTraits = TypedTraits {
    name: "lexer",
    noun: "lexer",
    title: "Lexer",
    source: "rules",
    takes: Takes::Sample,
    describe: |typed| {
        lexer::check(typed.source())?;
        Ok("The longest match wins, and a tie goes to the earlier rule.".into())
    },
};

const SEARCH: TypedTraits = TypedTraits {
    name: "search",
    noun: "string search",
    title: "String search",
    source: "pattern",
    takes: Takes::Sample,
    describe: |typed| {
        typed.pattern(&mut Silent)?;
        Ok("Knuth–Morris–Pratt: the search never steps back in the text.".into())
    },
};

const PCP: TypedTraits = TypedTraits {
    name: "pcp",
    noun: "correspondence problem",
    title: "Post’s correspondence problem",
    source: "dominoes",
    takes: Takes::Nothing,
    describe: |typed| pcp::describe(typed.source()),
};

const FORMULA: TypedTraits = TypedTraits {
    name: "logic",
    noun: "formula",
    title: "Formula",
    source: "formula",
    takes: Takes::Nothing,
    describe: |typed| logic::describe(typed.source()),
};

const CIRCUIT: TypedTraits = TypedTraits {
    name: "circuit",
    noun: "circuit",
    title: "Circuit",
    source: "gates",
    takes: Takes::Nothing,
    describe: |typed| circuit::describe(typed.source()),
};

const PROOF: TypedTraits = TypedTraits {
    name: "proof",
    noun: "proof",
    title: "Natural deduction",
    source: "proof",
    takes: Takes::Nothing,
    describe: |typed| deduction::describe(typed.source()),
};

const TERM: TypedTraits = TypedTraits {
    name: "lambda",
    noun: "lambda term",
    title: "Lambda term",
    source: "term",
    takes: Takes::Nothing,
    describe: |typed| lambda::describe(typed.source()),
};

impl TypedKind {
    pub const ALL: [Self; 8] = [
        Self::Grammar,
        Self::Lexer,
        Self::Search,
        Self::Pcp,
        Self::Formula,
        Self::Circuit,
        Self::Proof,
        Self::Term,
    ];

    pub fn traits(self) -> &'static TypedTraits {
        match self {
            Self::Grammar => &GRAMMAR,
            Self::Lexer => &LEXER,
            Self::Search => &SEARCH,
            Self::Pcp => &PCP,
            Self::Formula => &FORMULA,
            Self::Circuit => &CIRCUIT,
            Self::Proof => &PROOF,
            Self::Term => &TERM,
        }
    }

    pub fn name(self) -> &'static str {
        self.traits().name
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }

    pub fn noun(self) -> &'static str {
        self.traits().noun
    }

    pub fn takes_words(self) -> bool {
        self.traits().takes == Takes::Words
    }

    pub fn has_sample(self) -> bool {
        self.traits().takes == Takes::Sample
    }
}
