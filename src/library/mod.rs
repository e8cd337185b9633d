//! The person's documents, kept in a key-value store such as the browser's local storage.
//!
//! Each document has a key of its own, so tabs that work on different ones never meet. A save
//! first checks that the stored document is still what this tab last saw. If it is not, the save goes
//! to a new key, and both versions live on.

mod backup;
mod binder;
mod examples;
mod histories;
mod record;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

pub use backup::Restored;
pub use binder::{Binder, Progress, Sheaf, fingerprint};
pub use examples::{SUBJECTS, Subject, examples};
pub use histories::Histories;
pub use record::Record;

use crate::base::Error;
use crate::document::Document;

const PREFIX: &str = "deltahat.document.";
/// Browsers allow about five million characters in all, and other documents need some of them.
const MOST_CHARACTERS: usize = 3_000_000;

/// Why a document is in memory only.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    Full,
    Blocked,
    TooLarge,
}

pub trait Store {
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, value: &str) -> Result<(), Refusal>;
    fn remove(&self, key: &str);
    fn keys(&self) -> Vec<String>;
    /// Milliseconds since 1970.
    fn now(&self) -> u64;
    /// A name that no other tab will come up with.
    fn unique_name(&self) -> String;
}

/// Names a document in the library.
pub type Key = Rc<str>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Entry {
    pub key: Key,
    /// An entry that cannot be read is listed with its text, and never written to.
    pub record: Result<Record, (Error, String)>,
    pub unsaved: Option<Refusal>,
}

pub struct Library<S> {
    store: S,
    /// The stored text of each document, when this tab last opened or saved it.
    seen: BTreeMap<Key, String>,
    unsaved: BTreeMap<Key, (Record, Refusal)>,
    /// Each stored text as last read. Listing the library then parses only what has changed.
    parsed: RefCell<BTreeMap<Key, (String, Record)>>,
}

impl<S: Store> Library<S> {
    pub fn new(store: S) -> Self {
        Self { store, seen: BTreeMap::new(), unsaved: BTreeMap::new(), parsed: RefCell::default() }
    }

    /// The newest first.
    pub fn entries(&self) -> Vec<Entry> {
        let stored = self.store.keys().into_iter().filter(|key| key.starts_with(PREFIX));
        let mut keys: Vec<Key> =
            stored.map(Key::from).chain(self.unsaved.keys().cloned()).collect();
        keys.sort();
        keys.dedup();
        let mut entries: Vec<Entry> = keys.iter().filter_map(|key| self.entry(key)).collect();
        entries.sort_by_key(|entry| {
            std::cmp::Reverse(entry.record.as_ref().map_or(0, |r| r.modified))
        });
        entries
    }

    pub fn entry(&self, key: &Key) -> Option<Entry> {
        let (record, unsaved) = match self.unsaved.get(key) {
            Some((record, refusal)) => (Ok(record.clone()), Some(*refusal)),
            None => {
                let text = self.store.get(key)?;
                (self.read(key, &text).map_err(|error| (error, text)), None)
            }
        };
        Some(Entry { key: key.clone(), record, unsaved })
    }

    /// Reads a document in order to change it.
    pub fn open(&mut self, key: &Key) -> Option<Record> {
        if let Some((record, _)) = self.unsaved.get(key) {
            return Some(record.clone());
        }
        let text = self.store.get(key)?;
        let record = self.read(key, &text).ok()?;
        self.seen.insert(key.clone(), text);
        Some(record)
    }

    pub fn add(&mut self, document: Rc<Document>) -> Key {
        let key = self.new_key();
        self.write(&key, document, false);
        key
    }

    /// Returns where the document went: under a new key, if another tab has changed this one.
    pub fn save(&mut self, key: &Key, document: Rc<Document>) -> Key {
        let mut key = key.clone();
        if self.changed_elsewhere(&key) {
            self.unsaved.remove(&key);
            key = self.new_key();
        }
        self.write(&key, document, false);
        key
    }

    /// A move to the bin, or back, is no change.
    pub fn changed_elsewhere(&self, key: &Key) -> bool {
        let seen = self.seen.get(key).map(|text| record::without_stamp(text));
        self.store.get(key).is_some_and(|stored| seen != Some(record::without_stamp(&stored)))
    }

    /// Moves a document to the bin, or back.
    pub fn set_deleted(&mut self, key: &Key, deleted: bool) {
        let Some(Ok(record)) = self.entry(key).map(|entry| entry.record) else { return };
        let is_behind = self.changed_elsewhere(key);
        match self.unsaved.get_mut(key) {
            Some((unsaved, _)) if is_behind => unsaved.deleted = deleted,
            _ => self.write(key, record.document, deleted),
        }
        // The tab may still show an older version, which must not be saved over this one.
        if is_behind {
            self.seen.remove(key);
        }
    }

    /// Removes a document for good, and uses the room for any that did not fit.
    pub fn erase(&mut self, key: &Key) {
        let hid_another_version = self.unsaved.remove(key).is_some() && self.changed_elsewhere(key);
        if !hid_another_version {
            self.store.remove(key);
        }
        self.seen.remove(key);
        self.parsed.get_mut().remove(key);
        for (key, (record, _)) in self.unsaved.clone() {
            if !self.changed_elsewhere(&key) {
                self.write(&key, record.document, record.deleted);
            }
        }
    }

    pub fn refusal(&self, key: &Key) -> Option<Refusal> {
        self.unsaved.get(key).map(|&(_, refusal)| refusal)
    }

    /// What is in memory only.
    pub fn unsaved(&self) -> Vec<(Key, Record)> {
        self.unsaved.iter().map(|(key, (record, _))| (key.clone(), record.clone())).collect()
    }

    /// Whether closing the tab would lose something.
    pub fn has_unsaved_work(&self) -> bool {
        self.unsaved.values().any(|(record, _)| !record.deleted)
    }

    fn read(&self, key: &Key, text: &str) -> Result<Record, Error> {
        let mut parsed = self.parsed.borrow_mut();
        if let Some((_, record)) = parsed.get(key).filter(|(known, _)| known == text) {
            return Ok(record.clone());
        }
        let record = Record::read(text)?;
        parsed.insert(key.clone(), (text.into(), record.clone()));
        Ok(record)
    }

    fn new_key(&self) -> Key {
        format!("{PREFIX}{}", self.store.unique_name()).into()
    }

    fn write(&mut self, key: &Key, document: Rc<Document>, deleted: bool) {
        self.put(key, Record { document, modified: self.store.now(), deleted });
    }

    fn put(&mut self, key: &Key, record: Record) {
        let text = record.write_within(MOST_CHARACTERS);
        let store = |text: String| self.store.set(key, &text).map(|()| text);
        match text.ok_or(Refusal::TooLarge).and_then(store) {
            Ok(text) => {
                self.seen.insert(key.clone(), text);
                self.unsaved.remove(key);
            }
            Err(refusal) => {
                self.unsaved.insert(key.clone(), (record, refusal));
            }
        }
    }
}
