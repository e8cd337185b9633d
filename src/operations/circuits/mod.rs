//! Circuits, to and from formulas.

mod from_formula;
mod table;
mod to_cnf;
mod to_formula;

use serde::{Deserialize, Serialize};

use super::query::Answerer;
use super::{Converted, Family, Group, Line, Mark, Operation, Options, Query, Study, Working};
use crate::base::{Budget, Error, Prose, Result, prose};
use crate::document::{Body, Typed, TypedKind};
use crate::logic::Values;
use crate::logic::circuit::Circuit;

/// Steps are shown up to this many gates and connections.
const MOST_PARTS: usize = 600;

pub(super) const FAMILY: Family = Family {
    operations: &[
        Operation {
            title: "Circuit",
            summary: "A gate for each distinct subformula, and one output.",
            takes: |body| body.typed_as(TypedKind::Formula).is_some(),
            product: "circuit",
            ..Operation::new("circuit", Group::Convert, from_formula::convert)
        },
        Operation {
            title: "Clauses, gate by gate",
            summary: "A formula in CNF with a variable for each gate. It is satisfiable exactly \
                      when the circuit is.",
            takes: is_circuit,
            product: "CNF",
            ..Operation::new("cnf", Group::Convert, to_cnf::convert)
        },
        Operation {
            title: "Formula",
            summary: "A formula of the inputs for each output.",
            takes: is_circuit,
            product: "formula",
            ..Operation::new("formula", Group::Convert, to_formula::convert)
        },
    ],
    studies: &[Study {
        title: "Truth table",
        summary: "Fills in a column for each gate.",
        heading: "Values",
        ..Study::new("table", is_circuit, table::work)
    }],
    queries: &[Answerer::of::<Satisfy>()],
};

/// Asks for inputs that make every output of a circuit 1.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Satisfy(pub String);

impl Query for Satisfy {
    type Reply = Option<Values>;

    fn answer(self, budget: &Budget) -> Result<Self::Reply> {
        Circuit::read(&self.0)?.model(budget)
    }
}

fn is_circuit(body: &Body) -> bool {
    body.typed_as(TypedKind::Circuit).is_some()
}

fn read<T>(body: &Body, how: fn(&str) -> Result<T>) -> Result<T> {
    let typed = body.typed().ok_or_else(|| Error::unsupported("This needs a typed document."))?;
    how(typed.source()).map_err(|error| typed.locate(error))
}

fn converted(
    result: Typed,
    circuit: &Circuit,
    options: &Options,
    working: impl FnOnce() -> Working,
) -> Converted {
    let parts: usize = circuit.gates.iter().map(|gate| 1 + gate.operands.len()).sum();
    if !options.steps || parts > MOST_PARTS {
        let why = format!("Steps are shown for up to {MOST_PARTS} gates and connections.");
        return Converted::without_steps(result, why);
    }
    Converted { body: result.into(), working: Ok(working()) }
}

/// `s =`.
fn head(name: &str) -> Prose {
    prose!("{}{}", Prose::name(name), Prose::formula(" ="))
}

/// A line for each gate, marked at its own step. Step 0 is left for the inputs.
fn gate_lines(circuit: &Circuit) -> Vec<Line> {
    let gates = (1..).zip(&circuit.gates[circuit.inputs().len()..]);
    let line = gates.map(|(step, gate)| {
        let text = circuit.call(gate, Prose::name);
        let marks = vec![Mark { pieces: 0..text.0.len(), life: step..step + 1 }];
        Line { marks, ..Line::new(head(&gate.name), text, 0) }
    });
    line.collect()
}
