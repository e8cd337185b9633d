//! The library: which document is open, and saving it.

use std::rc::Rc;

use deltahat::document::{Document, Kind};
use deltahat::editor::Editor;
use deltahat::library::{Entry, Key, Library, examples};

use super::{Comparison, Model, Purpose, Studies, Tone};
use crate::browser::storage::{self, LocalStore};
use crate::browser::{address, rescue};
use crate::shared::Shared;

#[derive(Clone)]
pub enum Keeping {
    New(Kind),
    OpenExample(Rc<Document>),
    /// The gallery's first of this kind.
    OpenExampleOf(Kind),
    Open(Key),
    /// Back or Forward led to another entry of the tab's history.
    Navigated,
    Rename(Key, String),
    Duplicate(Key),
    Delete(Key),
    Restore(Key),
    Erase(Key),
    /// Another tab wrote something.
    StorageChanged,
}

pub fn title_of(document: &Document) -> &str {
    if document.title.trim().is_empty() { "Untitled" } else { &document.title }
}

/// The document last shown, or else the newest, or else an example.
pub(super) fn first_document(library: &mut Library<LocalStore>) -> (Key, Rc<Document>) {
    if address::starts_afresh() {
        let blank = Rc::new(blank(Kind::AUTOMATON));
        storage::remember_practising(false);
        return (library.add(blank.clone()), blank);
    }
    let mut open =
        |key: Key| Some((key.clone(), library.open(&key).filter(|r| !r.deleted)?.document));
    let last = address::document().into_iter().chain(storage::last_opened()).find_map(&mut open);
    last.or_else(|| newest(library)).unwrap_or_else(|| {
        let example = Rc::new(examples().next().unwrap_or_else(|| blank(Kind::AUTOMATON)));
        (library.add(example.clone()), example)
    })
}

fn newest(library: &mut Library<LocalStore>) -> Option<(Key, Rc<Document>)> {
    let key = library.entries().iter().find_map(live)?.0.clone();
    library.open(&key).map(|record| (key, record.document))
}

fn live(entry: &Entry) -> Option<(&Key, &Document)> {
    let record = entry.record.as_ref().ok().filter(|record| !record.deleted)?;
    Some((&entry.key, &record.document))
}

fn blank(kind: Kind) -> Document {
    Document::new("", kind.blank())
}

impl Model {
    /// The documents in the library, other than the open one.
    pub fn others(&self) -> impl Iterator<Item = (&Key, &Document)> {
        self.entries.iter().filter_map(live).filter(|(key, _)| **key != self.key)
    }

    pub(super) fn keep(&mut self, action: Keeping) {
        if matches!(action, Keeping::New(_) | Keeping::OpenExample(_) | Keeping::Open(_)) {
            self.notices.clear();
        }
        match action {
            Keeping::New(kind) => self.add(Rc::new(blank(kind))),
            Keeping::OpenExample(example) => self.add_unless_present(example),
            Keeping::OpenExampleOf(kind) => {
                let example = examples().find(|example| Kind::of(&example.body) == kind);
                return self
                    .keep(Keeping::OpenExample(example.unwrap_or_else(|| blank(kind)).into()));
            }
            Keeping::Open(key) => self.open(key),
            Keeping::Navigated => self.follow_navigation(),
            Keeping::Rename(key, title) if key == self.key => {
                self.editor.edit(|document| document.title = title);
                self.catch_up();
            }
            Keeping::Rename(key, title) => {
                if let Some(record) = self.library.open(&key) {
                    let renamed = Document { title, ..Document::clone(&record.document) };
                    self.library.save(&key, Rc::new(renamed));
                }
            }
            Keeping::Duplicate(key) => {
                if let Some(Ok(record)) = self.library.entry(&key).map(|entry| entry.record) {
                    let title = format!("{} (copy)", title_of(&record.document));
                    self.library.add(Rc::new(Document { title, ..(*record.document).clone() }));
                }
            }
            Keeping::Delete(key) => self.delete(key),
            Keeping::Restore(key) => self.library.set_deleted(&key, false),
            Keeping::Erase(key) => self.library.erase(&key),
            Keeping::StorageChanged => self.follow_other_tab(),
        }
        self.read_entries();
        if self.comparison.chosen.is_some() {
            self.renew_comparison();
        }
    }

