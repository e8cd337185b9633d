//! The fuzz targets. `scripts/fuzz` searches with them, and `tests/formats` runs them on their seeds.

mod fields;
mod files;
mod links;
mod notations;
mod seeds;

use deltahat::Error;
use deltahat::document::TypedKind::{Circuit, Formula, Grammar, Lexer, Proof, Term};
use deltahat::formats::Format::{Dot, Jff, Text};
use seeds::{Seeds, foreign, frozen, typed, written};

pub struct Target {
    pub name: &'static str,
    /// Panics if the input shows a fault.
    pub check: fn(&[u8]),
    pub seeds: fn() -> Seeds,
}

const fn target(name: &'static str, check: fn(&[u8]), seeds: fn() -> Seeds) -> Target {
    Target { name, check, seeds }
}

/// A file's format is told by its content, so the targets for files differ only in their seeds.
pub const TARGETS: &[Target] = &[
    target("text", files::document, || [written(Text), frozen("txt")].concat()),
    target("link", links::link, links::seeds),
    target("jflap", files::document, || written(Jff)),
    target("expression", notations::expression, || [seeds::expressions(), typed(Lexer)].concat()),
    target("grammar", notations::grammar, || typed(Grammar)),
    target("formula", notations::formula, || [typed(Formula), typed(Circuit)].concat()),
    target("proof", notations::proof, || typed(Proof)),
    target("term", notations::term, || typed(Term)),
    target("json", files::document, || [frozen("json"), foreign("json"), foreign("yaml")].concat()),
    target("dot", files::document, || [written(Dot), foreign("dot")].concat()),
    target("table", files::document, || [seeds::tables(), seeds::codes()].concat()),
    target("exercises", files::exercises, seeds::exercises),
    target("fields", fields::field, fields::seeds),
];

/// What was read from `source`, unless it was refused. A refusal must point into the source.
#[track_caller]
fn accepted<T>(source: &str, read: Result<T, Error>) -> Option<T> {
    if let Some(span) = read.as_ref().err().and_then(Error::span) {
        assert!(source.get(span.clone()).is_some(), "{span:?} is not in {source:?}");
    }
    read.ok()
}
