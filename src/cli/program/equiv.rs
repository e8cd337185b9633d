use std::fmt::{self, Display};
use std::path::PathBuf;
use std::process::ExitCode;

use deltahat::base::{Budget, Verdict};
use deltahat::document::{Body, Ran};
use deltahat::operations::{self, machines};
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
        if let Some(status) = super::equiv_terms::execute([&first, &second], budget, out)? {
            return Ok(status);
        }
        let compared = operations::compare(&first.document.body, &second.document.body, budget);
        let difference = compared.map_err(|error| {
            // If one document is to blame, compiling it again gives the same error with its name.
            let blamed = [&first, &second].into_iter().find_map(|one| one.runnable(budget).err());
            blamed.unwrap_or_else(|| error.into())
        })?;
        let witness = difference.as_ref().map(|difference| difference.word.as_str());
        if first.document.body.is_transducer() {
            out.report(&Outputs::of(
                &first.document.body,
                &second.document.body,
                witness,
                budget,
            )?)?;
        } else {
            let accepted_by =
                difference.as_ref().map(|d| if d.in_left { "first" } else { "second" });
            out.report(&Comparison { equivalent: witness.is_none(), witness, accepted_by })?;
        }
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

/// The comparison of two transducers.
#[derive(Serialize)]
struct Outputs<'a> {
    equivalent: bool,
    witness: Option<&'a str>,
    outputs: Option<[String; 2]>,
    verdicts: Option<[Verdict; 2]>,
    #[serde(skip)]
    sets_first_output_aside: bool,
}

impl<'a> Outputs<'a> {
    fn of(
        first: &Body,
        second: &Body,
        witness: Option<&'a str>,
        budget: &Budget,
    ) -> Result<Self, Failure> {
        let runs =
            witness.map(|word| machines::contrast(first, second, word, budget)).transpose()?;
        Ok(Self {
            equivalent: witness.is_none(),
            witness,
            verdicts: runs.as_ref().map(|runs| runs.each_ref().map(|ran| ran.verdict)),
            outputs: runs.map(|runs| runs.map(|Ran { output, .. }| output.unwrap_or_default())),
            sets_first_output_aside: machines::sets_first_output_aside(first, second),
        })
    }
}

impl Display for Outputs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let (Some(word), Some(outputs), Some(verdicts)) =
            (self.witness, &self.outputs, self.verdicts)
        {
            let [first, second] = [0, 1].map(|side| {
                let verb = if verdicts[side] == Verdict::Reject {
                    "is stuck after giving"
                } else {
                    "gives"
                };
                format!("{verb} {}", visible(&outputs[side]))
            });
            write!(
                f,
                "Not equivalent: on {}, the first {first} and the second {second}",
                visible(word)
            )?;
        } else {
            write!(f, "Equivalent: both give the same output on every word")?;
        }
        if self.sets_first_output_aside {
            write!(f, "\n{}", machines::FIRST_OUTPUT_ASIDE)?;
        }
        Ok(())
    }
}
