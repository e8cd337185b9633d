//! A whole library as one JSON file, with a stored record to a line.
//!
//! A record that cannot be read goes in as a string, so that it comes back byte for byte.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::warnings::Warnings;
use super::{Opened, json};
use crate::base::Result;

/// Stands where a document has its kind, so that a version without backups refuses the file.
pub(super) const KIND: &str = "library";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Backup {
    /// The stored text of each document.
    pub records: Vec<String>,
}

#[derive(Deserialize)]
struct Stored {
    documents: Vec<Value>,
}

impl Backup {
    pub fn write(&self) -> String {
        let line = |record: &String| match json::read(record) {
            Ok(_) => format!("\n{record}"),
            Err(_) => format!("\n{}", Value::from(record.as_str())),
        };
        let lines = self.records.iter().map(line).collect::<Vec<_>>().join(",");
        format!("{{\"deltahat\":1,\"kind\":\"{KIND}\",\"documents\":[{lines}\n]}}\n")
    }

    pub(super) fn read(text: &str) -> Result<Self> {
        let Stored { documents } = json::parse(text)?;
        let record = |value| match value {
            Value::String(text) => text,
            _ => value.to_string(),
        };
        Ok(Self { records: documents.into_iter().map(record).collect() })
    }

    pub(super) fn documents(&self) -> impl Iterator<Item = Result<Opened>> {
        self.records.iter().map(|record| Ok(Warnings::default().with_mistakes(json::read(record)?)))
    }
}
