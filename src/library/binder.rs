//! The sets of exercises that a person has, and how far they have come in each.
//!
//! An answer is an ordinary document of the library. It is tied to its exercise by the titles of set
//! and exercise, so a corrected set finds the answers that were begun for the old one.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Key, Refusal, Store};
use crate::base::Error;
use crate::document::{Body, Document};
use crate::exercise::{Exercise, Set, course};
use crate::formats::backup::Answered;
use crate::formats::text;

const SETS: &str = "deltahat.exercises.";
const PROGRESS: &str = "deltahat.progress.";
/// Starts the key of a built-in set, which is not stored.
const COURSE: &str = "course.";
const VERSION: u32 = 1;

/// A set, and where it is kept.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sheaf {
    pub key: Key,
    pub set: Rc<Set>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    deltahat: u32,
    /// The set that it was last opened from.
    set: Key,
    exercise: String,
    pub document: Key,
    /// The [`fingerprint`] of the exercise and the answer that last passed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub solved: Option<String>,
}

pub struct Binder<S> {
    store: S,
    /// What the store refused lasts until the tab is closed.
    unsaved: BTreeMap<String, String>,
    course: OnceCell<Vec<Sheaf>>,
}

impl Sheaf {
    pub fn is_built_in(&self) -> bool {
        self.key.starts_with(COURSE)
    }
}

impl<S: Store> Binder<S> {
    pub fn new(store: S) -> Self {
        Self { store, unsaved: BTreeMap::new(), course: OnceCell::new() }
    }

    /// The person's own, the newest first, and then the course.
    pub fn sets(&self) -> Vec<Sheaf> {
        let own = self.keys(SETS).into_iter().rev().filter_map(|key| self.set(&key.into()));
        own.chain(self.course().iter().cloned()).collect()
    }

    /// Why some stored sets are not among [`Self::sets`]. They are never written to.
    pub fn unreadable(&self) -> Vec<Error> {
        self.keys(SETS).iter().filter_map(|key| Set::read(&self.get(key)?).err()).collect()
    }

    pub fn set(&self, key: &Key) -> Option<Sheaf> {
        if key.starts_with(COURSE) {
            return self.course().iter().find(|sheaf| sheaf.key == *key).cloned();
        }
        Some(Sheaf { key: key.clone(), set: Set::read(&self.get(key)?).ok()?.into() })
    }

    /// A set that is added twice is kept once.
    pub fn add(&mut self, set: &Set) -> (Key, Result<(), Refusal>) {
        let text = set.write();
        let key =
            self.key_of(&text).unwrap_or_else(|| format!("{SETS}{}", self.store.unique_name()));
        let saved = self.put(&key, text);
        (key.into(), saved)
    }

    pub fn replace(&mut self, key: &Key, set: &Set) -> Result<(), Refusal> {
        self.put(key, set.write())
    }

    /// The answers stay in the library, and are found again if the set comes back.
    pub fn remove(&mut self, key: &Key) {
        self.unsaved.remove(&**key);
        self.store.remove(key);
    }

    pub fn progress(&self, set: &Set, exercise: &Exercise) -> Option<Progress> {
        self.read_progress(&progress_key(set, &exercise.title))
    }

    /// Makes `document` the answer to an exercise.
    pub fn record(&mut self, sheaf: &Sheaf, index: usize, document: &Key, solved: Option<String>) {
        let exercise = &sheaf.set.exercises[index];
        let key = progress_key(&sheaf.set, &exercise.title);
        self.write_progress(&key, sheaf.key.clone(), &exercise.title, document, solved);
    }

    /// The exercise that a document answers, by its set and its place there.
    pub fn answered_by(&self, document: &Key) -> Option<(Sheaf, usize)> {
        let all = self.keys(PROGRESS).into_iter().filter_map(|key| self.read_progress(&key));
        all.filter(|progress| progress.document == *document).find_map(|progress| {
            let sheaf = self.set(&progress.set)?;
            sheaf.set.position(&progress.exercise).map(|index| (sheaf, index))
        })
    }

    /// The stored text of each set, even if it cannot be read.
    pub(super) fn texts(&self) -> Vec<String> {
        self.keys(SETS).iter().filter_map(|key| self.get(key)).collect()
    }

    /// `None` if it has this set already.
    pub(super) fn add_if_new(&mut self, text: &str) -> Option<Result<(), Refusal>> {
        let key = format!("{SETS}{}", self.store.unique_name());
        self.key_of(text).is_none().then(|| self.put(&key, text.into()))
    }

