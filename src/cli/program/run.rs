use std::path::{Path, PathBuf};

use deltahat::base::Budget;
use deltahat::document::TestWord;
use deltahat::formats::words::WordList;
use deltahat::report::run::Taker;

use super::input::{self, Source};
use super::output::{Failure, Output, visible};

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
        self.words.iter().try_for_each(|path| input::check_distinct(&self.doc, path))?;
        let Source { document, name } = Source::open(&self.doc)?;
        let taker = Taker::of(&document.body, budget).map_err(|error| name.blame(error))?;
        let (list, own, lack) = match &taker {
            Taker::Machine(machine) => {
                let kind = document.body.kind().unwrap_or_default();
                let list = WordList { alphabet: machine.alphabet(), kind };
                (Some(list), document.words.clone(), "test words")
            }
            Taker::Tool(typed) => {
                let sample = Some(typed.sample()).filter(|text| !text.is_empty());
                (None, sample.into_iter().map(plain).collect(), "text")
            }
        };
        let is_given = !self.typed.is_empty() || self.words.is_some();
        if !is_given && own.is_empty() {
            return Err(name.refuse(format!("It has no {lack}. Give some words, or --words FILE.")));
        }
        let listed = self.words.as_deref().map(|path| read_list(path, list)).transpose()?;
        let lines = listed.iter().flat_map(|text| text.lines());
        let words = (self.typed.iter().map(|word| plain(word)))
            .chain(lines.map(|line| list.map_or_else(|| plain(line), |list| list.read_line(line))))
            .chain(own.into_iter().filter(|_| !is_given));
        taker.run(words, budget, out).map_err(|error| name.blame(error))
    }
}

fn plain(text: &str) -> TestWord {
    TestWord::new(text, None)
}

/// The lines that hold words.
fn read_list(path: &Path, list: Option<WordList>) -> Result<String, Failure> {
    let (text, name) = input::read_text(path)?;
    let Some(list) = list else { return Ok(text) };
    let (title, lines) = list.split_title(&text);
    match title {
        Some(title) => name.warn(format_args!("Line 1: {} was read as a heading.", visible(title))),
        None if text.is_empty() => name.warn("The list has no words."),
        None => {}
    }
    Ok(lines.into())
}
