//! What the first tab asks about a term. The command line gives the same answers.

use serde::{Deserialize, Serialize};

use super::wording::{self, quoted};
use crate::base::{Budget, Prose, Result, prose};
use crate::lambda::{self, Ending, Program, Relation, Term};
use crate::operations::Query;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Normalize {
    pub source: String,
}

/// Its fields are those of `deltahat solve --json`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Normalized {
    /// `normal`, `loops` or `undecided`.
    pub verdict: String,
    pub normal_form: Option<String>,
    pub numeral: Option<usize>,
    pub boolean: Option<bool>,
    /// β-steps in normal order.
    pub steps: usize,
    pub reason: String,
}

impl Query for Normalize {
    type Reply = Normalized;

    fn answer(self, budget: &Budget) -> Result<Normalized> {
        let Program { term, definitions, .. } = Program::parse(&self.source)?;
        let ending = lambda::normalize(&term, &definitions, budget)?;
        let (verdict, normal) = match &ending {
            Ending::Normal { term, .. } => ("normal", Some(term)),
            Ending::Loops { .. } => ("loops", None),
            Ending::OutOfSteps { .. } | Ending::TooLarge { .. } => ("undecided", None),
        };
        Ok(Normalized {
            verdict: verdict.into(),
            normal_form: normal.map(Term::to_string),
            numeral: normal.and_then(Term::numeral),
            boolean: normal.and_then(Term::boolean),
            steps: ending.steps(),
            reason: wording::ending(&ending),
        })
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Compare {
    pub source: String,
    /// One term, which may use the source's definitions.
    pub other: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Comparison {
    pub equivalent: Option<bool>,
    /// The closest that holds: `alpha`, `beta` or `beta-eta`.
    pub relation: Option<String>,
    /// For terms that differ. One that loops has none.
    pub normal_forms: Option<[Option<String>; 2]>,
    /// The verdict in a few words.
    pub headline: String,
    pub reason: Prose,
}

impl Query for Compare {
    type Reply = Comparison;

    fn answer(self, budget: &Budget) -> Result<Comparison> {
        let program = Program::parse(&self.source)?;
        Comparison::of([&program, &program.beside(&self.other)?], budget)
    }
}

impl Comparison {
    pub fn of(programs: [&Program; 2], budget: &Budget) -> Result<Self> {
        let same = |relation: &str, headline: &str, reason| Self {
            equivalent: Some(true),
            relation: Some(relation.into()),
            normal_forms: None,
            headline: headline.into(),
            reason,
        };
        Ok(match lambda::compare(programs, budget)? {
            Relation::Alpha => same("alpha", "α-equivalent.", "They differ at most in the names of bound variables.".into()),
            Relation::Beta(normal) => {
                same("beta", "β-equivalent.", prose!("They are not α-equivalent, but both reduce to {}.", quoted(&normal)))
            }
            Relation::BetaEta(normal) => {
                same("beta-eta", "βη-equivalent.", prose!("Their β-normal forms differ, but η takes both to {}.", quoted(&normal)))
            }
            Relation::Different(normals) => {
                let [first, second] = normals.each_ref().map(fate);
                Self {
                    equivalent: Some(false),
                    relation: None,
                    normal_forms: Some(normals.map(|normal| normal.map(|term| term.to_string()))),
                    headline: "Not equivalent, even with η.".into(),
                    reason: prose!("The first {}, and the second {}.", first, second),
                }
            }
            Relation::Undecided => Self {
                equivalent: None,
                relation: None,
                normal_forms: None,
                headline: "Undecided.".into(),
                reason: "They are not α-equivalent, and at least one reaches no normal form within the budget.".into(),
            },
        })
    }
}

fn fate(normal: &Option<Term>) -> Prose {
    match normal.as_ref().map(|term| (term, term.numeral())) {
        Some((_, Some(number @ 2..))) => format!("reduces to the numeral {number}").into(),
        Some((term, _)) => prose!("reduces to {}", quoted(term)),
        None => "loops".into(),
    }
}
