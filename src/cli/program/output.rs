//! Results go to standard output, and everything else to standard error. Neither ever panics, as
//! `println!` would on a closed pipe.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, BufWriter, StdoutLock, Write};

use deltahat::base::{Error, quoting, typeset};
use deltahat::operations::Working;
use serde::Serialize;
use serde_json::json;

use super::progress;

/// Why a command stopped early.
pub enum Failure {
    /// Whoever was reading has seen enough, as `head` does.
    ClosedPipe,
    Refused(String),
}

impl Failure {
    /// Names the document or the file to blame.
    pub fn within(self, name: &str) -> Self {
        match self {
            Self::Refused(why) => Self::Refused(format!("{name}: {why}")),
            Self::ClosedPipe => self,
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let advice = if error.is_over_budget() { " --max-states raises it." } else { "" };
        Self::Refused(format!("{error}{advice}"))
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Refused(format!("Cannot write the result: {error}.")),
        }
    }
}

pub struct Output {
    pub is_json: bool,
    stdout: BufWriter<Stdout>,
}

/// It may share a terminal with the line of progress.
struct Stdout(StdoutLock<'static>);

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        progress::make_way(|| self.0.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        progress::make_way(|| self.0.flush())
    }
}

impl Output {
    pub fn new(is_json: bool) -> Self {
        Self { is_json, stdout: BufWriter::new(Stdout(io::stdout().lock())) }
    }

    /// One result, for a program or for a person.
    pub fn report(&mut self, result: &(impl Serialize + Display)) -> Result<(), Failure> {
        if self.is_json { self.object(result) } else { self.line(result) }
    }

    pub fn object(&mut self, object: &impl Serialize) -> Result<(), Failure> {
        serde_json::to_writer(&mut self.stdout, object).map_err(io::Error::from)?;
        self.line("")
    }

    /// One object for each step.
    pub fn steps(&mut self, working: &Working) -> Result<(), Failure> {
        working.steps.iter().zip(1..).try_for_each(|(step, number): (_, usize)| {
            self.object(&json!({ "step": number, "text": step.sentence.to_string() }))
        })
    }

    pub fn line(&mut self, line: impl Display) -> Result<(), Failure> {
        Ok(writeln!(self.stdout, "{line}")?)
    }

    pub fn finish(mut self) -> Result<(), Failure> {
        Ok(self.stdout.flush()?)
    }
}

pub fn warn(warning: impl Display) {
    aside(format_args!("warning: {warning}"));
}

pub fn aside(line: impl Display) {
    // If standard error is closed, there is nowhere left to say so.
    let _ = progress::make_way(|| writeln!(io::stderr(), "{line}"));
}

/// A word for people, who cannot see an empty one or the spaces around one.
pub fn visible(word: &str) -> Cow<'_, str> {
    match word {
        "" => "ε".into(),
        _ if word == "ε" || word.trim() != word || word.contains(char::is_control) => {
            quoting::write(word).into()
        }
        _ if word.contains(typeset::is_invisible) => word.chars().map(spelled_out).collect(),
        _ => word.into(),
    }
}

fn spelled_out(c: char) -> String {
    if typeset::is_invisible(c) { format!("<{}>", typeset::code_point(c)) } else { c.into() }
}
