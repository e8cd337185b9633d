use std::fmt::{self, Display};

use crate::base::{Budget, Result, grouped};
use crate::document::Typed;
use crate::logic::Values;
use crate::operations::Query;
use crate::operations::logic::questions::{Solution, Solve};
use serde::{Serialize, Serializer};

pub fn solve(typed: &Typed, budget: &Budget) -> Result<Report> {
    let Solution { model, counter_model, models, is_sequent, .. } =
        Solve(typed.source().into()).answer(budget)?;
    let limit = model.as_ref().and(counter_model.as_ref()).err().map(ToString::to_string);
    Ok(Report {
        satisfiable: model.as_ref().ok().map(Option::is_some),
        valid: counter_model.as_ref().ok().map(Option::is_none),
        model: model.unwrap_or_default().map(Witness),
        counter_model: counter_model.unwrap_or_default().map(Witness),
        models,
        is_sequent,
        limit: limit.unwrap_or_default(),
    })
}

/// A verdict is `None` if its search passed the budget.
#[derive(Serialize)]
pub struct Report {
    satisfiable: Option<bool>,
    model: Option<Witness>,
    valid: Option<bool>,
    counter_model: Option<Witness>,
    models: Option<u64>,
    #[serde(skip)]
    is_sequent: bool,
    #[serde(skip)]
    limit: String,
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.is_sequent, self.valid, &self.counter_model) {
            (true, Some(true), _) => return write!(f, "The sequent holds"),
            (true, _, Some(counter_model)) => {
                return write!(f, "The sequent does not hold: a counter-model is {counter_model}");
            }
            _ => {}
        }
        let undecided = format!("{} --max-steps raises it.", self.limit);
        match (&self.model, self.satisfiable) {
            (Some(model), _) => writeln!(f, "Satisfiable: true under {model}"),
            (_, Some(_)) => writeln!(f, "Unsatisfiable: no assignment makes it true"),
            _ => writeln!(f, "Satisfiability is undecided. {undecided}"),
        }?;
        match (&self.counter_model, self.valid) {
            (Some(counter_model), _) => write!(f, "Not valid: false under {counter_model}"),
            (_, Some(_)) => write!(f, "Valid: every assignment makes it true"),
            _ => write!(f, "Validity is undecided. {undecided}"),
        }?;
        self.models
            .iter()
            .try_for_each(|&models| write!(f, "\nModels: {}", grouped(models as usize)))
    }
}

/// An assignment in full. In JSON it is an object, in the order of the names.
pub struct Witness(pub Values);

impl Serialize for Witness {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

impl Display for Witness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values = self.0.iter().map(|(name, value)| format!("{name} = {}", u8::from(*value)));
        let values = values.collect::<Vec<_>>().join(", ");
        f.write_str(if values.is_empty() { "the empty assignment" } else { &values })
    }
}