    /// The progress whose answers are among `documents`.
    pub(super) fn answers_among(&self, documents: &[Key]) -> Vec<Answered> {
        let sets = self.sets();
        let answered = |key: &String| {
            let Progress { set, exercise, document, solved, .. } = self.read_progress(key)?;
            let set = sets.iter().find(|sheaf| sheaf.key == set).map(|it| it.set.title.clone());
            let document = documents.iter().position(|key| *key == document)?;
            Some(Answered { id: key[PROGRESS.len()..].into(), set, exercise, document, solved })
        };
        self.keys(PROGRESS).iter().filter_map(answered).collect()
    }

    /// Takes each document as the answer to its exercise, unless another answer is at hand.
    pub(super) fn adopt<'a>(
        &mut self,
        answers: impl Iterator<Item = (&'a Answered, &'a Key)>,
        is_at_hand: impl Fn(&Key) -> bool,
    ) {
        let sets = self.sets();
        for (Answered { id, set, exercise, solved, .. }, document) in answers {
            let key = format!("{PROGRESS}{id}");
            if self.read_progress(&key).is_some_and(|own| is_at_hand(&own.document)) {
                continue;
            }
            let is_its_set = |Sheaf { set: candidate, .. }: &&Sheaf| {
                let is_named = Some(&candidate.title) == set.as_ref()
                    || key == progress_key(candidate, exercise);
                is_named && candidate.position(exercise).is_some()
            };
            let set = sets.iter().find(is_its_set).map(|it| it.key.clone()).unwrap_or_default();
            self.write_progress(&key, set, exercise, document, solved.clone());
        }
    }

    fn key_of(&self, set: &str) -> Option<String> {
        self.keys(SETS).into_iter().find(|key| self.get(key).as_deref() == Some(set))
    }

    fn write_progress(
        &mut self,
        key: &str,
        set: Key,
        exercise: &str,
        document: &Key,
        solved: Option<String>,
    ) {
        let (exercise, document) = (exercise.into(), document.clone());
        let progress = Progress { deltahat: VERSION, set, exercise, document, solved };
        let text = serde_json::to_string(&progress).expect("all keys are strings");
        // If this is refused, so is the answer, and the page warns of that.
        self.put(key, text).ok();
    }

    fn course(&self) -> &[Sheaf] {
        let sheaf =
            |set: Set| Sheaf { key: format!("{COURSE}{}", set.title).into(), set: set.into() };
        self.course.get_or_init(|| course::sets().map(sheaf).collect())
    }

    fn read_progress(&self, key: &str) -> Option<Progress> {
        serde_json::from_str(&self.get(key)?).ok().filter(|it: &Progress| it.deltahat == VERSION)
    }

    fn keys(&self, prefix: &str) -> Vec<String> {
        let all = self.store.keys().into_iter().chain(self.unsaved.keys().cloned());
        let mut keys: Vec<String> = all.filter(|key| key.starts_with(prefix)).collect();
        keys.sort();
        keys.dedup();
        keys
    }

    fn get(&self, key: &str) -> Option<String> {
        self.unsaved.get(key).cloned().or_else(|| self.store.get(key))
    }

    fn put(&mut self, key: &str, text: String) -> Result<(), Refusal> {
        self.unsaved.remove(key);
        self.store
            .set(key, &text)
            .inspect_err(|_| _ = self.unsaved.insert(key.into(), text.clone()))
    }
}

fn progress_key(set: &Set, exercise: &str) -> String {
    format!("{PROGRESS}{}", hash([set.title.as_str(), exercise]))
}

/// Changes with whatever could change the verdict, and not with the wording or the layout.
pub fn fingerprint(exercise: &Exercise, answer: &Body) -> String {
    let (statement, hint) = Default::default();
    let exercise = Set::of(Exercise { statement, hint, ..exercise.clone() }).write();
    let written = text::write(&Document::new("", answer.clone()));
    let is_layout = |line: &str| {
        ["at ", "bend ", "note ", "caption "].iter().any(|key| {
            line.trim_start().starts_with(key) && !line.trim_start()[key.len()..].starts_with("->")
        })
    };
    let lines = exercise.lines().chain(written.lines());
    hash(lines.filter(|line| !line.is_empty() && !is_layout(line)))
}

/// FNV-1a. It is stored, so it must be the same in every build, which no hasher of a library is.
fn hash<'a>(lines: impl IntoIterator<Item = &'a str>) -> String {
    let bytes = lines.into_iter().flat_map(|line| line.bytes().chain([b'\n']));
    let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    format!("{:016x}", bytes.fold(0xcbf2_9ce4_8422_2325, mix))
}
