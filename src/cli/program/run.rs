use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use deltahat::base::{Alphabet, Budget, Silent, Verdict};
use deltahat::document::TestWord;
use deltahat::finite::run::Runner;
use serde::Serialize;

use super::input::{self, Source};
use super::output::{Failure, Output, visible};

#[derive(clap::Args)]
pub struct Run {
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
        let nfa = source.compile(budget)?.nfa;
        let listed =
            self.words.as_deref().map(|path| read_list(path, nfa.alphabet())).transpose()?;

        let mut runner = Runner::new(&nfa);
        let mut run = |text: &str, expected| {
            let word = nfa.alphabet().read_word(text);
            out.report(&Ran {
                input: if word.is_empty() { "" } else { text },
                verdict: runner.run(&word, budget, &mut Silent),
                expected,
                stray: word.iter().find(|input| input.symbol.is_none()).map(|input| &*input.text),
            })
        };
        if !self.typed.is_empty() || listed.is_some() {
            let listed = listed.iter().flat_map(|list| list.lines());
            return self
                .typed
                .iter()
                .map(String::as_str)
                .chain(listed)
                .try_for_each(|w| run(w, None));
        }
        match source.document.words.as_slice() {
            [] => {
                Err(source.name.refuse("It has no test words. Give some words, or --words FILE."))
            }
            own => own.iter().try_for_each(|TestWord { text, expected }| run(text, *expected)),
        }
    }
}

/// Lines are not trimmed, for a space can be a symbol. Where it is not, it is likely a slip.
fn read_list(path: &Path, alphabet: &Alphabet) -> Result<String, Failure> {
    let (list, name) = input::read_text(path)?;
    let has_stray_space = |line: &str| {
        line.contains(char::is_whitespace)
            && alphabet
                .read_word(line)
                .iter()
                .any(|i| i.symbol.is_none() && i.text.trim().is_empty())
    };
    if let Some(index) = list.lines().position(has_stray_space) {
        name.warn(format_args!(
            "Line {}: A space or tab is part of the word, and is not in the alphabet.",
            index + 1
        ));
    }
    Ok(list)
}

#[derive(Serialize)]
struct Ran<'a> {
    input: &'a str,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected: Option<Verdict>,
    /// The first symbol that is not in the alphabet.
    #[serde(skip)]
    stray: Option<&'a str>,
}

impl Display for Ran<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:<9} {}", self.verdict.participle(), visible(self.input))?;
        if let Some(stray) = self.stray {
            write!(f, "  ({} is not in the alphabet)", visible(stray))?;
        }
        match self.expected {
            _ if self.verdict == Verdict::Undecided => write!(f, "  (--max-steps ran out)"),
            Some(expected) if expected != self.verdict => {
                write!(f, "  (but it should be {})", expected.participle())
            }
            _ => Ok(()),
        }
    }
}
