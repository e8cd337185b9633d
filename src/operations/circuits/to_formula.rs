use super::{converted, gate_lines, head, read};
use crate::base::{Budget, Prose, Result, prose};
use crate::document::{Body, Typed, TypedKind};
use crate::logic::circuit::Circuit;
use crate::logic::{Arena, Formula};
use crate::operations::{Converted, Line, Options, Pane, Step, Working};

/// A longer formula is written with a definition for each gate, which keeps its size linear.
const LONGEST_SPELLED_OUT: usize = 400;

pub(super) fn convert(body: &Body, options: &Options, _: &Budget) -> Result<Converted> {
    let circuit = read(body, Circuit::read)?;
    let mut arena = Arena::default();
    let formulas = circuit.formulas(&mut arena);
    let printer = arena.printer().within(LONGEST_SPELLED_OUT);
    let spelled =
        |&output: &usize| Some(printer.text(formulas[output])).filter(|text| !text.ends_with('…'));
    let lines = match circuit.outputs.iter().map(spelled).collect() {
        Some(lines) => lines,
        None => circuit.definitions()?,
    };
    let result = Typed::new(TypedKind::Formula, &lines.join("\n"), "");
    Ok(converted(result, &circuit, options, || working(&circuit, &arena, &formulas)))
}

fn working(circuit: &Circuit, arena: &Arena, formulas: &[Formula]) -> Working {
    let mut steps = vec![Step::saying(
        "Each input is a variable. Each gate joins the formulas of the gates that feed it.",
    )];
    let mut lines = Vec::new();
    for (index, gate) in circuit.gates.iter().enumerate().skip(circuit.inputs().len()) {
        let formula = arena.prose(formulas[index]);
        let note = if circuit.outputs.contains(&index) { "output" } else { "" }.into();
        lines.push(Line { note, ..Line::new(head(&gate.name), formula.clone(), steps.len()) });
        steps.push(Step::saying(prose!("Gate {} computes {}.", Prose::name(&gate.name), formula)));
    }
    steps.push(Step::saying(
        "The result has the formula of each output. Its models are the inputs that satisfy the circuit.",
    ));
    Working::new(Pane::lines("Gates", gate_lines(circuit)), Pane::lines("Formulas", lines), steps)
}
