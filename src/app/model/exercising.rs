//! Sets of exercises: receiving them, answering them and making them.

use std::rc::Rc;

use deltahat::document::{Body, Document};
use deltahat::exercise::{Exercise, HandIn, Set, Wanted};
use deltahat::formats::Format;
use deltahat::library::{Binder, Key, Refusal, Sheaf, fingerprint};
use deltahat::operations::placed;

use super::{Dialog, Keeping, Model, Tone};
use crate::browser::files;
use crate::browser::storage::LocalStore;
use crate::shared::Shared;

pub struct Exercises {
    binder: Binder<LocalStore>,
    /// As last read, each with the standing of its exercises.
    pub sets: Vec<(Sheaf, Vec<Standing>)>,
    chosen: Option<Key>,
    /// The exercise that the open document answers.
    pub attempt: Option<Attempt>,
    pub draft: Option<Shared<Draft>>,
    /// For the hand-in file.
    pub name: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    New,
    Begun,
    /// The answer passed, and has not changed since.
    Solved,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Attempt {
    pub sheaf: Sheaf,
    pub index: usize,
}

/// An exercise in the making.
#[derive(Clone)]
pub struct Draft {
    pub exercise: Exercise,
    /// The set that it goes into, unless that is a new one.
    pub set: Option<Key>,
    pub set_title: String,
    /// The title of the exercise that it takes the place of.
    pub replaces: Option<String>,
}

#[derive(Clone)]
pub enum Exercising {
    /// The sets, with this one in front.
    Browse(Option<Key>),
    Open(Attempt),
    /// Makes the open document the answer.
    Adopt(Attempt),
    /// The first exercise after the present one, in its set or the course.
    Next,
    Checked {
        answer: Body,
        is_correct: bool,
    },
    /// Selects the state at this place in the drawing.
    PointAt(usize),
    Sign(String),
    HandIn,
    /// From the open document.
    Author,
    Revise(Attempt),
    Save(Box<Draft>),
    Drop(Attempt),
    Remove(Key),
}

impl Default for Exercises {
    fn default() -> Self {
        let (sets, chosen, attempt, draft, name) = Default::default();
        Self { binder: Binder::new(LocalStore), sets, chosen, attempt, draft, name }
    }
}

impl Exercises {
    pub fn chosen(&self) -> Option<&(Sheaf, Vec<Standing>)> {
        let chosen = self.sets.iter().find(|(sheaf, _)| Some(&sheaf.key) == self.chosen.as_ref());
        chosen.or(self.sets.first())
    }

    pub fn sheaves(&self) -> impl Iterator<Item = &Sheaf> {
        self.sets.iter().map(|(sheaf, _)| sheaf)
    }
}

impl Attempt {
    pub fn exercise(&self) -> &Exercise {
        &self.sheaf.set.exercises[self.index]
    }
}

impl Model {
    pub(super) fn exercise(&mut self, action: Exercising) {
        self.editor.settle();
        self.catch_up();
        match action {
            Exercising::Browse(key) => self.browse(key),
            Exercising::Open(attempt) => self.open_attempt(attempt),
            Exercising::Adopt(attempt) => {
                // A document answers one exercise, so the new one gets a copy.
                self.add(self.document().clone());
                self.answer(attempt, None);
            }
            Exercising::Next => self.open_next(),
            Exercising::Checked { answer, is_correct } => {
                let Some(attempt) = self.exercises.attempt.clone() else { return };
                let solved = is_correct.then(|| fingerprint(attempt.exercise(), &answer));
                self.answer(attempt, solved);
            }
            Exercising::PointAt(place) => {
                let state = self.editor.graph().and_then(|graph| graph.states.get(place));
                self.editor.select(state.map(|state| state.id));
            }
            Exercising::Sign(name) => self.exercises.name = name,
            Exercising::HandIn => self.hand_in(),
            Exercising::Author => self.author(),
            Exercising::Revise(attempt) => self.show_draft(Draft {
                exercise: attempt.exercise().clone(),
                set: Some(attempt.sheaf.key.clone()),
                set_title: attempt.sheaf.set.title.clone(),
                replaces: Some(attempt.exercise().title.clone()),
            }),
            Exercising::Save(draft) => self.save_draft(*draft),
            Exercising::Drop(Attempt { sheaf, index }) => {
                let mut set = Set::clone(&sheaf.set);
                set.exercises.remove(index);
                let saved = self.exercises.binder.replace(&sheaf.key, &set);
                self.note_sets_changed(sheaf.key, saved);
            }
            Exercising::Remove(key) => {
                self.exercises.binder.remove(&key);
                self.note_sets_changed(key, Ok(()));
            }
        }
    }

