//! The files of a class, and what they are marked against. The dialog asks a worker for the marks.

use std::rc::Rc;

use deltahat::base::OrderBy;
use deltahat::document::Document;
use deltahat::exercise::{Exercise, HandIn, Set, is_clutter};
use deltahat::library::Key;

use super::{Dialog, Model, title_of};
use crate::browser::files::Upload;
use crate::shared::Shared;

/// So many files, dropped together, are taken for a class's.
const MANY_FILES: usize = 10;

pub struct Class {
    /// `None` for a document.
    pub set: Option<Key>,
    /// The reference, once a submission has been opened in its place.
    pub document: Option<Rc<Document>>,
    /// The title of the one exercise to mark, if not all.
    pub exercise: Option<String>,
    pub uploads: Shared<Vec<Upload>>,
}

#[derive(Clone)]
pub enum Marking {
    /// Shows the dialog as it was left, if it has files.
    Resume,
    /// Shows the dialog, with this set or else the open document as the reference.
    Against(Option<Key>),
    Only(Option<String>),
    /// Files are on their way, which takes a moment if they are many.
    Reading,
    Files(Vec<Upload>),
    /// On the page as a whole. A few files are opened, and many are marked.
    Dropped(Vec<Upload>),
    /// Opens the file of this name, or all of them, in the library.
    Open(Option<String>),
}

impl Default for Class {
    fn default() -> Self {
        Self { set: None, document: None, exercise: None, uploads: Shared::new(Vec::new()) }
    }
}

impl Model {
    pub(super) fn mark(&mut self, action: Marking) {
        match action {
            Marking::Resume if self.class.uploads.is_empty() => {
                self.mark(Marking::Against(self.set_in_view()))
            }
            Marking::Resume => self.show_class(),
            Marking::Against(set) => {
                (self.class.set, self.class.document, self.class.exercise) = (set, None, None);
                self.show_class();
            }
            Marking::Only(exercise) => self.class.exercise = exercise,
            Marking::Reading => self.notices.tell("Reading the files…"),
            Marking::Dropped(uploads) if self.dialog != Some(Dialog::Marking) => {
                if !is_a_class(&uploads) {
                    return self.open_files(uploads);
                }
                self.mark(Marking::Against(self.set_in_view()));
                self.take_class(uploads);
            }
            Marking::Dropped(uploads) | Marking::Files(uploads) => self.take_class(uploads),
            Marking::Open(name) => {
                self.class.document.get_or_insert(self.editor.document().clone());
                let is_chosen = |it: &&Upload| name.as_ref().is_none_or(|name| *name == it.name);
                self.open_files(self.class.uploads.iter().filter(is_chosen).cloned().collect());
            }
        }
    }

    /// What the class is marked against.
    pub fn marking_reference(&self) -> Result<Rc<Set>, String> {
        let Class { set, document, exercise, .. } = &self.class;
        let Some(sheaf) = self.exercises.sheaves().find(|it| Some(&it.key) == set.as_ref()) else {
            let document = document.as_ref().unwrap_or(self.document());
            let title = title_of(document).into();
            let exercise = Exercise::of(Document { title, ..Document::clone(document) });
            return exercise.map(|it| Set::of(it).into()).map_err(|error| error.to_string());
        };
        let only = exercise.as_ref().and_then(|title| sheaf.set.position(title));
        Ok(only
            .map_or(sheaf.set.clone(), |index| Set::of(sheaf.set.exercises[index].clone()).into()))
    }

    /// That of the open exercise, whose answer is no reference.
    fn set_in_view(&self) -> Option<Key> {
        self.exercises.attempt.as_ref().map(|attempt| attempt.sheaf.key.clone())
    }

    fn show_class(&mut self) {
        self.editor.settle();
        self.read_sets();
        self.dialog = Some(Dialog::Marking);
    }

    fn take_class(&mut self, mut uploads: Vec<Upload>) {
        self.notices.clear_news();
        uploads.retain(|upload| !upload.name.split('/').any(is_clutter));
        uploads.order_by(|one, other| one.name.cmp(&other.name));
        if self.class.set.is_none() {
            self.class.set =
                uploads.iter().find_map(handed_in_for).and_then(|title| self.full_set(&title));
        }
        self.class.uploads = Shared::new(uploads);
    }

    /// The newest set of that title that has its references.
    fn full_set(&self, title: &str) -> Option<Key> {
        let found =
            self.exercises.sheaves().find(|it| it.set.title == title && it.set.has_references());
        found.map(|sheaf| sheaf.key.clone())
    }
}

fn is_a_class(uploads: &[Upload]) -> bool {
    let is_telling = |upload: &Upload| upload.name.contains('/') || handed_in_for(upload).is_some();
    uploads.len() >= MANY_FILES || uploads.len() > 1 && uploads.iter().any(is_telling)
}

fn handed_in_for(upload: &Upload) -> Option<String> {
    HandIn::title_in(upload.bytes.as_ref().ok()?)
}
