//! The value of every gate under every input, filled in one gate at a time.

use super::read;
use crate::base::{Budget, Prose, Result, counted, grouped, prose};
use crate::document::Body;
use crate::logic::circuit::{Circuit, Gate};
use crate::operations::logic::table::check_size;
use crate::operations::study::Inputs;
use crate::operations::working::onwards;
use crate::operations::{Cell, Pane, Row, Sheet, Step, Working};

pub(super) fn work(body: &Body, _: &Inputs, budget: &Budget) -> Result<Working> {
    let circuit = read(body, Circuit::read)?;
    let inputs = circuit.inputs().len();
    check_size(inputs, circuit.gates.len(), budget)?;
    let cell = |(gate, value): (usize, bool)| Cell {
        written: gate.checked_sub(inputs).map(|gate| gate + 1),
        ..Cell::fixed(Prose::formula(if value { "1" } else { "0" }))
    };
    let mut models = 0;
    let row = |number: usize| {
        let values = circuit.evaluate((0..inputs).rev().map(|bit| number >> bit & 1 == 1));
        models += usize::from(circuit.is_satisfied_by(&values));
        Row { life: onwards(0), cells: values.into_iter().enumerate().map(cell).collect() }
    };
    let rows: Vec<Row> = (0..1 << inputs).map(row).collect();

    let opening = format!(
        "With {}, the table has {}, in binary order.",
        counted(inputs, "input"),
        counted(rows.len(), "row")
    );
    let tell = |gate: &Gate| {
        prose!("Gate {} is {}.", Prose::name(&gate.name), circuit.call(gate, Prose::name))
    };
    let verdict = match models {
        0 => "No row makes every output 1, so the circuit is unsatisfiable.".into(),
        _ => format!(
            "Every output is 1 in {} of {}, so the circuit is satisfiable.",
            counted(models, "row"),
            grouped(rows.len())
        ),
    };
    let gates = circuit.gates[inputs..].iter().map(tell);
    let sentences = [opening.into()].into_iter().chain(gates).chain([verdict.into()]);
    let heads = circuit.gates.iter().map(|gate| Prose::name(&gate.name)).collect();
    let table = Pane::sheet("Truth table", Sheet { heads, rows });
    Ok(Working::new(Pane::NOTHING, table, sentences.map(Step::saying).collect()))
}
