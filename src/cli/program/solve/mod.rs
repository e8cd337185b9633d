mod circuit;
mod formula;
mod pcp;
mod proof;
mod term;

use std::path::PathBuf;

use deltahat::base::Budget;
use deltahat::document::{Typed, TypedKind};

pub use self::formula::Witness;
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
        let typed = document.body.typed();
        let blame = |error| name.blame(error);
        match typed.map(Typed::kind).zip(typed) {
            Some((TypedKind::Pcp, typed)) => out.report(&pcp::solve(typed, budget).map_err(blame)?),
            Some((TypedKind::Formula, typed)) => {
                out.report(&formula::solve(typed, budget).map_err(blame)?)
            }
            Some((TypedKind::Circuit, typed)) => {
                out.report(&circuit::solve(typed, budget).map_err(blame)?)
            }
            Some((TypedKind::Proof, typed)) => {
                out.report(&proof::solve(typed, budget).map_err(blame)?)
            }
            Some((TypedKind::Term, typed)) => {
                out.report(&term::solve(typed, budget).map_err(blame)?)
            }
            _ => Err(name.refuse(
                "Only a formula, a circuit, a proof, a lambda term or a correspondence problem can \
                 be solved. To try words, use run.",
            )),
        }
    }
}
