use std::path::PathBuf;

use deltahat::base::Budget;
use deltahat::formats::Format;
use deltahat::operations::export::Showing;
use deltahat::operations::study::Asks;

use super::convert::format_names;
use super::input::Source;
use super::output::{Failure, Output};

const FORMATS: [Format; 4] = [Format::Svg, Format::Latex, Format::Markdown, Format::Tikz];

#[derive(clap::Args)]
pub struct Play {
    /// A file, a link or inline text
    doc: PathBuf,
    /// Without it, the longest test word that is not expected to fail
    #[arg(allow_negative_numbers = true)]
    word: Option<String>,
    /// svg is animated. tikz needs --tree
    #[arg(long, value_parser = format_names(&FORMATS), default_value = "svg")]
    format: Format,
    /// Draw the parse tree, or the tree of a machine's branches
    #[arg(long)]
    tree: bool,
}

impl Play {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<(), Failure> {
        let Source { document, name } = Source::open(&self.doc)?;
        let word = self.word.unwrap_or_else(|| (Asks::WORD.default)(&document));
        let written = Showing::new(&document, &word, budget).and_then(|run| match self.tree {
            true => run.write_tree(self.format),
            false => run.write(self.format),
        });
        out.file(self.format, written.map_err(|error| name.blame(error))?)
    }
}