    pub(super) fn add(&mut self, document: Rc<Document>) {
        let key = self.library.add(document.clone());
        self.show(key, &document);
    }

    /// So that a link or an example opened twice is in the library once.
    pub(super) fn add_unless_present(&mut self, document: Rc<Document>) {
        self.read_entries();
        match self.entries.iter().filter_map(live).find(|(_, other)| **other == *document) {
            Some((key, _)) => self.open(key.clone()),
            None => self.add(document),
        }
    }

    pub(super) fn save(&mut self) {
        let key = self.library.save(&self.key, self.document().clone());
        rescue::note_unsaved(self.library.unsaved());
        storage::ask_to_persist();
        if key != self.key {
            self.key = key;
            self.keep_answering(None);
            self.note_opened();
            let text = "Another tab changed this document, so your version is now a separate one. \
                        Both are in the library.";
            self.notices.post(Tone::Warning, text, None);
        }
    }

    pub(super) fn read_entries(&mut self) {
        rescue::note_unsaved(self.library.unsaved());
        self.entries = Shared::new(self.library.entries());
    }

    pub(super) fn note_opened(&mut self) {
        storage::remember_opened(&self.key);
        address::remember_document(&self.key);
        self.find_attempt();
        self.read_entries();
    }

    fn open(&mut self, key: Key) {
        if key == self.key {
            self.dialog = None;
        } else if let Some(record) = self.library.open(&key) {
            if record.deleted {
                self.library.set_deleted(&key, false);
            }
            self.show(key, &record.document);
        }
    }

    fn show(&mut self, key: Key, document: &Document) {
        self.editor.settle();
        self.catch_up();
        self.studies = Studies::default();
        self.breakpoints.clear();
        if self.task.as_ref().is_some_and(|task| task.purpose.is_about_the_open_document()) {
            self.cancel_task();
        }
        let editor = match self.histories.take(&key, document) {
            Some(history) => Editor::resume(history, self.editor.viewport),
            None => Editor::new(document.clone(), self.editor.viewport),
        };
        let left = std::mem::replace(&mut self.editor, editor);
        self.histories.put_aside(self.key.clone(), left.history().clone());
        self.editor.fit();
        (self.worked, self.run, self.preview, self.dialog) = (None, None, None, None);
        (self.key, self.comparison) = (key, Comparison::default());
        self.is_deriving_by_hand = false;
        self.player = self.player.rewound();
        self.notices.clear_news();
        self.note_opened();
        self.derive();
        self.renew_comparison();
    }

    fn delete(&mut self, key: Key) {
        let Some(record) = self.library.open(&key) else { return };
        self.library.set_deleted(&key, true);
        if key == self.key {
            let dialog = self.dialog.take();
            match newest(&mut self.library) {
                Some((next, document)) => self.show(next, &document),
                None => self.add(Rc::new(blank(Kind::AUTOMATON))),
            }
            self.dialog = dialog;
        }
        let text = format!("{} is in the bin.", title_of(&record.document));
        self.notices.post(Tone::News, text, Some(("Undo".into(), Keeping::Restore(key).into())));
    }

    /// An entry that names no document is a link just followed, which is opened as a link.
    fn follow_navigation(&mut self) {
        let Some(key) = address::document() else { return };
        if self.task.as_ref().is_some_and(|task| matches!(task.purpose, Purpose::OpenLink)) {
            self.cancel_task();
        }
        self.notices.clear();
        if self.is_live(&key) {
            self.open(key);
        } else {
            self.notices.tell("The document that was open here has been deleted.");
        }
    }

    fn is_live(&self, key: &Key) -> bool {
        self.library.entry(key).is_some_and(|entry| live(&entry).is_some())
    }

    /// Takes over another tab's change, unless this tab has work of its own under way. In that case
    /// the next save finds the conflict, and keeps both.
    fn follow_other_tab(&mut self) {
        let is_at_rest = !self.editor.is_busy()
            && self.worked.is_none()
            && self.library.refusal(&self.key).is_none();
        if is_at_rest
            && self.is_live(&self.key)
            && self.library.changed_elsewhere(&self.key)
            && let Some(record) = self.library.open(&self.key)
        {
            // With a new history, so that undo here cannot take back what was done there.
            self.editor = Editor::new(Document::clone(&record.document), self.editor.viewport);
            self.derive();
        }
    }
}
