//! The whole library as one file, and back. A restore only ever adds.

use rustc_hash::FxHashMap;

use super::{Entry, Library, Record, Store};
use crate::formats::backup::Backup;
use crate::formats::json;

/// How many of a backup's documents met each fate.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Restored {
    pub added: usize,
    /// The library had them already.
    pub present: usize,
    /// The store refused them. Those that can be read are among the added, but in memory only.
    pub unsaved: usize,
}

impl<S: Store> Library<S> {
    /// With the bin, what is in memory only, and what cannot be read.
    pub fn back_up(&self) -> Backup {
        let text =
            |entry: Entry| entry.record.map_or_else(|(_, text)| text, |record| record.write());
        Backup { records: self.entries().into_iter().map(text).collect() }
    }

    /// Adds each document that the library lacks, with its date, under a new key.
    pub fn restore(&mut self, backup: &Backup) -> Restored {
        // How many copies there are of each document, out of the bin and in it.
        let mut held: FxHashMap<String, [usize; 2]> = FxHashMap::default();
        for Entry { record, .. } in self.entries() {
            let (content, deleted) = identity(record.as_ref().map_err(|(_, text)| text));
            held.entry(content).or_default()[usize::from(deleted)] += 1;
        }
        let mut records: Vec<_> =
            backup.records.iter().map(|text| Record::read(text).map_err(|_| text)).collect();
        // A copy in the bin cannot stand in for one that is out of it, so those choose first.
        records.sort_by_key(|record| record.as_ref().is_ok_and(|record| record.deleted));
        let mut restored = Restored::default();
        for record in records {
            let (content, deleted) = identity(record.as_ref().map_err(|&text| text));
            let fitting = &mut held.entry(content).or_default()[..=usize::from(deleted)];
            if let Some(copies) = fitting.iter_mut().rfind(|copies| **copies > 0) {
                *copies -= 1;
                restored.present += 1;
                continue;
            }
            let key = self.new_key();
            let is_saved = match record {
                Ok(record) => {
                    self.put(&key, record);
                    self.refusal(&key).is_none()
                }
                Err(text) => self.store.set(&key, text).is_ok(),
            };
            restored.added += usize::from(is_saved || self.refusal(&key).is_some());
            restored.unsaved += usize::from(!is_saved);
        }
        restored
    }
}

/// What a record holds, whatever its date, and whether it is in the bin.
fn identity(record: Result<&Record, &String>) -> (String, bool) {
    record.map_or_else(
        |text| (text.clone(), false),
        |record| (json::write(&record.document), record.deleted),
    )
}
