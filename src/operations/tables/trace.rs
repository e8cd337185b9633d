//! What the two stepped parses share: the word, the record of stack, input and action, and the
//! last sentence.

use super::voice::Voice;
use super::{MOST_STEPS, RESOLVE, check_shown};
use crate::base::{Budget, Input, Prose, Result, Verdict, prose};
use crate::grammar::tables::{Conflicts, Ending, Lookahead, Outcome};
use crate::operations::study::Inputs;
use crate::operations::working::onwards;
use crate::operations::{Cell, Pane, Row, Sheet, Step, Working};

/// Symbols of the stack, and of the input, that one row shows.
const SHOWN: usize = 12;

pub struct Trace<'a> {
    voice: &'a Voice<'a>,
    pub word: Vec<Input>,
    pub conflicts: Conflicts,
    rows: Vec<Row>,
    steps: Vec<Step>,
}

/// Ends a parse soon after it has become too long to show.
pub fn brief<'a>(budget: &Budget<'a>) -> Budget<'a> {
    Budget { max_steps: MOST_STEPS as u64 + 1, ..*budget }
}

impl<'a> Trace<'a> {
    /// `opening` is the first sentence. The table has conflicts unless it `is_sound`.
    pub fn new(voice: &'a Voice, inputs: &Inputs, opening: Prose, is_sound: bool) -> Result<Self> {
        let word = voice.grammar.read_word(&inputs.text);
        check_shown(word.len(), MOST_STEPS, "symbols in the word")?;
        let (conflicts, policy) = match inputs.is_on(&RESOLVE) {
            true => (Conflicts::Resolve, " The table has conflicts: there, take the first entry."),
            false => {
                (Conflicts::Stop, " The table has conflicts: the parser stops if it meets one.")
            }
        };
        let steps = vec![Step::saying(opening.then(if is_sound { "" } else { policy }))];
        Ok(Self { voice, word, conflicts, rows: Vec::new(), steps })
    }

    /// The number of the step that is written next.
    pub fn now(&self) -> usize {
        self.steps.len()
    }

    /// The symbol at `position`, even if it is no terminal.
    pub fn next(&self, position: usize) -> Prose {
        match Lookahead::at(&self.word, position) {
            Some(next) => self.voice.next(next),
            None => Prose::formula(&self.word[position].text),
        }
    }

    /// `stack` has its top last.
    pub fn write(&mut self, stack: Vec<Prose>, position: usize, action: Prose, sentence: Prose) {
        let (gap, space) = (Prose::formula("…"), Prose::formula(" "));
        let hidden = stack.len().saturating_sub(SHOWN);
        let stack =
            (hidden > 0).then(|| gap.clone()).into_iter().chain(stack.into_iter().skip(hidden));
        let input = (position..=self.word.len()).take(SHOWN).map(|position| self.next(position));
        let input = input.chain((position + SHOWN <= self.word.len()).then_some(gap));
        let cells = vec![
            Cell::fixed(Prose::joined(stack, &space)),
            Cell::fixed(Prose::joined(input, &space)),
            Cell::written(action, self.now()),
        ];
        self.rows.push(Row { life: onwards(self.now()), cells });
        self.steps.push(Step::saying(sentence));
    }

    /// The action and the sentence of the last step. `cause` says what the parser is faced with.
    pub fn ending(&self, outcome: Outcome, position: usize, cause: Prose) -> (Prose, Prose) {
        let (action, cause) = match outcome.ending {
            Ending::Accepted => ("accept", cause),
            Ending::Conflict => ("conflict", cause),
            Ending::Circling => {
                ("stop", "These moves would repeat for ever without reading.".into())
            }
            Ending::Stuck if Lookahead::at(&self.word, position).is_none() => {
                ("error", prose!("{} is not a terminal of the grammar.", self.next(position)))
            }
            Ending::Stuck => ("error", cause),
        };
        let verdict = match (outcome.verdict(), outcome.ending) {
            (Verdict::Accept, _) => " The word is accepted.",
            (Verdict::Reject, _) => " The word is rejected.",
            (_, Ending::Conflict) => {
                " The parser stops at this conflict, and the word is undecided."
            }
            _ => " Another choice at a conflict might have done better, so the word is undecided.",
        };
        (action.into(), cause.then(verdict))
    }

    pub fn finish(self, table: Pane, tree: Pane) -> Working {
        let heads = ["stack", "input", "action"].map(Prose::from).into();
        let sheets = vec![Sheet { heads, rows: self.rows }];
        Working { sheets, ..Working::new(table, tree, self.steps) }
    }
}
