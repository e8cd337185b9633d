use std::path::PathBuf;

use deltahat::base::Budget;
use deltahat::report;

use super::input::Source;
use super::output::{Failure, Output};

#[derive(clap::Args)]
pub struct Info {
    /// A file, a link or inline text
    doc: PathBuf,
}

impl Info {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<(), Failure> {
        let Source { document, name } = Source::open(&self.doc)?;
        report::info::describe(&document, budget, out).map_err(|error| name.blame(error))
    }
}
