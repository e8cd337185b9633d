use std::fmt::{self, Display};
use std::path::PathBuf;
use std::process::ExitCode;

use deltahat::base::Budget;
use deltahat::operations;
use serde::Serialize;

use super::input::{self, Source};
use super::output::{Failure, Output, visible};

#[derive(clap::Args)]
pub struct Equiv {
    /// A file, a link or inline text
    #[arg(value_name = "DOC")]
    first: PathBuf,
    /// The document to compare it with
    #[arg(value_name = "DOC")]
    second: PathBuf,
}

impl Equiv {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<ExitCode, Failure> {
        input::check_distinct(&self.first, &self.second)?;
        let (first, second) = (Source::open(&self.first)?, Source::open(&self.second)?);
        let compared = operations::compare(&first.document.body, &second.document.body, budget);
        let difference = compared.map_err(|error| {
            // If one document is to blame, compiling it again gives the same error with its name.
            let blamed = [&first, &second].into_iter().find_map(|one| one.compile(budget).err());
            blamed.unwrap_or_else(|| error.into())
        })?;
        out.report(&Comparison {
            equivalent: difference.is_none(),
            witness: difference.as_ref().map(|difference| difference.word.as_str()),
            accepted_by: difference.as_ref().map(|d| if d.in_left { "first" } else { "second" }),
        })?;
        Ok(ExitCode::from(u8::from(difference.is_some())))
    }
}

#[derive(Serialize)]
struct Comparison<'a> {
    equivalent: bool,
    witness: Option<&'a str>,
    accepted_by: Option<&'static str>,
}

impl Display for Comparison<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.witness.zip(self.accepted_by) {
            Some((word, side)) => {
                write!(f, "Not equivalent: only the {side} accepts {}", visible(word))
            }
            None => write!(f, "Equivalent: both accept the same words"),
        }
    }
}
