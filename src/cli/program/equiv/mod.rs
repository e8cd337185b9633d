mod formulas;
mod terms;

use std::fmt::{self, Display};
use std::path::PathBuf;
use std::process::ExitCode;

use deltahat::base::{Budget, Verdict};
use deltahat::document::{Body, Ran};
use deltahat::operations::bounded::{self, Compared};
use deltahat::operations::{Sameness, machines};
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
    /// Unless both are regular, try the words up to this length
    #[arg(long, value_name = "N", default_value_t = bounded::USUAL_LENGTH)]
    max_length: usize,
}

impl Equiv {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<ExitCode, Failure> {
        input::check_distinct(&self.first, &self.second)?;
        let (first, second) = (Source::open(&self.first)?, Source::open(&self.second)?);
        let bodies = [&first.document.body, &second.document.body];
        let is_different = match Sameness::of(bodies)? {
            Sameness::Models => formulas::compare(bodies, budget, out)?,
            Sameness::NormalForms => terms::compare(bodies, budget, out)?,
            Sameness::Words => self.compare_words([&first, &second], budget, out)?,
        };
        Ok(ExitCode::from(u8::from(is_different)))
    }

    /// Reports, and says whether they differ.
    fn compare_words(
        &self,
        [first, second]: [&Source; 2],
        budget: &Budget,
        out: &mut Output,
    ) -> Result<bool, Failure> {
        let bodies = [&first.document.body, &second.document.body];
        let compared =
            bounded::compare_up_to(bodies, self.max_length, budget).map_err(|error| {
                // If one document is to blame, compiling it again gives the same error with its name.
                let blamed = [first, second].into_iter().find_map(|one| one.runnable(budget).err());
                blamed.unwrap_or_else(|| error.into())
            })?;
        let witness = compared.difference.as_ref().map(|difference| difference.word.as_str());
        if first.document.body.is_transducer() {
            out.report(&Outputs::of(
                &first.document.body,
                &second.document.body,
                witness,
                budget,
            )?)?;
        } else {
            out.report(&Comparison::of(&compared))?;
        }
        Ok(witness.is_some())
    }
}

#[derive(Serialize)]
struct Comparison<'a> {
    equivalent: Option<bool>,
    witness: Option<&'a str>,
    accepted_by: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    length: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    undecided: Option<usize>,
    #[serde(skip)]
    caveats: Vec<String>,
}

impl<'a> Comparison<'a> {
    fn of(compared: &'a Compared) -> Self {
        let Compared { difference, length, undecided, .. } = compared;
        Self {
            equivalent: compared.is_equivalent(),
            witness: difference.as_ref().map(|it| it.word.as_str()),
            accepted_by: difference.as_ref().map(|it| if it.in_left { "first" } else { "second" }),
            length: *length,
            undecided: (length.is_some() || *undecided > 0).then_some(*undecided),
            caveats: compared.caveats(),
        }
    }
}

impl Display for Comparison<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.witness.zip(self.accepted_by), self.length) {
            (Some((word, side)), _) => {
                write!(f, "Not equivalent: only the {side} accepts {}", visible(word))
            }
            (_, Some(length)) => write!(f, "No difference found in words up to length {length}"),
            _ => write!(f, "Equivalent: both accept the same words"),
        }?;
        self.caveats.iter().try_for_each(|caveat| write!(f, "\n{caveat}"))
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
