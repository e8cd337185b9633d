use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use deltahat::base::{Budget, Input, Verdict, counted};
use deltahat::document::{Runnable, TestWord, Typed};
use deltahat::formats::words::WordList;
use deltahat::turing::{MOST_CELLS, Reason, Stop};
use serde::Serialize;

use super::input::{self, Source};
use super::output::{Failure, Output, visible};
use super::sample::Tool;

#[derive(clap::Args)]
pub struct Run {
    /// A file, a link or inline text
    doc: PathBuf,
    /// '' or ε is the empty word. With no words, the document's own test words are run
    #[arg(value_name = "WORD", allow_negative_numbers = true)]
    typed: Vec<String>,
    /// A file with one word to a line, where an empty line is ε and tabs part a multi-tape input
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
}

impl Run {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<(), Failure> {
        if let Some(path) = &self.words {
            input::check_distinct(&self.doc, path)?;
        }
        let source = Source::open(&self.doc)?;
        if let Some(typed) = source.document.body.typed().filter(|typed| typed.kind().has_sample())
        {
            return self.apply(&source, typed, budget, out);
        }
        if let Some(typed) = source.document.body.typed().filter(|t| !t.kind().takes_words()) {
            let noun = typed.kind().noun();
            return Err(source.name.refuse(format_args!("A {noun} takes no words. Use solve.")));
        }
        let machine = source.runnable(budget)?;
        let kind = source.document.body.kind().unwrap_or_default();
        let list = WordList { alphabet: machine.alphabet(), kind };
        let listed = self.words.as_deref().map(|path| read_list(path, list)).transpose()?;
        let is_turing = matches!(machine, Runnable::Turing(_));

        let mut batch = machine.batch();
        let mut run = |test: &TestWord| {
            let word = machine.read_word(&test.text);
            let (ran, reason) = match &machine {
                Runnable::Turing(runner) => {
                    let outcome = runner.decide(&word, budget);
                    (runner.report(&word, &outcome), outcome.ok().map(|outcome| outcome.reason))
                }
                _ => (batch(&word, budget), None),
            };
            out.report(&Ran {
                input: if word.is_empty() { "" } else { &test.text },
                verdict: ran.verdict,
                output: ran.output.as_deref().filter(|_| !is_turing),
                steps: is_turing.then_some(ran.steps),
                tape: ran.output.as_deref().filter(|_| is_turing),
                expected: test.expected,
                expected_output: test.output.as_deref(),
                is_surprise: test.is_met_by(&ran) == Some(false),
                objection: objection(&machine, &word),
                spent: spent(reason),
            })
        };
        if !self.typed.is_empty() || listed.is_some() {
            let typed = self.typed.iter().map(|word| TestWord::new(word, None));
            let listed =
                listed.iter().flat_map(|text| text.lines().map(|line| list.read_line(line)));
            return typed.chain(listed).try_for_each(|word| run(&word));
        }
        match source.document.words.as_slice() {
            [] => {
                Err(source.name.refuse("It has no test words. Give some words, or --words FILE."))
            }
            own => own.iter().try_for_each(run),
        }
    }

    /// With no words, a lexer or a search works on its own text.
    fn apply(
        &self,
        source: &Source,
        typed: &Typed,
        budget: &Budget,
        out: &mut Output,
    ) -> Result<(), Failure> {
        let blame = |error| source.name.blame(error);
        let tool = Tool::new(typed, budget).map_err(blame)?;
        let listed = self.words.as_deref().map(input::read_text).transpose()?;
        let own = (self.typed.is_empty() && listed.is_none()).then_some(typed.sample());
        if own == Some("") {
            return Err(source.name.refuse("It has no text. Give some words, or --words FILE."));
        }
        let listed = listed.iter().flat_map(|(list, _)| list.lines());
        let mut texts = self.typed.iter().map(String::as_str).chain(listed).chain(own);
        texts.try_for_each(|text| out.report(&tool.apply(text, budget).map_err(blame)?))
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

/// The lines that hold words.
fn read_list(path: &Path, list: WordList) -> Result<String, Failure> {
    let (text, name) = input::read_text(path)?;
    let (title, lines) = list.split_title(&text);
    match title {
        Some(title) => name.warn(format_args!("Line 1: {} was read as a heading.", visible(title))),
        None if text.is_empty() => name.warn("The list has no words."),
        None => {}
    }
    Ok(lines.into())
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
