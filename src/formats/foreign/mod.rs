//! The files of other tools, which are read but not written. `docs/importing.md` describes each.

pub mod automatarium;
pub mod automatarium_link;
pub mod designer;
pub mod graphviz;
mod markup;
mod sketch;
pub mod table;
pub mod turingmachine;
mod yaml;

use smol_str::SmolStr;

use crate::base::{Error, Result, grouped, limits};
use crate::document::{Body, Document, Graph, MachineKind, Settings};
use crate::turing::Direction;
use crate::turing::label::{Head, Pattern, Rule, Term, Track};

/// A machine with these settings, each given by its key.
fn machine(
    title: &str,
    kind: MachineKind,
    graph: Graph,
    chosen: &[(&str, &str)],
) -> Result<Document> {
    let mut settings = Settings::default();
    for &(key, value) in chosen {
        kind.setting(key).map(|setting| settings.set(setting, value)).transpose()?;
    }
    let body = Body::drawing(kind, graph, None).with(settings, Vec::new());
    Ok(Document::new(super::fit::one_line(title), body))
}

/// The label of a move on one tape. It reads any of `symbols`, or if `negated` any other.
fn turing_move(
    symbols: &[SmolStr],
    negated: bool,
    write: Option<SmolStr>,
    direction: Direction,
) -> String {
    let write = write.filter(|write| negated || symbols != [write.clone()]).map(Term::Symbol);
    let read = Pattern { negated, terms: symbols.iter().cloned().map(Term::Symbol).collect() };
    let tracks = vec![Track { read, store: None, write }];
    Rule { heads: vec![Head { tracks, direction }] }.to_string()
}

/// Counts the moves that a file spells out. Ranges, aliases and groups let a short one name very many.
#[derive(Default)]
struct Tally(usize);

impl Tally {
    fn add(&mut self, moves: usize) -> Result<()> {
        self.0 = self.0.saturating_add(moves);
        if self.0 > limits::LABEL_CHOICES {
            let most = grouped(limits::LABEL_CHOICES);
            return Err(Error::limit(format!(
                "The file spells out more than the limit of {most} states and moves."
            )));
        }
        Ok(())
    }
}

/// Where in a file an error is.
fn on_line(number: usize) -> impl Fn(Error) -> Error {
    move |error| error.within(format_args!("Line {number}"))
}
