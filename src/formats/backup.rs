//! A whole library as one JSON file, with a stored record or a set of exercises to a line.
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
    /// The stored text of each set of exercises, the oldest first.
    pub sets: Vec<String>,
    pub progress: Vec<Answered>,
}

/// Ties an exercise to its answer, without the keys of the library that they came from.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answered {
    /// The hash of the two titles. It outlasts the set, which may have been removed.
    pub id: String,
    /// Its title. Without one, the set is found by the hash.
    pub set: Option<String>,
    pub exercise: String,
    /// The answer's place among the records, from 0.
    pub document: usize,
    pub solved: Option<String>,
}

#[derive(Deserialize)]
struct Stored {
    documents: Vec<Value>,
    #[serde(default)]
    exercises: Vec<String>,
    #[serde(default)]
    progress: Vec<Answered>,
}

impl Backup {
    pub fn write(&self) -> String {
        let quoted = |text: &String| Value::from(text.as_str()).to_string();
        let record =
            |text: &String| json::read(text).map_or_else(|_| quoted(text), |_| text.clone());
        let answered = |it| serde_json::to_string(it).expect("all keys are strings");
        let lists: [(&str, Vec<String>); 3] = [
            ("documents", self.records.iter().map(record).collect()),
            ("exercises", self.sets.iter().map(quoted).collect()),
            ("progress", self.progress.iter().map(answered).collect()),
        ];
        let lists = lists.iter().filter(|(key, items)| *key == "documents" || !items.is_empty());
        let lists = lists.map(|(key, items)| format!(",\"{key}\":[\n{}\n]", items.join(",\n")));
        format!("{{\"deltahat\":1,\"kind\":\"{KIND}\"{}}}\n", String::from_iter(lists))
    }

    pub(super) fn read(text: &str) -> Result<Self> {
        let Stored { documents, exercises: sets, progress } = json::parse(text)?;
        let record = |value| match value {
            Value::String(text) => text,
            _ => value.to_string(),
        };
        Ok(Self { records: documents.into_iter().map(record).collect(), sets, progress })
    }

    pub fn append(&mut self, Self { records, sets, progress }: Self) {
        let before = self.records.len();
        let moved = |it: Answered| Answered { document: it.document.saturating_add(before), ..it };
        self.progress.extend(progress.into_iter().map(moved));
        self.records.extend(records);
        self.sets.extend(sets);
    }

    pub(super) fn documents(&self) -> impl Iterator<Item = Result<Opened>> {
        self.records.iter().map(|record| Ok(Warnings::default().with_mistakes(json::read(record)?)))
    }
}
