//! Normal forms, solvers and truth tables.

mod by_hand;
mod chain;
pub(super) mod dpll;
mod horn;
mod normal_forms;
mod pictures;
pub mod questions;
mod relations;
mod resolution;
pub(super) mod searching;
pub mod table;
mod tseitin;

pub use by_hand::ByHand;

use super::query::Answerer;
use super::study::Asks;
use super::{Converted, Family, Group, Operation, Study, Working};
use crate::base::{Error, Result};
use crate::document::{Body, Typed, TypedKind};
use crate::logic::Theory;
use crate::logic::nnf::Form;

pub(super) const FAMILY: Family = Family {
    operations: OPERATIONS,
    studies: STUDIES,
    queries: &[Answerer::of::<questions::Solve>(), Answerer::of::<questions::Relate>()],
};

const OPERATIONS: &[Operation] = &[
    Operation {
        title: "Negation normal form",
        summary: "An equivalent formula with only ∧, ∨, and ¬ on variables. Large parts that \
                  repeat get names, so its size stays linear.",
        takes: is_formula,
        product: "NNF",
        ..Operation::new("nnf", Group::Convert, normal_forms::negation)
    },
    Operation {
        title: "Conjunctive normal form",
        summary: "An equivalent conjunction of clauses, by distribution. It can be exponentially \
                  larger.",
        takes: is_formula,
        product: "CNF",
        ..Operation::new("cnf", Group::Convert, |body, options, budget| {
            normal_forms::distributed(body, Form::Conjunctive, options, budget)
        })
    },
    Operation {
        title: "Disjunctive normal form",
        summary: "An equivalent disjunction of terms, by distribution. It can be exponentially \
                  larger.",
        takes: is_formula,
        product: "DNF",
        ..Operation::new("dnf", Group::Convert, |body, options, budget| {
            normal_forms::distributed(body, Form::Disjunctive, options, budget)
        })
    },
    Operation {
        title: "Tseitin encoding",
        summary: "Equisatisfiable clauses of linear size, with a new variable for each subformula.",
        takes: is_formula,
        product: "Tseitin CNF",
        ..Operation::new("tseitin", Group::Convert, tseitin::convert)
    },
];

/// The label of the field that holds it.
pub const SECOND_FORMULA: &str = "Second formula";
const ASKS_FORMULA: Option<Asks> = Some(Asks { label: SECOND_FORMULA, default: |_| "⊥".into() });

const STUDIES: &[Study] = &[
    Study {
        title: "DPLL",
        summary: "Searches for a model, with the decision tree and the clauses as they simplify.",
        heading: "Satisfiability",
        switches: &[dpll::UNIT, dpll::PURE],
        ..Study::new("dpll", is_formula, dpll::work)
    },
    Study {
        title: "Resolution",
        summary: "Derives the empty clause, or else gives a model.",
        heading: "Satisfiability",
        ..Study::new("resolution", is_formula, resolution::work)
    },
    Study {
        title: "Horn marking",
        summary: "Reads Horn clauses as implications, and marks the variables of the least model.",
        heading: "Satisfiability",
        ..Study::new("horn", is_formula, horn::work)
    },
    Study {
        title: "Truth table",
        summary: "Fills in a column for each subformula.",
        heading: "Structure",
        ..Study::new("table", is_formula, table::work)
    },
    Study {
        title: "Parse tree",
        summary: "Takes the formula apart, one connective at a time.",
        heading: "Structure",
        ..Study::new("tree", is_formula, pictures::work_tree)
    },
    Study {
        title: "Shared DAG",
        summary: "Builds the formula with one node for each distinct subformula.",
        heading: "Structure",
        ..Study::new("dag", is_formula, pictures::work_dag)
    },
    Study {
        title: "Entailment",
        summary: "Whether every model of this formula is a model of a second.",
        heading: "Against a second formula",
        asks: ASKS_FORMULA,
        ..Study::new("entails", is_formula, relations::entails)
    },
    Study {
        title: "Equivalence",
        summary: "Whether this formula and a second have the same models.",
        heading: "Against a second formula",
        asks: ASKS_FORMULA,
        ..Study::new("equivalent", is_formula, relations::equivalent)
    },
    Study {
        title: "Equisatisfiability",
        summary: "Whether this formula and a second both have a model, or neither has.",
        heading: "Against a second formula",
        asks: ASKS_FORMULA,
        ..Study::new("equisatisfiable", is_formula, relations::equisatisfiable)
    },
];

pub(super) fn is_formula(body: &Body) -> bool {
    body.typed_as(TypedKind::Formula).is_some()
}

pub(super) fn theory(body: &Body) -> Result<Theory> {
    read(body, Theory::read)
}

fn read(body: &Body, reader: impl FnOnce(&str) -> Result<Theory>) -> Result<Theory> {
    let typed = body.typed_as(TypedKind::Formula);
    let typed = typed.ok_or_else(|| Error::unsupported("This needs a formula."))?;
    reader(typed.source()).map_err(|error| typed.locate(error))
}

fn converted(source: &str, working: Result<Working, String>) -> Converted {
    Converted { body: Typed::new(TypedKind::Formula, source, "").into(), working }
}
