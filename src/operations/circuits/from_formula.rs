use super::{converted, head, read};
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::{Body, Typed, TypedKind};
use crate::logic::circuit::Circuit;
use crate::logic::{Arena, Theory};
use crate::operations::{Converted, Figure, Line, Options, Pane, Step, Working};

pub(super) fn convert(body: &Body, options: &Options, _: &Budget) -> Result<Converted> {
    let theory = read(body, Theory::read)?;
    let circuit = Circuit::from_formula(&theory.arena, theory.whole)?;
    let result = Typed::new(TypedKind::Circuit, &circuit.to_string(), "");
    Ok(converted(result, &circuit, options, || working(&theory, &circuit)))
}

fn working(theory: &Theory, circuit: &Circuit) -> Working {
    let mut arena = Arena::default();
    let formulas = circuit.formulas(&mut arena);
    let mut steps = vec![Step::saying(prose!(
        "Each variable is an input. No gate is needed for {}, which is {}.",
        Prose::formula("φ → ψ"),
        Prose::formula("¬φ ∨ ψ")
    ))];
    let mut lines = Vec::new();
    for (gate, &formula) in circuit.gates.iter().zip(&formulas).skip(circuit.inputs().len()) {
        lines.push(Line::new(head(&gate.name), circuit.call(gate, Prose::name), steps.len()));
        let sentence =
            prose!("Gate {} computes {}.", Prose::name(&gate.name), arena.prose(formula));
        steps.push(Step::saying(sentence));
    }
    steps.push(Step::saying(format!(
        "The circuit has {}, and its output is 1 exactly when the formula is true.",
        counted(lines.len(), "gate")
    )));
    let figure = Figure::Expression(theory.arena.printer().within(2_000).text(theory.whole));
    Working::new(Pane { caption: "The formula".into(), figure }, Pane::lines("Gates", lines), steps)
}
