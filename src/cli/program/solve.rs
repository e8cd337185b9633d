use std::path::PathBuf;

use deltahat::base::Budget;
use deltahat::report;

use super::input::Source;
use super::output::{Failure, Output};

#[derive(clap::Args)]
pub struct Solve {
    /// A file, a link or inline text
    doc: PathBuf,
}

impl Solve {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<(), Failure> {
        let Source { document, name } = Source::open(&self.doc)?;
        report::solve::solve(&document, budget, out).map_err(|error| name.blame(error))
    }
}
