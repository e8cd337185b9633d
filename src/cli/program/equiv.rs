use std::path::PathBuf;
use std::process::ExitCode;

use deltahat::base::Budget;
use deltahat::operations::{Sameness, bounded};
use deltahat::report::equiv::differ;

use super::input::{self, Source};
use super::output::{Failure, Output};

#[derive(clap::Args)]
pub struct Equiv {
    /// A file, a link or inline text
    #[arg(value_name = "DOC")]
    first: PathBuf,
    /// The document to compare it with
    #[arg(value_name = "DOC")]
    second: PathBuf,
    /// Unless both are regular, try the words up to this length
    #[arg(long, value_name = "N", default_value_t = bounded::USUAL_LENGTH)]
    max_length: usize,
}

impl Equiv {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<ExitCode, Failure> {
        input::check_distinct(&self.first, &self.second)?;
        let sources = [Source::open(&self.first)?, Source::open(&self.second)?];
        let bodies = sources.each_ref().map(|source| &source.document.body);
        let is_different = differ(bodies, self.max_length, budget, out).map_err(|error| {
            // If one document is to blame, compiling it again gives the same error with its name.
            let by_words = Sameness::of(bodies).is_ok_and(|it| matches!(it, Sameness::Words));
            let mut machines = sources.iter().filter(|_| by_words);
            machines.find_map(|one| one.runnable(budget).err()).unwrap_or_else(|| error.into())
        })?;
        Ok(ExitCode::from(u8::from(is_different)))
    }
}
