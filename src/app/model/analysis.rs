//! What the page works out about the document after each change. It all fits a small budget.

use std::cell::OnceCell;
use std::rc::Rc;

use deltahat::base::{Alphabet, Budget, Error, Result};
use deltahat::document::{
    Body, Document, Machine, Problem, Profile, Ran, Runnable, Table, Typed, TypedKind,
};
use deltahat::operations::playback::turing::Allowance;
use deltahat::operations::playback::{Replay, Scanning, Searching, replay};

use crate::shared::Shared;

/// How many words may each spend a whole budget before the rest are left undecided.
const LONG_RUNS: u64 = 4;

pub struct Analysis {
    pub document: Rc<Document>,
    pub compiled: Shared<Compiled>,
    /// One for each test word, or none if the machine cannot run.
    pub runs: Vec<Ran>,
}

/// The part that depends on the body alone, and so outlasts changes to the title and the words.
pub struct Compiled {
    pub body: Body,
    pub runnable: Result<Runnable>,
    /// For a one-way automaton or an expression. Any other kind has an error here, even if it runs.
    pub machine: Result<Machine>,
    /// For a drawn machine that runs.
    pub profile: Option<Profile>,
    pub alphabet: Alphabet,
    pub problems: Vec<Problem>,
    pub sample: Option<Sample>,
    table: OnceCell<Table>,
}

/// What a lexer or a search makes of its text.
pub enum Sample {
    Scan(Result<Shared<Scanning>>),
    Search(Result<Shared<Searching>>),
}

impl Sample {
    fn of(typed: &Typed) -> Option<Self> {
        match typed.kind() {
            TypedKind::Lexer => Some(Self::Scan(Scanning::new(typed).map(Shared::new))),
            TypedKind::Search => Some(Self::Search(Searching::new(typed).map(Shared::new))),
            _ => None,
        }
    }

    fn replay(&self) -> Result<Rc<dyn Replay>, &Error> {
        Ok(match self {
            Self::Scan(scanning) => Rc::<Scanning>::from(scanning.as_ref()?),
            Self::Search(searching) => Rc::<Searching>::from(searching.as_ref()?),
        })
    }
}

impl Analysis {
    pub fn new(document: &Rc<Document>, earlier: Option<&Self>) -> Self {
        let compiled = match earlier {
            Some(earlier) if earlier.compiled.body == document.body => earlier.compiled.clone(),
            _ => Shared::new(Compiled::new(document)),
        };
        let runs = compiled.runnable.as_ref().map(|runnable| runs(runnable, document));
        Self { document: document.clone(), runs: runs.unwrap_or_default(), compiled }
    }
}

impl Compiled {
    fn new(Document { body, .. }: &Document) -> Self {
        let runnable = body.runnable(&Budget::INSTANT);
        let (drawn, running) = (body.drawn(), runnable.as_ref().ok());
        let alphabet = match (running, drawn) {
            (Some(running), _) => running.alphabet().clone(),
            (None, Some(drawn)) => drawn.effective_alphabet(),
            (None, None) => body.declared_alphabet().cloned().unwrap_or_default(),
        };
        Self {
            body: body.clone(),
            machine: runnable.as_ref().map_err(Error::clone).and_then(Runnable::finite).cloned(),
            profile: drawn.and(running).map(Runnable::profile),
            problems: body.problems(running),
            sample: body.typed().and_then(Sample::of),
            table: OnceCell::new(),
            alphabet,
            runnable,
        }
    }

    /// Why the document cannot be worked on, whatever its kind.
    pub fn obstacle(&self) -> Option<&Error> {
        match (&self.sample, self.body.typed()) {
            (Some(sample), _) => sample.replay().err(),
            (_, Some(typed)) if !self.body.takes_words() => typed.description().as_ref().err(),
            _ => self.runnable.as_ref().err(),
        }
    }

    /// A lexer or a search plays its own text, whatever the word.
    pub fn replay(&self, word: &str) -> Option<Rc<dyn Replay>> {
        let budget = match self.runnable {
            Ok(Runnable::Turing(_)) => Allowance::GLANCE.budget(),
            _ => Budget::INSTANT,
        };
        match &self.sample {
            Some(sample) => sample.replay().ok(),
            None => Some(replay(self.runnable.as_ref().ok()?, word, &budget).into()),
        }
    }

    pub fn table(&self) -> Option<&Table> {
        let drawn = self.body.drawn()?;
        Some(self.table.get_or_init(|| Table::of(drawn)))
    }
}

fn runs(runnable: &Runnable, document: &Document) -> Vec<Ran> {
    let mut metered = runnable.metered();
    let mut steps_left = LONG_RUNS * Budget::INSTANT.max_steps;
    let run = |text: &str| {
        let share =
            Budget { max_steps: steps_left.min(Budget::INSTANT.max_steps), ..Budget::INSTANT };
        let (ran, cost) = metered(&runnable.read_word(text), &share);
        steps_left = steps_left.saturating_sub(cost);
        ran
    };
    document.words.iter().map(|word| word.text.as_str()).map(run).collect()
}
