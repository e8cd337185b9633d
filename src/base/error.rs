use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

/// The result of anything that can meet bad input or a limit.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why something could not be done.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed or incomplete.
    Invalid,
    /// The input is sound, but this version cannot do that with it.
    Unsupported,
    /// The work would pass a budget or a fixed limit.
    Limit,
}

/// A refusal, worded for the person who gave the input.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    span: Option<Range<usize>>,
    is_over_budget: bool,
}

impl Error {
    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self {
            kind: ErrorKind::Invalid,
            message: message.into(),
            span: None,
            is_over_budget: false,
        }
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Unsupported, ..Self::invalid(message) }
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Limit, ..Self::invalid(message) }
    }

    pub(crate) fn over_budget(message: impl Into<String>) -> Self {
        Self { is_over_budget: true, ..Self::limit(message) }
    }

    /// For a budget that the caller did not choose, and so cannot raise.
    pub(crate) fn fixed(self) -> Self {
        Self { is_over_budget: false, ..self }
    }

    pub(crate) fn at(self, span: Range<usize>) -> Self {
        Self { span: Some(span), ..self }
    }

    /// For an error in a part of a text, which starts at this byte of the whole.
    pub(crate) fn shifted(self, by: usize) -> Self {
        Self { span: self.span.map(|span| span.start + by..span.end + by), ..self }
    }

    /// Says where the trouble is, for a reader who cannot see an underline.
    pub(crate) fn within(self, place: impl fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// Why it failed.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Whether a higher [`Limits::max_states`](crate::Limits) would lift the limit that was met.
    pub fn is_over_budget(&self) -> bool {
        self.is_over_budget
    }

    /// The bytes to underline in the expression or label that was being read.
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