    /// Keeps and shows a set that a link or a file held. False if it could not be stored.
    pub(super) fn receive(&mut self, set: &Set) -> bool {
        let (key, saved) = self.exercises.binder.add(set);
        self.note_sets_changed(key.clone(), saved);
        match self.exercises.binder.set(&key) {
            Some(sheaf) if set.exercises.len() == 1 => {
                self.open_attempt(Attempt { sheaf, index: 0 })
            }
            _ => self.browse(Some(key)),
        }
        saved.is_ok()
    }

    pub(super) fn find_attempt(&mut self) {
        let found = self.exercises.binder.answered_by(&self.key);
        self.exercises.attempt = found.map(|(sheaf, index)| Attempt { sheaf, index });
    }

    /// For when the open document has moved to another key.
    pub(super) fn keep_answering(&mut self) {
        self.exercises.attempt.clone().into_iter().for_each(|attempt| self.answer(attempt, None));
    }

    pub(super) fn read_sets(&mut self) {
        let standing = |set: &Set, exercise: &Exercise| match self.answer_to(set, exercise) {
            Some((_, answer, Some(solved))) if solved == fingerprint(exercise, &answer.body) => {
                Standing::Solved
            }
            Some(_) => Standing::Begun,
            None => Standing::New,
        };
        let sets = self.exercises.binder.sets().into_iter().map(|sheaf| {
            let standings = sheaf.set.exercises.iter().map(|it| standing(&sheaf.set, it)).collect();
            (sheaf, standings)
        });
        self.exercises.sets = sets.collect();
    }

    fn browse(&mut self, key: Option<Key>) {
        let attempted = self.exercises.attempt.as_ref().map(|attempt| attempt.sheaf.key.clone());
        self.exercises.chosen = key.or(attempted).or(self.exercises.chosen.take());
        if self.dialog != Some(Dialog::Exercises) {
            self.read_sets();
            let unreadable = self.exercises.binder.unreadable();
            let said =
                unreadable.iter().map(|error| format!("A stored set cannot be read. {error}"));
            self.notices.list(Tone::Warning, &Vec::from_iter(said));
        }
        self.dialog = Some(Dialog::Exercises);
    }

    /// Its key, its document, and what last passed.
    fn answer_to(
        &self,
        set: &Set,
        exercise: &Exercise,
    ) -> Option<(Key, Rc<Document>, Option<String>)> {
        let progress = self.exercises.binder.progress(set, exercise)?;
        let record = self.library.entry(&progress.document)?.record.ok()?;
        let is_usable = !record.deleted && exercise.wanted.admits(&record.document.body);
        is_usable.then_some((progress.document, record.document, progress.solved))
    }

    fn open_attempt(&mut self, attempt: Attempt) {
        let begun = self.answer_to(&attempt.sheaf.set, attempt.exercise());
        match &begun {
            Some((key, ..)) => self.keep(Keeping::Open(key.clone())),
            None => self.add(Rc::new(placed(attempt.exercise().opening()))),
        }
        self.answer(attempt, begun.and_then(|(.., solved)| solved));
    }

    fn open_next(&mut self) {
        let Some(Attempt { sheaf, index }) = self.exercises.attempt.clone() else { return };
        if index + 1 < sheaf.set.exercises.len() {
            return self.open_attempt(Attempt { sheaf, index: index + 1 });
        }
        let later = self.exercises.binder.sets().into_iter().skip_while(|it| it.key != sheaf.key);
        let next = later.take(2).last().filter(|_| sheaf.is_built_in());
        self.browse(next.map(|next| next.key));
    }

    fn answer(&mut self, attempt: Attempt, solved: Option<String>) {
        self.exercises.binder.record(&attempt.sheaf, attempt.index, &self.key, solved);
        self.exercises.attempt = Some(attempt);
    }

    fn hand_in(&self) {
        let Some((Sheaf { set, .. }, _)) = self.exercises.chosen() else { return };
        let answers = set.exercises.iter().filter_map(|exercise| {
            let (_, answer, _) = self.answer_to(set, exercise)?;
            Some((exercise.title.clone(), Ok(Document::clone(&answer))))
        });
        let (title, name) = (set.title.clone(), self.exercises.name.clone());
        let file = format!("{title} answers {name}");
        let text = HandIn { title, name, answers: answers.collect() }.write();
        files::download(&file, Format::Text.extension(), Format::Text.media_type(), &text);
    }

    fn author(&mut self) {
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
        self.dialog = Some(Dialog::ShareSet);
    }

    fn note_sets_changed(&mut self, key: Key, saved: Result<(), Refusal>) {
        self.exercises.chosen = Some(key);
        self.read_sets();
        self.find_attempt();
        if saved.is_err() {
            let text = "The browser would not store this set. Keep its link or its file.";
            self.notices.post(Tone::Warning, text, None);
        }
    }
}
