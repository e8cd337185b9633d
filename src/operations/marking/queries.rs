//! What the page asks a worker about exercises. A set travels as its text.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Basis, Checker, Marked, Marker, Mend, Row, mend};
use crate::base::{Budget, Prose, Result};
use crate::exercise::Set;
use crate::operations::{File, Parcel, Query};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Check {
    /// With the one exercise.
    pub set: String,
    pub answer: Parcel,
    /// Tells one press of the button from the next, so that a cancelled check can be repeated.
    pub press: u64,
}

impl Query for Check {
    type Reply = (Marked, Option<Mend>);

    fn answer(self, budget: &Budget) -> Result<Self::Reply> {
        let checker = Checker::new(Set::read(&self.set)?.exercises.swap_remove(0), budget)?;
        let answer = self.answer.unpack()?.body;
        let marked = checker.check(&answer, budget)?;
        let mend = marked.witness().and_then(|_| mend(checker.exercise(), &answer, budget));
        Ok((marked, mend))
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Publish {
    pub set: String,
    pub has_references: bool,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Published {
    pub text: String,
    /// The link's, with its `#`.
    pub fragment: String,
    /// Each with the title of its exercise.
    pub doubts: Vec<(String, Prose)>,
}

impl Query for Publish {
    type Reply = Published;

    fn answer(self, budget: &Budget) -> Result<Published> {
        let mut set = Set::read(&self.set)?;
        let marker = Marker::new(set.clone(), budget)?;
        let mut doubts = Vec::new();
        for (checker, exercise) in marker.checkers().iter().zip(&mut set.exercises) {
            let mut own = checker.doubts(budget);
            if !self.has_references {
                *exercise = checker.without_reference();
                own.extend(uncheckable(checker, budget)?);
            }
            doubts.extend(own.into_iter().map(|doubt| (exercise.title.clone(), doubt)));
        }
        Ok(Published { text: set.write(), fragment: set.link()?.text, doubts })
    }
}

fn uncheckable(checker: &Checker, budget: &Budget) -> Result<Option<Prose>> {
    let bare = Checker::new(checker.without_reference(), budget)?;
    let reference = checker.exercise().reference.as_ref();
    let own = reference.filter(|reference| checker.exercise().wanted.admits(reference));
    let marked = own.and_then(|reference| bare.check(reference, budget).ok());
    let is_unchecked = marked.is_some_and(|marked| marked.basis == Basis::Unchecked);
    Ok(is_unchecked
        .then(|| "It has no sample words, so students cannot check their answers.".into()))
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarkClass {
    pub set: String,
    /// The error is the name of a file that could not be read, and why.
    pub files: Arc<Vec<Result<File, (String, String)>>>,
}

impl Query for MarkClass {
    type Reply = Vec<Row>;

    /// The budget hears of the files done.
    fn answer(self, budget: &Budget) -> Result<Vec<Row>> {
        let quiet = &Budget { progress: None, ..*budget };
        let marker = Marker::new(Set::read(&self.set)?, quiet)?;
        let mut rows = Vec::new();
        for (done, file) in self.files.iter().enumerate() {
            budget.progress.iter().for_each(|report| report(done));
            match file {
                Ok(file) => rows.extend(marker.mark(file.name(), file.bytes(), quiet)),
                Err((name, why)) => rows.push(marker.refuse(name, why.clone())),
            }
        }
        Ok(rows)
    }
}
