//! Tells sets of exercises and hand-in files from the files that `formats` reads.

use super::{HandIn, Set};
use crate::base::{Error, Result};
use crate::formats::{self, Contents, Opened};

/// Any file or link that Deltahat reads.
pub enum AnyFile {
    Set(Set),
    HandIn(HandIn),
    Other(Contents),
}

impl AnyFile {
    pub fn open(bytes: &[u8]) -> Result<Self> {
        let (text, guess) = formats::decode(bytes)?;
        let other = || formats::open_decoded(&text, guess).map(Self::Other);
        Self::of_exercises(&text).unwrap_or_else(other)
    }

    /// For text that holds no more than one document.
    pub fn read(text: &str) -> Result<Self> {
        let document = || formats::read_text(text).map(|opened| Self::Other(opened.into()));
        Self::of_exercises(text).unwrap_or_else(document)
    }

    /// A hand-in file holds its answers as any other file holds several documents.
    pub fn into_contents(self) -> Result<Contents> {
        match self {
            Self::Set(_) => Err(no_document("a set of exercises")),
            Self::HandIn(hand_in) => hand_in.into_contents(),
            Self::Other(contents) => Ok(contents),
        }
    }

    /// For the APIs, which take one document.
    pub fn into_document(self) -> Result<Opened> {
        match self {
            Self::HandIn(_) => Err(no_document("a file of answers to exercises")),
            other => other.into_contents()?.only(),
        }
    }

    fn of_exercises(text: &str) -> Option<Result<Self>> {
        if Set::recognises(text) {
            return Some(Set::read(text).map(Self::Set));
        }
        HandIn::recognises(text).then(|| HandIn::read(text).map(Self::HandIn))
    }
}

fn no_document(what: &str) -> Error {
    Error::unsupported(format!("This is {what}, and not a document. Open it in the page."))
}
