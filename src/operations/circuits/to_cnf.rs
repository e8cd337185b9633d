use super::{converted, gate_lines, read};
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::{Body, Typed, TypedKind};
use crate::logic::circuit::cnf::{self, Cnf};
use crate::logic::circuit::{Circuit, Gate};
use crate::logic::{Arena, Clause, Connective, Literal};
use crate::operations::{Converted, Line, Options, Pane, Step, Working};

pub(super) fn convert(body: &Body, options: &Options, _: &Budget) -> Result<Converted> {
    let circuit = read(body, Circuit::read)?;
    let mut record = Vec::new();
    let cnf = cnf::encode(&circuit, &mut record);
    let result = Typed::new(TypedKind::Formula, &cnf.to_string(), "");
    Ok(converted(result, &circuit, options, || working(&circuit, &cnf, record)))
}

fn working(circuit: &Circuit, cnf: &Cnf, record: Vec<cnf::Step>) -> Working {
    let mut steps = vec![Step::saying(
        "Each input and each gate becomes a variable. Clauses will tie each gate to its inputs.",
    )];
    let mut lines = Vec::new();
    for event in record {
        let step = steps.len();
        match event {
            cnf::Step::Gate { gate, clauses } => {
                let gate = &circuit.gates[gate];
                steps.push(Step::saying(sentence(circuit, gate, clauses.len())));
                lines.extend(clauses.iter().map(|clause| Line {
                    note: Prose::name(&gate.name),
                    ..Line::new(Prose::default(), clause_in_prose(cnf, clause), step)
                }));
            }
            cnf::Step::Output(gate) => {
                let name = || Prose::name(&circuit.gates[gate].name);
                let sentence = prose!("The output {} must be 1, so it is a clause alone.", name());
                steps.push(Step::saying(sentence));
                lines.push(Line {
                    note: "output".into(),
                    ..Line::new(Prose::default(), name(), step)
                });
            }
        }
    }
    steps.push(Step::saying(format!(
        "The result has {}. It is satisfiable exactly when the circuit is.",
        counted(cnf.clauses.len(), "clause")
    )));
    Working::new(Pane::lines("Gates", gate_lines(circuit)), Pane::lines("Clauses", lines), steps)
}

fn sentence(circuit: &Circuit, gate: &Gate, clauses: usize) -> Prose {
    let mut arena = Arena::default();
    let operands: Vec<_> =
        gate.operands.iter().map(|&o| arena.atom(&circuit.gates[o].name)).collect();
    let (own, value) = (arena.atom(&gate.name), gate.formula(&mut arena, &operands));
    let tie = arena.binary(Connective::Iff, own, value);
    let is_wide_xor = gate.kind.connective() == Connective::Xor && operands.len() > 2;
    prose!(
        "Gate {} says {}, which takes {}{}.",
        Prose::name(&gate.name),
        arena.printer().explicit().within(160).prose(tie),
        counted(clauses, "clause"),
        if is_wide_xor { ", with a new variable for each partial result" } else { "" }
    )
}

fn clause_in_prose(cnf: &Cnf, clause: &Clause) -> Prose {
    let literal = |literal: &Literal| {
        let name = Prose::name(&cnf.names[literal.variable().index()]);
        if literal.is_positive() { name } else { Prose::formula("¬").then(name) }
    };
    Prose::joined(clause.iter().map(literal), &Prose::formula(" ∨ "))
}
