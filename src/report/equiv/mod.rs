//! Whether two documents mean the same, and what tells them apart.

mod formulas;
mod terms;

use std::fmt::{self, Display};

use crate::base::{Budget, Result, Verdict};
use crate::document::{Body, Ran};
use crate::operations::bounded::{self, Compared};
use crate::operations::{Sameness, machines};
use serde::Serialize;

use super::{Audience, visible};

/// Reports, and says whether a difference was found.
pub fn differ(
    bodies: [&Body; 2],
    max_length: usize,
    budget: &Budget,
    to: &mut impl Audience,
) -> Result<bool> {
    match Sameness::of(bodies)? {
        Sameness::Models => formulas::differ(bodies, budget, to),
        Sameness::NormalForms => terms::differ(bodies, budget, to),
        Sameness::Words => {
            let compared = bounded::compare_up_to(bodies, max_length, budget)?;
            let witness = compared.difference.as_ref().map(|difference| difference.word.as_str());
            if bodies[0].is_transducer() {
                to.hear(&Outputs::of(bodies[0], bodies[1], witness, budget)?);
            } else {
                to.hear(&Comparison::of(&compared));
            }
            Ok(witness.is_some())
        }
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
    fn of(first: &Body, second: &Body, witness: Option<&'a str>, budget: &Budget) -> Result<Self> {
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
