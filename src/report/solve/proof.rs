use std::fmt::{self, Display};

use crate::base::{Budget, Result};
use crate::document::Typed;
use crate::logic::deduction::{Draft, Fault, Standing, check, prover};
use serde::Serialize;

use super::formula::Witness;

pub fn solve(typed: &Typed, budget: &Budget) -> Result<Report> {
    let checked = check(&Draft::read(typed.source())?);
    let proved = checked.standing == Standing::Proved;
    let sequent = checked.sequent.clone()?;
    let refuted =
        if proved { Ok(None) } else { prover::counter_model(&checked.arena, &sequent, budget) };
    let faults =
        checked.faults().map(|(line, kind, why)| Flaw { line, kind, message: why.to_string() });
    Ok(Report {
        proved,
        valid: refuted.as_ref().ok().map(Option::is_none),
        limit: refuted.as_ref().err().map(ToString::to_string).unwrap_or_default(),
        counter_model: refuted.unwrap_or_default().map(Witness),
        faults: faults.collect(),
        summary: checked.summary().to_string(),
    })
}

#[derive(Serialize)]
pub struct Report {
    proved: bool,
    /// `None` if the search passed the budget.
    valid: Option<bool>,
    counter_model: Option<Witness>,
    faults: Vec<Flaw>,
    #[serde(skip)]
    summary: String,
    #[serde(skip)]
    limit: String,
}

#[derive(Serialize)]
struct Flaw {
    line: usize,
    kind: Fault,
    message: String,
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.summary)?;
        for Flaw { line, message, .. } in &self.faults {
            write!(f, "\nLine {line}: {message}")?;
        }
        match (&self.counter_model, self.valid) {
            _ if self.proved => Ok(()),
            (Some(values), _) => write!(f, "\nThe sequent is not valid: it fails under {values}"),
            (_, Some(_)) => write!(f, "\nThe sequent is valid, so it has a proof."),
            _ => write!(f, "\nValidity is undecided. {} --max-steps raises it.", self.limit),
        }
    }
}
