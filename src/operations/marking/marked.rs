//! What came of checking an answer, and the rule for its score.

use serde::{Deserialize, Serialize};

use crate::base::{Prose, counted, prose};
use crate::logic::{Values, values_in_prose};

/// Counts as a constraint of every exercise.
pub(super) const KIND_OF_ANSWER: &str = "kind of answer";
/// What an answer that is not shown right can score at most, in percent.
const BEST_WRONG_SCORE: f64 = 90.0;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Marked {
    /// `None` if nothing is wrong as far as it could be checked, which was not far enough.
    pub correct: Option<bool>,
    pub basis: Basis,
    /// The one with the shortest witness first.
    pub faults: Vec<Fault>,
    pub broken: Vec<Broken>,
    /// Why the check could not be finished.
    pub undecided: Option<Fault>,
    pub percent: u8,
}

/// How far an answer was checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Basis {
    Exact,
    /// On all words up to a length, and on so many of the teacher's.
    Bounded {
        length: usize,
        tests: usize,
    },
    Tests(usize),
    SampleText,
    Unchecked,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fault {
    pub witness: Option<Witness>,
    pub sentence: Prose,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Witness {
    /// One that the answer can be run on.
    Word(String),
    /// The arguments of a term, or a piece of a sample text.
    Text(String),
    Assignment(Values),
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Broken {
    pub constraint: String,
    pub why: Prose,
}

/// What an answer means, against what it should.
pub(super) struct Findings {
    pub basis: Basis,
    pub faults: Vec<Fault>,
    pub undecided: Option<Fault>,
    /// From 0 to 1. It counts only if there is a fault or something is undecided.
    pub agreement: f64,
    /// The first word on which the answer is proved to run for ever.
    pub endless: Option<String>,
}

/// Counts cases by what is expected of them: `[no, yes]`.
#[derive(Default)]
pub(super) struct Tally {
    cases: [u64; 2],
    met: [u64; 2],
}

impl Marked {
    pub(super) fn of(findings: Findings, broken: Vec<Broken>) -> Self {
        let Findings { basis, faults, undecided, agreement, .. } = findings;
        let is_settled = undecided.is_none() && basis != Basis::Unchecked;
        let is_faultless = faults.is_empty() && is_settled;
        let earned = if is_faultless { 100.0 } else { BEST_WRONG_SCORE * agreement };
        let percent = broken.iter().fold(earned, |percent, _| percent / 2.0).round() as u8;
        let is_wrong = !faults.is_empty() || !broken.is_empty();
        let correct = (is_wrong || is_settled).then_some(!is_wrong);
        Self { correct, basis, faults, broken, undecided, percent }
    }

    /// All that is wrong or unknown, or else how far it was checked.
    pub fn remarks(&self) -> Vec<Prose> {
        let faults = self.faults.iter().chain(&self.undecided).map(|fault| fault.sentence.clone());
        let remarks = Vec::from_iter(faults.chain(self.broken.iter().map(Broken::sentence)));
        if remarks.is_empty() { vec![self.basis.sentence().into()] } else { remarks }
    }

    pub fn witness(&self) -> Option<&Witness> {
        self.faults.iter().find_map(|fault| fault.witness.as_ref())
    }
}

impl Broken {
    pub fn sentence(&self) -> Prose {
        match self.constraint.as_str() {
            KIND_OF_ANSWER => self.why.clone(),
            constraint => prose!("It breaks “{}”. {}", constraint, self.why.clone()),
        }
    }
}

impl Basis {
    pub fn sentence(self) -> String {
        let given = |tests| format!("the exercise’s {}", counted(tests, "test"));
        match self {
            Self::Exact => "Decided exactly.".into(),
            Self::Bounded { length, tests: 0 } => {
                format!("Checked on all inputs up to length {length}, which is no proof.")
            }
            Self::Bounded { length, tests } => format!(
                "Checked on {} and on all inputs up to length {length}, which is no proof.",
                given(tests)
            ),
            Self::Tests(tests) => format!("Checked only on {}.", given(tests)),
            Self::SampleText => "Checked only on the exercise’s sample text.".into(),
            Self::Unchecked => "Not compared with a reference.".into(),
        }
    }
}

impl Fault {
    pub(super) fn saying(sentence: impl Into<Prose>) -> Self {
        Self { witness: None, sentence: sentence.into() }
    }

    pub(super) fn on(word: &str, sentence: Prose) -> Self {
        Self { witness: Some(Witness::Word(word.into())), sentence }
    }
}

impl Witness {
    pub fn prose(&self) -> Prose {
        match self {
            Self::Word(text) | Self::Text(text) => Prose::word(text),
            Self::Assignment(values) => values_in_prose(values),
        }
    }
}

impl Findings {
    pub fn none(basis: Basis) -> Self {
        Self::of(basis, None)
    }

    /// With no credit for being nearly right.
    pub fn of(basis: Basis, faults: impl IntoIterator<Item = Fault>) -> Self {
        let faults = faults.into_iter().collect();
        Self { basis, faults, undecided: None, agreement: 0.0, endless: None }
    }
}

impl Tally {
    pub fn count(&mut self, expected: bool, is_met: bool) {
        self.cases[usize::from(expected)] += 1;
        self.met[usize::from(expected)] += u64::from(is_met);
    }

    /// Youden's index, under which always saying yes or always saying no earns nothing.
    pub fn agreement(&self) -> f64 {
        let rate = |side: usize| match self.cases[side] {
            0 => 1.0,
            cases => self.met[side] as f64 / cases as f64,
        };
        if self.cases == [0, 0] { 0.0 } else { (rate(0) + rate(1) - 1.0).max(0.0) }
    }
}
