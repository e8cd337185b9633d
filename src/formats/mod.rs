//! Documents as files, one format to a module.
//!
//! [`read`] tells a format by its content, never by a file's name. A reader always gives a sound
//! graph, but not always a machine that runs: a mistake opens with a warning, so that it can be
//! mended in the page. Readers lay nothing out.

pub mod backup;
pub mod code;
mod code_page;
pub mod compact;
mod contents;
mod decode;
pub mod dimacs;
pub mod dot;
mod fit;
mod foreign;
mod format;
pub mod jflap;
pub mod json;
pub mod link;
mod recognise;
pub mod svg;
pub mod text;
pub mod tikz;
mod warnings;
pub mod words;

pub use contents::Contents;
pub use decode::decode;
pub(crate) use decode::unify_line_ends;
pub(crate) use fit::{excerpt, one_line};
pub use format::Format;
pub(crate) use recognise::unfenced;

use crate::base::{Budget, Error, Result, Silent, grouped, limits};
use crate::diagram::layout;
use crate::document::{Automaton, Document, Graph, TypedKind};

/// A document that was read, and what its reader should be told.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Opened {
    pub document: Document,
    pub warnings: Vec<String>,
}

impl Opened {
    /// The readers let broken text through for the page to mend. In a program nobody could.
    pub fn without_mistakes(self) -> Result<Self> {
        self.document.body.mistake().map_or(Ok(self), Err)
    }
}

/// A document that was written, and what had to change for the format to hold it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Written {
    pub text: String,
    pub warnings: Vec<String>,
}

impl From<String> for Written {
    fn from(text: String) -> Self {
        Self { text, warnings: Vec::new() }
    }
}

/// Reads a file in any encoding that [`decode()`] knows, and any format.
pub fn open(bytes: &[u8]) -> Result<Contents> {
    let (text, guess) = decode(bytes)?;
    Ok(recognise::read(&text)?.warning_first(guess))
}

/// Like [`open`], for a file that holds one document.
pub fn read(bytes: &[u8]) -> Result<Opened> {
    open(bytes)?.only()
}

/// Like [`read`], for what is already text.
pub fn read_text(text: &str) -> Result<Opened> {
    check_size(text.len())?;
    recognise::read(&decode::unify_line_ends(text.into()))?.only()
}

/// For [`Format::Link`] this is only the fragment, with its `#`.
pub fn write(document: &Document, format: Format) -> Result<Written> {
    match format {
        Format::Text => Ok(text::write(document).into()),
        Format::Json => Ok(json::write(document).into()),
        Format::Jff => jflap::write(document),
        Format::Link => link::write(document),
        Format::Dimacs => dimacs::write(document),
        Format::Dot => Ok(dot::write(&document.title, &graph_of(document)?).into()),
        Format::Svg => Ok(svg::write(&document.title, &drawing_of(document)?).into()),
        Format::Tikz => Ok(tikz::write(&drawing_of(document)?).into()),
    }
}

/// An expression is pictured as its Thompson NFA, and a regular grammar as its NFA.
fn graph_of(document: &Document) -> Result<Graph> {
    match (document.graph(), document.body.typed().map(|typed| (typed.kind(), typed))) {
        (Some(graph), _) => Ok(graph.clone()),
        (_, Some((TypedKind::Search, typed))) => {
            Ok(Graph::of_pattern(&typed.pattern(&mut Silent)?))
        }
        (_, Some((kind, _))) if !kind.takes_words() => Err(Error::unsupported(format!(
            "A {} has no picture. Write it as text, JSON or a link.",
            kind.noun()
        ))),
        _ => {
            let machine = document.body.compile(&Budget::WORKER).map_err(Error::fixed)?;
            Ok(Automaton::of(&machine).graph)
        }
    }
}

fn drawing_of(document: &Document) -> Result<Graph> {
    let mut graph = graph_of(document)?;
    if !graph.is_drawable() {
        let [states, arrows] = [limits::DRAWN_STATES, limits::DRAWN_ARROWS].map(grouped);
        return Err(Error::limit(format!(
            "A picture has a limit of {states} states and {arrows} arrows."
        )));
    }
    layout::place(&mut graph);
    Ok(graph)
}

fn check_size(bytes: usize) -> Result<()> {
    if bytes > limits::FILE_BYTES {
        let most = limits::FILE_BYTES >> 20;
        return Err(Error::limit(format!("The file is larger than the limit of {most} MiB.")));
    }
    Ok(())
}
