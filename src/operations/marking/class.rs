//! Marks files. Whatever is wrong with one ends up in its own row.

use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Checker, Marked};
use crate::base::{Budget, Error, Result};
use crate::document::{Body, Document};
use crate::exercise::{AnyFile, HandIn, Set, check_size};
use crate::formats::{excerpt, json};

/// A longer answer is unlikely to come twice, and is not worth keeping.
const LONGEST_KEPT: usize = 4_096;

/// By the exercise's title and the answer's text.
type Known = FxHashMap<(String, String), Result<Marked, String>>;

/// An answer that comes again is not checked again, so all calls should have the same budget.
pub struct Marker {
    checkers: Vec<Checker>,
    known: Mutex<Known>,
}

/// One answer. A hand-in file has a row for each exercise, and any other file has one.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub file: String,
    /// From a hand-in file. May be empty.
    pub name: String,
    /// Its title. `None` if the file could not be matched to one.
    pub exercise: Option<String>,
    pub points: u32,
    /// The error says why nothing could be checked.
    pub marked: Result<Marked, String>,
}

enum Submission {
    One(Document),
    HandIn(HandIn),
}

impl Marker {
    pub fn new(set: Set, budget: &Budget) -> Result<Self> {
        let is_alone = set.exercises.len() == 1;
        let checkers = set.exercises.into_iter().map(|exercise| {
            let title = excerpt(&exercise.title);
            let named = |error: Error| if is_alone { error } else { error.within(title) };
            Checker::new(exercise, budget).map_err(named)
        });
        Ok(Self { checkers: checkers.collect::<Result<_>>()?, known: Mutex::default() })
    }

    pub fn checkers(&self) -> &[Checker] {
        &self.checkers
    }

    pub fn mark(&self, file: &str, bytes: &[u8], budget: &Budget) -> Vec<Row> {
        let check =
            |checker: &Checker, answer: &Document| self.check(checker, &answer.body, budget);
        match Submission::read(bytes) {
            Err(error) => vec![self.refuse(file, error.to_string())],
            Ok(Submission::One(answer)) => vec![match self.answered_by(file, &answer.title) {
                Some(checker) => Row::of(file, Some(checker), check(checker, &answer)),
                None => self.refuse(
                    file,
                    "Neither its title nor its name says which exercise it answers.".into(),
                ),
            }],
            Ok(Submission::HandIn(hand_in)) => {
                let answer = |checker: &Checker| hand_in.answer(&checker.exercise().title);
                let row = |checker: &Checker| {
                    let marked = match answer(checker) {
                        Some(Ok(answer)) => check(checker, answer),
                        Some(Err(error)) => Err(error.to_string()),
                        None => Err("There is no answer to this exercise.".into()),
                    };
                    Row { name: hand_in.name.clone(), ..Row::of(file, Some(checker), marked) }
                };
                self.checkers.iter().map(row).collect()
            }
        }
    }

    /// The row of a file that could not be read.
    pub fn refuse(&self, file: &str, why: String) -> Row {
        Row::of(file, self.answered_by(file, ""), Err(why))
    }

    fn check(&self, checker: &Checker, answer: &Body, budget: &Budget) -> Result<Marked, String> {
        let known = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let key =
            (checker.exercise().title.clone(), json::write(&Document::new("", answer.clone())));
        if let Some(marked) = known().get(&key) {
            return marked.clone();
        }
        let marked = checker.check(answer, budget).map_err(|error| error.to_string());
        if key.1.len() <= LONGEST_KEPT {
            known().insert(key, marked.clone());
        }
        marked
    }

    /// The only exercise, or that with the document's title, or the longest title in the file's name.
    fn answered_by(&self, file: &str, title: &str) -> Option<&Checker> {
        if let [only] = &self.checkers[..] {
            return Some(only);
        }
        let own = |checker: &&Checker| words_of(&checker.exercise().title);
        let (title, name) = (words_of(title), words_of(file.rsplit(['/', '\\']).next()?));
        let all = || self.checkers.iter().filter(|checker| own(checker).trim() != "");
        let by_name = || all().filter(|it| name.contains(&own(it))).max_by_key(|it| own(it).len());
        all().find(|checker| own(checker) == title).or_else(by_name)
    }
}

/// In lower case, each between spaces, so that `Task 1` is in `task_1.jff` and not in `task_12.jff`.
fn words_of(text: &str) -> String {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.fold(" ".into(), |all: String, word| all + &word.to_lowercase() + " ")
}

impl Submission {
    fn read(bytes: &[u8]) -> Result<Self> {
        check_size(bytes.len())?;
        match AnyFile::open(bytes)? {
            AnyFile::HandIn(hand_in) => Ok(Self::HandIn(hand_in)),
            AnyFile::Set(_) => {
                Err(Error::invalid("This is a set of exercises, and not an answer."))
            }
            AnyFile::Other(contents) => Ok(Self::One(contents.only()?.document)),
        }
    }
}

impl Row {
    fn of(file: &str, checker: Option<&Checker>, marked: Result<Marked, String>) -> Self {
        let exercise = checker.map(Checker::exercise);
        Self {
            file: file.into(),
            name: String::new(),
            exercise: exercise.map(|exercise| exercise.title.clone()),
            points: exercise.map_or(0, |exercise| exercise.points),
            marked,
        }
    }

    pub fn correct(&self) -> Option<bool> {
        self.marked.as_ref().ok()?.correct
    }

    pub fn score(&self) -> f64 {
        let percent = self.marked.as_ref().map_or(0, |marked| marked.percent);
        f64::from(self.points * u32::from(percent)) / 100.0
    }

    pub fn result(&self) -> &'static str {
        match (&self.marked, self.correct()) {
            (Err(_), _) => "error",
            (_, Some(true)) => "correct",
            (_, Some(false)) => "wrong",
            (_, None) => "undecided",
        }
    }

    /// Why it is neither correct nor wrong.
    pub fn error(&self) -> Option<String> {
        self.correct().is_none().then(|| self.remarks())
    }

    pub fn remarks(&self) -> String {
        match &self.marked {
            Ok(marked) => {
                Vec::from_iter(marked.remarks().iter().map(ToString::to_string)).join(" ")
            }
            Err(why) => why.clone(),
        }
    }
}
