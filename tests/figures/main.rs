//! Articles, pictures and animations. The tests that need pdflatex and Graphviz are ignored here,
//! and `scripts/test figures` runs them.
#![cfg(not(target_arch = "wasm32"))]

mod animations;
mod articles;
mod markup;
mod reading;
#[path = "../support/mod.rs"]
mod support;
mod tools;

use deltahat::document::Document;
use deltahat::formats::{self, Format};

/// What is markup in LaTeX, DOT, XML or Markdown.
const NAMES: [&str; 12] =
    ["a_b", "#", "$", "%", "\\", "{q0,q1}", "^~&", "<b>\"", "[x]*", "é|`", "δ̂''", "中я"];

/// A ring of states with those names, which are its title, captions, symbols and notes too.
fn awkward() -> Document {
    let mut document = support::document("start: q0");
    document.title = NAMES.join(" ");
    let graph = document.graph_mut().unwrap();
    graph.retain(|_| false);
    let at = |index: usize| {
        let (row, column) = (index / 4, index % 4);
        let column = if row == 1 { 3 - column } else { column };
        deltahat::document::Position::near(column as f64 * 220.0, row as f64 * 170.0)
    };
    let mut ids = Vec::new();
    for (index, name) in NAMES.into_iter().enumerate() {
        let state = graph.add_state(name, Some(at(index)));
        (state.start, state.accepting, state.caption) = (index == 0, index % 3 == 2, name.into());
        ids.push(state.id);
    }
    for (pair, label) in ids.windows(2).zip(["#", "$", "%", "_", "&", "{", "}", "^", "~", "<", "|"])
    {
        graph.add_arrow(pair[0], pair[1], label);
    }
    graph.add_note(at(12), NAMES.join(" "));
    document
}

fn written(document: &Document, format: Format) -> String {
    formats::write(document, format).unwrap_or_else(|why| panic!("{}: {why}", document.title)).text
}

/// A larger machine is slow to lay out and to compile, and shows nothing new.
fn is_small(document: &Document) -> bool {
    document.graphs().map(|graph| graph.states.len()).sum::<usize>() < 30
}
