//! A lexer at work on its sample, token by token.

use super::{Frame, Replay, check_sample, quoted};
use crate::base::{Budget, Caution, Error, Prose, Result, Verdict, counted, prose};
use crate::document::{Graph, Id, Typed};
use crate::lexer::{Lexer, Match, Reason, Step, Token};
use crate::operations::Sheet;

/// The rules are compiled between two keystrokes.
const BUDGET: Budget = Budget { max_states: 5_000, ..Budget::INSTANT };
/// Rules that one sentence names besides the winner.
const MOST_RIVALS: usize = 3;

pub struct Scanning {
    pub lexer: Lexer,
    pub cautions: Vec<Caution>,
    pub text: String,
    /// One for each token. The player has one more, which concludes.
    pub steps: Vec<Step>,
}

impl Scanning {
    /// The span of an error is in the rules.
    pub fn new(typed: &Typed) -> Result<Self> {
        let lexer = Lexer::new(typed.source(), &BUDGET).map_err(Error::fixed)?;
        let (text, mut steps) = (check_sample(typed)?.to_owned(), Vec::new());
        lexer.scan(&text, &BUDGET, &mut steps)?;
        Ok(Self { cautions: lexer.cautions(), lexer, text, steps })
    }

    fn sentence(&self, Step { token, matches, reason }: &Step) -> Prose {
        let taken = quoted(&self.text[token.span.clone()]);
        let Some(winner) = token.rule else {
            return prose!("No rule matches at any place in {}, so it is unmatched.", taken);
        };
        let name = |rule: usize| Prose::from(format!("“{}”", self.lexer.rules()[rule].name));
        let rivals = matches.iter().filter(|other| other.rule != winner);
        let why = match reason {
            Reason::Unmatched | Reason::Only => {
                prose!("Only {} matches here, and its longest match is {}.", name(winner), taken)
            }
            Reason::Longest => {
                let shorter = |&Match { rule, end }: &Match| {
                    prose!(
                        "{} matches only {}",
                        name(rule),
                        quoted(&self.text[token.span.start..end])
                    )
                };
                let others = Prose::list(rivals.take(MOST_RIVALS).map(shorter));
                prose!("{} wins with the longest match, {}: {}.", name(winner), taken, others)
            }
            Reason::Earliest => {
                let tied = rivals.filter(|other| other.end == token.span.end).take(MOST_RIVALS);
                let tied = [winner].into_iter().chain(tied.map(|other| other.rule));
                prose!(
                    "{} tie on the longest match, {}. {} wins, as it is listed first.",
                    Prose::list(tied.map(name)),
                    taken,
                    name(winner)
                )
            }
        };
        why.then(if self.lexer.is_skipped(token) { " The token is skipped." } else { "" })
    }

    /// How many tokens there are of each sort.
    pub fn summary(&self) -> String {
        let count =
            |is: &dyn Fn(&Token) -> bool| self.steps.iter().filter(|s| is(&s.token)).count();
        let (skipped, unmatched) =
            (count(&|token| self.lexer.is_skipped(token)), count(&|token| token.rule.is_none()));
        let mut summary = counted(self.steps.len() - skipped - unmatched, "token");
        if skipped > 0 {
            summary += &format!(", {skipped} more skipped");
        }
        if unmatched > 0 {
            summary += &format!(", {} unmatched", counted(unmatched, "piece"));
        }
        summary
    }
}

impl Replay for Scanning {
    fn verdict(&self) -> Verdict {
        Verdict::of(self.steps.iter().all(|step| step.token.rule.is_some()))
    }

    fn step_count(&self) -> usize {
        self.steps.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let sentence = match self.steps.get(step) {
            Some(step) => self.sentence(step),
            None => format!("The text is read: {}.", self.summary()).into(),
        };
        Frame { sentence, tapes: Vec::new(), line: step }
    }

    fn sheets(&self) -> Vec<Sheet> {
        let row = |Step { token, .. }: &Step| {
            let name = token.rule.map_or("unmatched", |rule| &self.lexer.rules()[rule].name);
            let remark = if self.lexer.is_skipped(token) { " (skipped)" } else { "" };
            [quoted(&self.text[token.span.clone()]), format!("{name}{remark}").into()]
        };
        vec![Sheet::fixed(["Text", "Token"], self.steps.iter().map(row))]
    }

    fn lit(&self, _: &Graph, _: usize) -> Vec<Id> {
        Vec::new()
    }
}
