//! Making exercises, and changing the sets that hold them.

use deltahat::document::Document;
use deltahat::exercise::{Exercise, Set, Wanted};
use deltahat::library::{Key, Sheaf};

use super::{Attempt, Dialog, Model, Tone};
use crate::shared::Shared;

/// An exercise in the making.
#[derive(Clone, PartialEq)]
pub struct Draft {
    pub exercise: Exercise,
    /// The set that it goes into, unless that is a new one.
    pub set: Option<Key>,
    pub set_title: String,
    /// The title of the exercise that it takes the place of.
    pub replaces: Option<String>,
}

#[derive(Clone)]
pub enum Authoring {
    /// From the open document.
    Begin,
    Revise(Attempt),
    Drafted(Box<Draft>),
    Save(Box<Draft>),
    Drop(Attempt),
}

impl Model {
    pub(super) fn author(&mut self, action: Authoring) {
        match action {
            Authoring::Begin => self.begin_draft(),
            Authoring::Drafted(draft) => self.exercises.draft = Some(Shared::new(*draft)),
            Authoring::Revise(attempt) => self.show_draft(Draft {
                exercise: attempt.exercise().clone(),
                set: Some(attempt.sheaf.key.clone()),
                set_title: attempt.sheaf.set.title.clone(),
                replaces: Some(attempt.exercise().title.clone()),
            }),
            Authoring::Save(draft) => self.save_draft(*draft),
            Authoring::Drop(Attempt { sheaf, index }) => {
                let mut set = Set::clone(&sheaf.set);
                set.exercises.remove(index);
                let saved = self.exercises.binder.replace(&sheaf.key, &set);
                self.note_sets_changed(sheaf.key, saved);
            }
        }
    }

    /// A draft that was left unsaved goes on, if it is of this document.
    fn begin_draft(&mut self) {
        self.editor.settle();
        if let Some(left) = &self.exercises.draft
            && left.replaces.is_none()
            && left.exercise.reference.as_ref() == Some(&self.document().body)
        {
            return self.show_draft(Draft::clone(left));
        }
        match Exercise::of(Document::clone(self.document())) {
            Ok(exercise) => {
                let wanted = exercise.reference.as_ref().map_or(Wanted::Any, Wanted::of);
                let (set, set_title, replaces) = Default::default();
                self.show_draft(Draft {
                    exercise: Exercise { wanted, ..exercise },
                    set,
                    set_title,
                    replaces,
                });
            }
            Err(error) => self.notices.post(Tone::Error, error.to_string(), None),
        }
    }

    fn show_draft(&mut self, draft: Draft) {
        self.read_sets();
        (self.exercises.draft, self.dialog) = (Some(Shared::new(draft)), Some(Dialog::Authoring));
    }

    /// The set is read again, since another tab may have added to it.
    fn save_draft(&mut self, Draft { exercise, set, set_title, replaces }: Draft) {
        let binder = &mut self.exercises.binder;
        let sheaf = set.and_then(|key| binder.set(&key));
        let mut set = sheaf.as_ref().map(|sheaf| Set::clone(&sheaf.set)).unwrap_or_default();
        set.title = if set_title.trim().is_empty() { exercise.title.clone() } else { set_title };
        match set.position(replaces.as_ref().unwrap_or(&exercise.title)) {
            Some(index) => set.exercises[index] = exercise,
            None => set.exercises.push(exercise),
        }
        // What is stored must open again.
        if let Err(error) = Set::read(&set.write()) {
            return self.notices.post(Tone::Error, error.to_string(), None);
        }
        let (key, saved) = match sheaf {
            Some(Sheaf { key, .. }) => (key.clone(), binder.replace(&key, &set)),
            None => binder.add(&set),
        };
        self.note_sets_changed(key, saved);
        (self.exercises.draft, self.dialog) = (None, Some(Dialog::ShareSet));
    }
}
