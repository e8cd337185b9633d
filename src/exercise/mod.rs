//! Exercises as a teacher sets them and a student hands them in.
//!
//! This is the model and its files. `operations::marking` checks an answer.

mod any_file;
mod constraint;
pub mod course;
mod entries;
mod first_output;
mod hand_in;
mod set_file;
mod wanted;

pub use any_file::AnyFile;
pub use constraint::Constraint;
pub use hand_in::HandIn;
pub use wanted::Wanted;

use crate::base::{Alphabet, Budget, Error, Result, Silent};
use crate::document::{
    Automaton, Body, Document, Graph, Kind, MachineKind, Runnable, TestWord, Typed, TypedKind,
};
use crate::logic::deduction::Draft;
use crate::turing::{Acceptance, Mark};

/// Exercises in one set, and so answers in one hand-in file.
pub const MOST_EXERCISES: usize = 500;
/// In a set, a hand-in file or any other submission.
pub const MOST_BYTES: usize = 4 << 20;
pub const MOST_POINTS: u32 = 1_000;
/// Of the words that an answer is tried on.
pub const MOST_LENGTH: usize = 100;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Set {
    pub title: String,
    /// No two have the same title, since answers are matched to them by it.
    pub exercises: Vec<Exercise>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Exercise {
    /// One line, never empty.
    pub title: String,
    /// Plain text.
    pub statement: String,
    pub hint: String,
    pub wanted: Wanted,
    pub constraints: Vec<Constraint>,
    pub points: u32,
    /// The teacher's words. For a lambda term, each is a list of arguments.
    pub words: Vec<TestWord>,
    /// Up to which all words are tried, where no exact check is possible.
    pub length: Option<usize>,
    /// An expression for the words to try, if the others are no input of the problem.
    pub inputs: Option<String>,
    /// Whether the tests are a Mealy machine's. A reference, if there is one, says so itself.
    pub ignores_first_output: bool,
    /// What the student begins with, if not an empty document.
    pub starter: Option<Body>,
    /// Left out of a set that must not give its answers away.
    pub reference: Option<Body>,
}

/// Whether a file or folder of this name is something that systems leave among submissions.
pub fn is_clutter(name: &str) -> bool {
    name.starts_with('.') || matches!(name, "__MACOSX" | "Thumbs.db" | "desktop.ini")
}

pub fn check_size(bytes: usize) -> Result<()> {
    if bytes > MOST_BYTES {
        let most = MOST_BYTES >> 20;
        return Err(Error::limit(format!("The file is larger than the limit of {most} MiB.")));
    }
    Ok(())
}

impl Set {
    pub fn of(exercise: Exercise) -> Self {
        Self { title: exercise.title.clone(), exercises: vec![exercise] }
    }

    pub fn has_references(&self) -> bool {
        self.exercises.iter().all(|exercise| exercise.reference.is_some())
    }

    pub fn position(&self, title: &str) -> Option<usize> {
        self.exercises.iter().position(|exercise| exercise.title == title)
    }
}

impl Exercise {
    pub fn new(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            statement: String::new(),
            hint: String::new(),
            wanted: Wanted::Any,
            constraints: Vec::new(),
            points: 1,
            words: Vec::new(),
            length: None,
            inputs: None,
            ignores_first_output: false,
            starter: None,
            reference: None,
        }
    }

    /// Asks for anything that means the same as `document`.
    pub fn of(document: Document) -> Result<Self> {
        let title = if document.title.is_empty() { "Exercise" } else { &document.title };
        let mut exercise = Self::new(title);
        exercise.refer_to(document)?;
        Ok(exercise)
    }

    /// The document's test words join the teacher's. A search stands for its automaton.
    fn refer_to(&mut self, Document { body, words, .. }: Document) -> Result<()> {
        self.words.extend(words);
        self.reference = Some(match body.typed_as(TypedKind::Search) {
            Some(search) => {
                let graph = Graph::of_pattern(&search.pattern(&mut Silent)?);
                Automaton { graph, alphabet: None }.into()
            }
            None => body,
        });
        Ok(())
    }

    /// Whether an answer is judged by what it gives, and not by what it accepts.
    pub fn is_by_output(&self) -> bool {
        let accepts_whenever_it_halts = |body: &Body| match body.runnable(&Budget::INSTANT) {
            Ok(Runnable::Turing(runner)) => {
                let machine = &runner.machine;
                machine.acceptance == Acceptance::Halting
                    && machine.states.iter().all(|state| state.mark != Mark::Rejecting)
            }
            _ => false,
        };
        let expects_no = |word: &TestWord| !word.is_hopeful();
        self.words.iter().any(|word| word.output.is_some())
            || self.reference.as_ref().is_some_and(|body| {
                body.is_transducer()
                    || body.kind() == Some(MachineKind::Turing)
                        && !self.words.iter().any(expects_no)
                        && accepts_whenever_it_halts(body)
            })
    }

    /// The symbols of the words in question.
    pub fn alphabet(&self) -> Option<Alphabet> {
        let declared = self.starter.as_ref().and_then(Body::declared_alphabet).cloned();
        let inferred = || self.reference.as_ref()?.runnable(&Budget::INSTANT).ok();
        declared.or_else(|| Some(inferred()?.alphabet().clone()))
    }

    /// The document that a student begins with.
    pub fn opening(&self) -> Document {
        let body = self.starter.clone().unwrap_or_else(|| self.blank());
        let mut words = if body.takes_words() { self.words.clone() } else { Vec::new() };
        let [lost, _] = self.first_outputs(&body);
        for word in &mut words {
            word.conform(&body);
            if let Some(output) = word.output.as_mut().filter(|output| output.starts_with(lost)) {
                output.drain(..lost.len());
            }
        }
        Document { title: self.title.clone(), body, words }
    }

    /// Has what belongs to the question: the alphabet, the conventions, a sequent or a sample text.
    fn blank(&self) -> Body {
        let reference = self.reference.as_ref();
        let kind = self.wanted.kind().or(reference.map(Kind::of)).unwrap_or(Kind::AUTOMATON);
        let alike = reference.filter(|body| Kind::of(body) == kind);
        if let Some(typed) = alike.and_then(Body::typed) {
            return Typed::new(typed.kind(), &question(typed), typed.sample()).into();
        }
        let mut body = kind.blank();
        body.declare_alphabet(self.alphabet().filter(|alphabet| !alphabet.is_empty()));
        if let (Some(Body::Device(given)), Some(device)) = (alike, body.device_mut()) {
            device.settings = given.settings.clone();
        }
        body
    }
}

/// The part of a typed reference that is no secret.
fn question(reference: &Typed) -> String {
    match (reference.kind(), Draft::read(reference.source())) {
        (TypedKind::Proof, Ok(Draft { sequent, .. })) => {
            let mut draft = Draft { sequent, rows: Vec::new() };
            draft.begin();
            draft.to_string()
        }
        (TypedKind::Pcp, _) => reference.source().into(),
        _ => String::new(),
    }
}
