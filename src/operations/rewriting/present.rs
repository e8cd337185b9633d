//! Runs a transformation, and makes a document and a working of it.

use super::board::Board;
use super::combine::grammar_of;
use super::sentences::Voice;
use super::sheets::Sheets;
use crate::base::{Alphabet, Budget, Observer, Prose, Result, counted, prose};
use crate::document::{Body, Typed};
use crate::grammar::transform::{self, Draft, Reason};
use crate::grammar::{Grammar, Printer};
use crate::operations::working::drawing::{Drawing, too_large_for_steps};
use crate::operations::{Converted, Film, Options, Pane, Step, Working};

/// Steps are shown while they write no more symbols than this.
const MOST_SYMBOLS: usize = 12_000;

/// The steps, if they are wanted and few enough to show.
pub struct Log {
    steps: Option<Vec<transform::Step>>,
    symbols: usize,
}

impl Log {
    pub fn new(options: &Options) -> Self {
        Self { steps: options.steps.then(Vec::new), symbols: 0 }
    }
}

impl Observer<transform::Step> for Log {
    fn observe(&mut self, step: impl FnOnce() -> transform::Step) {
        let Some(steps) = &mut self.steps else { return };
        let step = step();
        let rights = step.changes.iter().flat_map(|(_, rights)| rights);
        self.symbols += 1 + rights.map(|right| 1 + right.len()).sum::<usize>();
        steps.push(step);
        self.steps.take_if(|_| self.symbols > MOST_SYMBOLS);
    }
}

pub struct Task<F> {
    transform: F,
    /// Completes "The grammar …".
    claim: &'static str,
    keeps_language: bool,
    /// The other operand of an intersection.
    automaton: Option<Drawing>,
}

impl<F: FnOnce(&mut Draft<Log>) -> Result<()>> Task<F> {
    pub fn new(transform: F, claim: &'static str) -> Self {
        Self { transform, claim, keeps_language: true, automaton: None }
    }

    /// One that makes a new language.
    pub fn changing(transform: F, claim: &'static str) -> Self {
        Self { keeps_language: false, ..Self::new(transform, claim) }
    }

    pub fn beside(self, automaton: Option<Drawing>) -> Self {
        Self { automaton, ..self }
    }

    pub fn run(self, body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
        let given = grammar_of(body, &Alphabet::default(), budget)?;
        self.run_on(Draft::new(&given, budget, Log::new(options))?, body)
    }

    /// `source` is the document that the draft came from.
    pub fn run_on(self, mut draft: Draft<Log>, source: &Body) -> Result<Converted> {
        let Self { transform, claim, keeps_language, automaton } = self;
        transform(&mut draft)?;
        let (grammar, symbols, start) = (draft.grammar(), draft.symbols(), draft.start());
        let result = Typed::from(&grammar);
        // A result that is too long to be read back is of no use.
        result.grammar().map_err(|error| error.within("The result"))?;
        let Some(log) = draft.into_observer().steps else {
            let why = too_large_for_steps(MOST_SYMBOLS, "written symbols");
            return Ok(Converted::without_steps(result, why));
        };

        let voice = Voice::new(&symbols, automaton.as_ref(), source.typed().is_some());
        let [mut board, mut given] = [(); 2].map(|()| Board::new(&voice));
        let (mut sheets, mut steps) = (Sheets::new(&voice), Vec::new());
        for (now, step) in log.iter().enumerate() {
            board.play(step, now);
            sheets.play(&step.reason, now);
            let mut lit = Vec::new();
            match (&step.reason, &automaton) {
                (Reason::Given, _) => given.play(step, now),
                (Reason::Triple { states, .. }, Some(drawing)) => lit = drawing.lit(states, &[]),
                _ => {}
            }
            steps.push(Step::new(voice.tell(step), lit, Vec::new()));
        }
        let is_unchanged = log[1..].iter().all(|step| step.changes.is_empty());
        steps.push(Step::saying(summary(&grammar, claim, keeps_language, is_unchanged)));

        let given = match &automaton {
            Some(it) => Pane::diagram("The regular language", Film::showing(it.graph.clone())),
            None => Pane::lines("Given grammar", given.into_lines(symbols.start())),
        };
        let built = Pane::lines("Grammar so far", board.into_lines(start));
        let working = Working { sheets: sheets.finish(), ..Working::new(given, built, steps) };
        Ok(Converted { body: result.into(), working: Ok(working) })
    }
}

fn summary(result: &Grammar, claim: &str, keeps_language: bool, is_unchanged: bool) -> Prose {
    let printer = Printer::new(result);
    let start = result.start();
    if !transform::generating(result).contains(start) {
        return prose!("The grammar {}. It derives no word: the language is empty.", claim);
    }
    if is_unchanged {
        return prose!("Nothing had to change: the grammar {} as it is.", claim);
    }
    let rules = counted(result.rules().len(), "rule");
    let nullable = transform::nullable(result);
    let epsilon = match nullable.findings().iter().find(|found| found.variable == start) {
        _ if !keeps_language => return prose!("The grammar {}. It has {}.", claim, rules),
        Some(found) => {
            prose!(", ε among them by way of {}", printer.say_rule(&result.rules()[found.rule]))
        }
        None => Prose::default(),
    };
    prose!("The grammar {}. It has {} and derives the same words{}.", claim, rules, epsilon)
}
