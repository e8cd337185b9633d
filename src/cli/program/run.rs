use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use deltahat::base::{Alphabet, Budget, Verdict, typeset};
use deltahat::document::{TestWord, Typed};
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
    /// A file with one word to a line, where an empty line is ε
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
        let alphabet = machine.alphabet();
        let listed = self.words.as_deref().map(|path| read_list(path, alphabet)).transpose()?;

        let mut batch = machine.batch();
        let mut run = |test: &TestWord| {
            let word = alphabet.read_word(&test.text);
            let ran = batch(&word, budget);
            out.report(&Ran {
                input: if word.is_empty() { "" } else { &test.text },
                verdict: ran.verdict,
                output: ran.output.as_deref(),
                expected: test.expected,
                expected_output: test.output.as_deref(),
                is_surprise: test.is_met_by(&ran) == Some(false),
                stray: word.iter().find(|input| input.symbol.is_none()).map(|input| &*input.text),
            })
        };
        if !self.typed.is_empty() || listed.is_some() {
            let listed = listed.iter().flat_map(|list| list.lines());
            let typed = self.typed.iter().map(String::as_str);
            return typed.chain(listed).try_for_each(|word| run(&TestWord::new(word, None)));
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

/// Lines are not trimmed, for a space can be a symbol. Where it is not, it is likely a slip.
fn read_list(path: &Path, alphabet: &Alphabet) -> Result<String, Failure> {
    let (list, name) = input::read_text(path)?;
    if list.is_empty() {
        name.warn("The list has no words.");
    }
    let is_unseen = |c: char| c.is_whitespace() || typeset::is_invisible(c);
    let unseen_stray = |line: &str| {
        let strays = alphabet.read_word(line).into_iter().filter(|input| input.symbol.is_none());
        strays.filter_map(|input| input.text.chars().next()).find(|&c| is_unseen(c))
    };
    let mut suspects = (1..).zip(list.lines()).filter(|(_, line)| line.contains(is_unseen));
    if let Some((number, c)) = suspects.find_map(|(n, line)| Some((n, unseen_stray(line)?))) {
        let what = match c {
            ' ' | '\t' => "A space or tab".into(),
            _ => format!("The invisible character {}", typeset::code_point(c)),
        };
        name.warn(format_args!(
            "Line {number}: {what} is part of the word, and is not in the alphabet."
        ));
    }
    Ok(list)
}

#[derive(Serialize)]
struct Ran<'a> {
    input: &'a str,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected: Option<Verdict>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected_output: Option<&'a str>,
    #[serde(skip)]
    is_surprise: bool,
    /// The first symbol that is not in the alphabet.
    #[serde(skip)]
    stray: Option<&'a str>,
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
        if let Some(stray) = self.stray {
            write!(f, "  ({} is not in the alphabet)", visible(stray))?;
        }
        match (self.expected, self.expected_output) {
            _ if self.verdict == Verdict::Undecided => write!(f, "  (--max-steps ran out)"),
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
