//! Documents as files, one format to a module.
//!
//! [`read`] tells a format by its content, never by a file's name. A reader always gives a sound
//! graph, but not always a machine that runs: a mistake opens with a warning, so that it can be
//! mended in the page. Readers lay nothing out.

pub mod article;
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
pub mod illustration;
pub mod jflap;
pub mod json;
pub mod link;
#[cfg(not(target_arch = "wasm32"))]
pub mod png;
pub mod raster;
mod recognise;
mod size;
pub mod svg;
mod tex;
pub mod text;
pub mod tikz;
mod warnings;
pub mod words;

pub use contents::Contents;
pub use decode::decode;
pub(crate) use decode::unify_line_ends;
pub(crate) use fit::{excerpt, one_line};
pub use format::{Format, file_stem};
pub use illustration::Illustration;
pub(crate) use recognise::unfenced;

use crate::base::Result;
use crate::document::Document;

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
    open_decoded(&text, guess)
}

/// Like [`open`], for what [`decode()`] gave.
pub(crate) fn open_decoded(text: &str, guess: Option<String>) -> Result<Contents> {
    Ok(recognise::read(text)?.warning_first(guess))
}

/// Like [`open`], for a file that holds one document.
pub fn read(bytes: &[u8]) -> Result<Opened> {
    open(bytes)?.only()
}

/// Like [`read`], for what is already text.
pub fn read_text(text: &str) -> Result<Opened> {
    size::check_bytes(text.len())?;
    let text = decode::unify_line_ends(text.into());
    size::check_lines(&text)?;
    recognise::read(&text)?.only()
}

/// For [`Format::Link`] this is only the fragment, with its `#`.
pub fn write(document: &Document, format: Format) -> Result<Written> {
    match format {
        Format::Text => Ok(text::write(document).into()),
        Format::Json => Ok(json::write(document).into()),
        Format::Jff => jflap::write(document),
        Format::Link => link::write(document),
        Format::Dimacs => dimacs::write(document),
        Format::Dot => {
            Ok(dot::write(&document.title, &illustration::graph_of(&document.body)?).into())
        }
        Format::Svg | Format::Tikz => {
            Illustration::of(&document.body)?.write(&document.title, format)
        }
        Format::Latex | Format::Markdown => article::Article::of(document).write(format),
    }
}
