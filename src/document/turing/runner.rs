//! Runs typed words on a compiled Turing machine.

use smol_str::SmolStr;

use super::Place;
use crate::base::{Alphabet, Budget, Error, ErrorKind, Input, Result, Verdict};
use crate::document::Ran;
use crate::turing::{BLANK, Configuration, Machine, Outcome, Plain, Reason, Table, decide, label};

/// Parts the words of a multi-tape input.
const TAB: &str = "\t";
/// Does the same where a tab cannot be typed.
const BAR: &str = "|";

/// What other work costs, in steps from a flat table.
const GENERAL_STEP: u64 = 16;
const SEARCHED_CONFIGURATION: u64 = 128;
/// About so many first steps of any run are watched for loops, and so are general ones.
const WATCHED_STEPS: u64 = 16_384;
/// Watching so short a run for loops would cost more than its steps do.
const BRIEF_RUN: u64 = 256;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TuringRunner {
    pub machine: Machine,
    /// One for each of the machine's states.
    pub places: Vec<Place>,
    pub(super) input: Alphabet,
    pub(super) is_declared: bool,
}

impl TuringRunner {
    /// The input alphabet. Unless it is declared it is a guess, and words may have other symbols.
    pub fn alphabet(&self) -> &Alphabet {
        &self.input
    }

    /// The textbook's machine that does the same on words over [`Self::alphabet`].
    pub fn plain(&self, budget: &Budget) -> Result<Plain> {
        self.machine.unfold(&self.input, budget)
    }

    /// What a person can type between the words for two tapes, if there are two.
    pub fn tape_separator(&self) -> Option<&'static str> {
        (self.machine.tapes > 1).then(|| if self.knows(BAR) { TAB } else { BAR })
    }

    /// The symbols for each tape, with a tab between one tape's and the next's.
    pub fn read_word(&self, text: &str) -> Vec<Input> {
        let is_barred = self.tape_separator() == Some(BAR) && text.contains(BAR);
        if !is_barred && !text.contains(TAB) {
            return self.input.read_word(text);
        }
        let trims = is_barred && !self.knows(" ");
        let words = text.split(|c| c == '\t' || is_barred && c == '|');
        let words = words.map(|word| self.input.read_word(if trims { word.trim() } else { word }));
        words.collect::<Vec<_>>().join(&Input { text: TAB.into(), symbol: None })
    }

    /// The error says why the word is turned away.
    pub fn start(&self, word: &[Input]) -> Result<Configuration> {
        let name = |Input { text, symbol }: &Input| match symbol {
            None if label::is_blank(text) && !self.knows(text) || text == BLANK => Ok(BLANK.into()),
            None if self.is_declared => {
                Err(Error::invalid(format!("{text} is not in the input alphabet.")))
            }
            _ => Ok(text.clone()),
        };
        let words = word.split(|input| input.text == TAB);
        let words = words.map(|word| word.iter().map(name).collect::<Result<Vec<SmolStr>>>());
        Configuration::start(&self.machine, &words.collect::<Result<Vec<_>>>()?)
    }

    pub fn decide(&self, word: &[Input], budget: &Budget) -> Result<Outcome> {
        Ok(decide(&self.machine, self.start(word)?, budget))
    }

    /// [`Ran::steps`] counts the steps of one branch.
    pub fn run(&self, word: &[Input], budget: &Budget) -> Ran {
        self.report(word, &self.decide(word, budget))
    }

    /// Like [`Self::run`], with the table that earlier runs of this machine have filled in.
    pub(crate) fn run_by(&self, table: &mut Table, word: &[Input], budget: &Budget) -> Ran {
        self.report(word, &self.decide_by(table, word, budget))
    }

    /// Takes about as long as `allowance` steps from a flat table, at most. Says how much it used.
    pub(crate) fn run_within(
        &self,
        table: &mut Table,
        word: &[Input],
        allowance: u64,
    ) -> (Ran, u64) {
        let step = if self.machine.is_flat() { 1 } else { GENERAL_STEP };
        let max_states =
            (allowance / SEARCHED_CONFIGURATION).min(Budget::WORKER.max_states as u64) as usize;
        let budget = Budget { max_steps: allowance / step, max_states, progress: None };
        let outcome = self.decide_by(table, word, &budget);
        let cost = match &outcome {
            Ok(Outcome { verdict: Verdict::Undecided, .. }) => allowance,
            Ok(Outcome { last, searched, .. }) => {
                last.steps * step
                    + last.steps.min(WATCHED_STEPS) * (GENERAL_STEP - step)
                    + *searched as u64 * SEARCHED_CONFIGURATION
            }
            Err(_) => 0,
        };
        (self.report(word, &outcome), cost)
    }

    pub fn report(&self, word: &[Input], outcome: &Result<Outcome>) -> Ran {
        let (verdict, tape, steps) = match outcome {
            Ok(Outcome { verdict, last, .. }) => {
                (*verdict, last.text(0, self.machine.ends), last.steps)
            }
            Err(error) => {
                let is_limit = error.kind() == ErrorKind::Limit;
                let first = word.iter().map(|input| &*input.text).take_while(|&text| text != TAB);
                let tape = first.collect::<Vec<_>>().join(self.input.separator());
                (if is_limit { Verdict::Undecided } else { Verdict::Reject }, tape, 0)
            }
        };
        Ran { verdict, output: Some(tape), steps }
    }

    fn decide_by(&self, table: &mut Table, word: &[Input], budget: &Budget) -> Result<Outcome> {
        let brief = self.halt_within(table, word, budget.max_steps.min(BRIEF_RUN));
        brief.map_or_else(|| self.decide(word, budget), Ok)
    }

    /// What [`Self::decide`] gives, if the run has no choice and halts so soon.
    fn halt_within(&self, table: &mut Table, word: &[Input], steps: u64) -> Option<Outcome> {
        let mut last = self.start(word).ok()?;
        let stop = table.sprint(&self.machine, &mut last, steps).err()?;
        let (verdict, reason) = (stop.verdict(&self.machine), Reason::Stopped(stop));
        let outcome = Outcome { verdict, reason, last, choices: Vec::new(), searched: 0 };
        (verdict != Verdict::Undecided).then_some(outcome)
    }

    fn knows(&self, name: &str) -> bool {
        self.machine.symbols.find(name).is_some() || self.input.find(name).is_some()
    }
}
