//! Sets of exercises: receiving them and answering them.

use std::rc::Rc;

use deltahat::diagram::layout::placed;
use deltahat::document::Document;
use deltahat::exercise::{Exercise, HandIn, Set};
use deltahat::formats::Format;
use deltahat::library::{Binder, Key, Refusal, Sheaf, fingerprint};
use deltahat::operations::Parcel;
use deltahat::operations::marking::queries::Check;

use super::{Dialog, Draft, Keeping, Model, Tone};
use crate::browser::files;
use crate::browser::storage::LocalStore;
use crate::shared::Shared;

pub struct Exercises {
    pub(super) binder: Binder<LocalStore>,
    /// As last read, each with the standing of its exercises.
    pub sets: Vec<(Sheaf, Vec<Standing>)>,
    chosen: Option<Key>,
    /// The exercise that the open document answers.
    pub attempt: Option<Attempt>,
    pub submitted: Option<Shared<Submitted>>,
    /// It outlives its form, which one slip of the finger closes.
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

/// One press of Check.
pub struct Submitted {
    pub query: Check,
    pub fingerprint: String,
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
    Check,
    /// Whether what was submitted is correct.
    Checked(bool),
    /// Selects the state at this place in the drawing.
    PointAt(usize),
    Sign(String),
    HandIn,
    Remove(Key),
}

impl Default for Exercises {
    fn default() -> Self {
        let (sets, chosen, attempt, submitted, draft, name) = Default::default();
        Self { binder: Binder::new(LocalStore), sets, chosen, attempt, submitted, draft, name }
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
        // A verdict may arrive in the middle of a gesture.
        if !matches!(action, Exercising::Checked(_)) {
            self.editor.settle();
            self.catch_up();
        }
        match action {
            Exercising::Browse(key) => self.browse(key),
            Exercising::Open(attempt) => self.open_attempt(attempt),
            Exercising::Adopt(attempt) => {
                // A document answers one exercise, so the new one gets a copy.
                self.add(self.document().clone());
                self.answer(attempt, None);
            }
            Exercising::Next => self.open_next(),
            Exercising::Check => self.submit(),
            Exercising::Checked(is_correct) => {
                let passed = self.exercises.submitted.as_ref().filter(|_| is_correct);
                self.keep_answering(passed.map(|submitted| submitted.fingerprint.clone()));
            }
            Exercising::PointAt(place) => {
                let state = self.editor.graph().and_then(|graph| graph.states.get(place));
                self.editor.select(state.map(|state| state.id));
            }
            Exercising::Sign(name) => self.exercises.name = name,
            Exercising::HandIn => self.hand_in(),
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
        self.exercises.submitted = None;
        let found = self.exercises.binder.answered_by(&self.key);
        self.exercises.attempt = found.map(|(sheaf, index)| Attempt { sheaf, index });
    }

    /// Ties the open document, whose key may be new, to the exercise that it answers.
    pub(super) fn keep_answering(&mut self, solved: Option<String>) {
        if let Some(attempt) = self.exercises.attempt.clone() {
            self.answer(attempt, solved);
        }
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

    fn submit(&mut self) {
        let Some(exercise) = self.exercises.attempt.as_ref().map(Attempt::exercise) else { return };
        let answer = &self.document().body;
        let press = self.exercises.submitted.as_ref().map_or(0, |last| last.query.press + 1);
        let query = Check {
            set: Set::of(exercise.clone()).write(),
            answer: Parcel::of_body(answer),
            press,
        };
        let fingerprint = fingerprint(exercise, answer);
        self.exercises.submitted = Some(Shared::new(Submitted { query, fingerprint }));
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

    pub(super) fn note_sets_changed(&mut self, key: Key, saved: Result<(), Refusal>) {
        self.exercises.chosen = Some(key);
        self.read_sets();
        self.find_attempt();
        if saved.is_err() {
            let text = "The browser would not store this set. Keep its link or its file.";
            self.notices.post(Tone::Warning, text, None);
        }
    }
}
