//! The comparison with an expression or another document. It is redone as either side changes.

use std::cell::OnceCell;

use deltahat::base::Budget;
use deltahat::document::{Body, Document, Expression, Ran};
use deltahat::library::Key;
use deltahat::operations::bounded::{self, Compared};
use deltahat::operations::{Answer, Job, Parcel, machines};
use deltahat::regex::Plus;

use super::{Lane, Model};

#[derive(Clone)]
pub enum Comparing {
    Type(String),
    ReadPlusAs(Plus),
    /// `None` goes back to the expression.
    Choose(Option<Key>),
    UpToLength(usize),
}

#[derive(Default)]
pub struct Comparison {
    pub expression: Expression,
    pub chosen: Option<Key>,
    length: Option<usize>,
    /// The last answer. It stays while the next is on its way, so that it does not flicker.
    pub outcome: Option<Result<Compared, String>>,
    pub is_pending: bool,
    /// Worked out when the outcome is first shown.
    contrast: OnceCell<Option<[Ran; 2]>>,
}

pub enum Rival<'a> {
    Expression(&'a Expression),
    Document(&'a Document),
}

impl Comparison {
    /// Of the longest words to try, where no exact answer is possible.
    pub fn length(&self) -> usize {
        self.length.unwrap_or(bounded::USUAL_LENGTH)
    }

    pub(super) fn conclude(&mut self, answer: Result<Answer, String>) {
        (self.is_pending, self.contrast) = (false, OnceCell::new());
        self.outcome = match answer {
            Ok(Answer::Compared(compared)) => Some(Ok(compared)),
            Ok(_) => None,
            Err(message) => Some(Err(message)),
        };
    }
}

impl Model {
    /// The documents that the open one can be compared with.
    pub fn rivals(&self) -> impl Iterator<Item = (&Key, &Document)> {
        let is_transducer = self.document().body.is_transducer();
        let is_alike =
            move |body: &Body| body.takes_words() && body.is_transducer() == is_transducer;
        self.others().filter(move |(_, other)| is_alike(&other.body))
    }

    /// Whether the comparison can only try words up to a length.
    pub fn is_comparison_bounded(&self) -> bool {
        let body = &self.document().body;
        match self.rival() {
            Rival::Expression(_) => !body.is_regular() && !body.is_transducer(),
            Rival::Document(rival) => !bounded::is_exact(body, &rival.body),
        }
    }

    /// The runs of two transducers on the word that tells them apart.
    pub fn contrast(&self, word: &str) -> Option<&[Ran; 2]> {
        let Rival::Document(rival) = self.rival() else { return None };
        let runs =
            || machines::contrast(&self.document().body, &rival.body, word, &Budget::INSTANT).ok();
        self.comparison.contrast.get_or_init(runs).as_ref()
    }

    pub fn rival(&self) -> Rival<'_> {
        let chosen = self.rivals().find(|(key, _)| Some(*key) == self.comparison.chosen.as_ref());
        match chosen {
            Some((_, document)) => Rival::Document(document),
            None => Rival::Expression(&self.comparison.expression),
        }
    }

    pub(super) fn compare(&mut self, action: Comparing) {
        let comparison = &mut self.comparison;
        match action {
            Comparing::Type(text) => (comparison.expression.text, comparison.chosen) = (text, None),
            Comparing::ReadPlusAs(plus) => comparison.expression.plus = Some(plus),
            Comparing::Choose(key) => (comparison.chosen, comparison.outcome) = (key, None),
            Comparing::UpToLength(length) => comparison.length = Some(length),
        }
        self.renew_comparison();
    }

    pub(super) fn renew_comparison(&mut self) {
        // Only an alphabet can tell the expression that `coin` is one symbol.
        let alphabet = &self.analysis.compiled.alphabet;
        self.comparison.expression.alphabet = alphabet.has_long_symbols().then(|| alphabet.clone());
        let rival = match self.rival() {
            _ if self.analysis.compiled.obstacle().is_some() => None,
            Rival::Document(document) => Some(Parcel::pack(document)),
            Rival::Expression(_) if self.document().body.is_transducer() => None,
            Rival::Expression(typed) if typed.text.trim().is_empty() => None,
            Rival::Expression(typed) => {
                typed.parse().ok().map(|_| Parcel::pack(&Document::new("", typed.clone())))
            }
        };
        self.comparison.is_pending = rival.is_some();
        if let Some(rival) = rival {
            let job = Job::Compare(Parcel::pack(self.document()), rival, self.comparison.length());
            self.worker(Lane::Comparison).start(job);
        } else {
            self.comparison.outcome = None;
            self.worker(Lane::Comparison).cancel();
        }
    }
}
