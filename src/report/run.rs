//! What a document makes of some words.

use std::fmt::{self, Display};

use crate::base::{Budget, Error, Input, Result, Verdict, counted};
use crate::document::{Body, Runnable, TestWord, Typed};
use crate::turing::{MOST_CELLS, Reason, Stop};
use serde::Serialize;

use super::sample::Tool;
use super::{Audience, visible};

/// How a document takes its input.
pub enum Taker<'a> {
    Machine(Runnable),
    /// A lexer or a search, which works on texts.
    Tool(&'a Typed),
}

impl<'a> Taker<'a> {
    pub fn of(body: &'a Body, budget: &Budget) -> Result<Self> {
        match body.typed() {
            Some(typed) if typed.kind().has_sample() => Ok(Self::Tool(typed)),
            Some(typed) if !typed.kind().takes_words() => {
                let noun = typed.kind().noun();
                Err(Error::unsupported(format!("A {noun} takes no words. Use solve.")))
            }
            _ => body.runnable(budget).map(Self::Machine),
        }
    }

    pub fn run(
        &self,
        words: impl Iterator<Item = TestWord>,
        budget: &Budget,
        to: &mut impl Audience,
    ) -> Result<()> {
        match self {
            Self::Machine(machine) => run_machine(machine, words, budget, to),
            Self::Tool(typed) => {
                let tool = Tool::new(typed, budget)?;
                for word in words {
                    to.hear(&tool.apply(&word.text, budget)?);
                }
            }
        }
        Ok(())
    }
}

fn run_machine(
    machine: &Runnable,
    mut words: impl Iterator<Item = TestWord>,
    budget: &Budget,
    to: &mut impl Audience,
) {
    let is_turing = matches!(machine, Runnable::Turing(_));
    let mut batch = machine.batch();
    while let Some(test) = words.next().filter(|_| !to.has_left()) {
        let word = machine.read_word(&test.text);
        let (ran, reason) = match machine {
            Runnable::Turing(runner) => {
                let outcome = runner.decide(&word, budget);
                (runner.report(&word, &outcome), outcome.ok().map(|outcome| outcome.reason))
            }
            _ => (batch(&word, budget), None),
        };
        to.hear(&Ran {
            input: if word.is_empty() { "" } else { &test.text },
            verdict: ran.verdict,
            output: ran.output.as_deref().filter(|_| !is_turing),
            steps: is_turing.then_some(ran.steps),
            tape: ran.output.as_deref().filter(|_| is_turing),
            expected: test.expected,
            expected_output: test.output.as_deref(),
            is_surprise: test.is_met_by(&ran) == Some(false),
            objection: objection(machine, &word),
            spent: spent(reason),
        });
    }
}

/// Why the machine cannot take the word, if it cannot.
fn objection(machine: &Runnable, word: &[Input]) -> Option<String> {
    if let Runnable::Turing(machine) = machine {
        return Some(
            visible(machine.start(word).err()?.to_string().trim_end_matches('.')).to_string(),
        );
    }
    let stray = word.iter().find(|input| input.symbol.is_none())?;
    Some(format!("{} is not in the alphabet", visible(&stray.text)))
}

fn spent(reason: Option<Reason>) -> String {
    match reason {
        Some(Reason::OutOfConfigurations) => "--max-states ran out".into(),
        Some(Reason::Stopped(Stop::Full)) => {
            format!("a tape has a limit of {}", counted(MOST_CELLS, "cell"))
        }
        _ => "--max-steps ran out".into(),
    }
}

#[derive(Serialize)]
struct Ran<'a> {
    input: &'a str,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tape: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected: Option<Verdict>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected_output: Option<&'a str>,
    #[serde(skip)]
    is_surprise: bool,
    #[serde(skip)]
    objection: Option<String>,
    /// Why it is undecided, if it is.
    #[serde(skip)]
    spent: String,
}

impl Display for Ran<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.output {
            Some(output) => {
                let stuck = if self.verdict == Verdict::Reject { "  (stuck)" } else { "" };
                write!(f, "{} → {}{stuck}", visible(self.input), visible(output))?;
            }
            None => write!(f, "{:<9} {}", self.verdict.participle(), visible(self.input))?,
        }
        let steps = self.steps.map(|steps| counted(steps as usize, "step"));
        match (&self.objection, steps.zip(self.tape)) {
            (Some(objection), _) => write!(f, "  ({objection})")?,
            (_, Some((steps, tape)))
                if matches!(self.verdict, Verdict::Accept | Verdict::Reject) =>
            {
                write!(f, " → {}  ({steps})", visible(tape))?;
            }
            (_, Some((steps, _))) => write!(f, "  (after {steps})")?,
            (None, None) => {}
        }
        match (self.expected, self.expected_output) {
            _ if self.verdict == Verdict::Undecided => write!(f, "  ({})", self.spent),
            _ if !self.is_surprise => Ok(()),
            (Some(Verdict::Loops), _) => write!(f, "  (but it should loop)"),
            (Some(expected), _) if expected != self.verdict => {
                write!(f, "  (but it should be {})", expected.participle())
            }
            (_, Some(output)) => write!(f, "  (but it should give {})", visible(output)),
            _ => Ok(()),
        }
    }
}
