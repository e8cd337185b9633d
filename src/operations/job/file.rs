//! A file that the page hands to a worker, and what the worker finds in it.

use serde::{Deserialize, Serialize};

use super::Parcel;
use crate::base::Result;
use crate::diagram::layout::placed;
use crate::document::Document;
use crate::exercise::{AnyFile, Set};
use crate::formats::backup::Backup;
use crate::formats::{Contents, Opened};

/// A file, a link or pasted text.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    name: String,
    #[serde(with = "serde_bytes")]
    bytes: Vec<u8>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct OpenedFile {
    pub name: String,
    pub contents: Result<Found>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Found {
    /// Each with its reader's warnings.
    Documents(Vec<(Parcel, Vec<String>)>),
    Backup(Backup),
    /// The text of a set, whose starters are laid out.
    Exercises(String),
}

impl File {
    pub fn new(name: impl Into<String>, bytes: impl AsRef<[u8]>) -> Self {
        Self { name: name.into(), bytes: bytes.as_ref().into() }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn open(self) -> OpenedFile {
        let pack = |opened: Opened| (Parcel::pack(&placed(opened.document)), opened.warnings);
        let found = |contents| match contents {
            Contents::Documents(all) => Found::Documents(all.into_iter().map(pack).collect()),
            Contents::Backup(backup) => Found::Backup(backup),
        };
        let contents = AnyFile::open(&self.bytes).and_then(|file| match file {
            AnyFile::Set(set) => Ok(laid_out(set)),
            other => other.into_contents().map(found),
        });
        OpenedFile { name: self.name, contents }
    }
}

fn laid_out(mut set: Set) -> Found {
    for starter in set.exercises.iter_mut().filter_map(|exercise| exercise.starter.as_mut()) {
        *starter = placed(Document::new("", starter.clone())).body;
    }
    Found::Exercises(set.write())
}
