//! Reduces circuit satisfiability to CNF, gate by gate, in linear size.
//!
//! Each gate is a variable, and its clauses say that the variable has the gate's value. So the
//! models of the clauses are the satisfying inputs, each with the values of all the wires.

use std::fmt;

use smol_str::SmolStr;

use super::{Circuit, fresh_names};
use crate::base::Observer;
use crate::logic::tseitin::gate_clauses;
use crate::logic::{Clause, Connective, Literal, Variable};

pub struct Cnf {
    /// Of the variables: the gates, then the partial results of wide XORs.
    pub names: Vec<SmolStr>,
    pub clauses: Vec<Clause>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    Gate { gate: usize, clauses: Vec<Clause> },
    Output(usize),
}

pub fn encode(circuit: &Circuit, observer: &mut impl Observer<Step>) -> Cnf {
    let wire = |gate| Literal::new(Variable::new(gate), true);
    let mut names: Vec<_> = circuit.gates.iter().map(|gate| gate.name.clone()).collect();
    let taken = names.iter().cloned().collect();
    let mut spare = fresh_names("t", &taken);
    let mut all = Vec::new();
    for (index, gate) in circuit.gates.iter().enumerate().skip(circuit.inputs().len()) {
        let own = if gate.kind.inverts() { !wire(index) } else { wire(index) };
        let operands = gate.operands.iter().map(|&operand| wire(operand));
        let clauses = match gate.kind.connective() {
            Connective::Or => conjunction(!own, operands.map(|operand| !operand).collect()),
            Connective::Xor => parity(own, operands.collect(), || {
                names.extend(spare.next());
                wire(names.len() - 1)
            }),
            _ => conjunction(own, operands.collect()),
        };
        observer.observe(|| Step::Gate { gate: index, clauses: clauses.clone() });
        all.extend(clauses);
    }
    for &output in &circuit.outputs {
        observer.observe(|| Step::Output(output));
        all.push(vec![wire(output)]);
    }
    Cnf { names, clauses: all }
}

fn conjunction(own: Literal, operands: Vec<Literal>) -> Vec<Clause> {
    let back = [own].into_iter().chain(operands.iter().map(|&operand| !operand)).collect();
    operands.into_iter().map(|operand| vec![!own, operand]).chain([back]).collect()
}

/// Two at a time, since the clauses for n operands at once would number 2ⁿ.
fn parity(own: Literal, operands: Vec<Literal>, mut fresh: impl FnMut() -> Literal) -> Vec<Clause> {
    let (mut so_far, mut clauses) = (operands[0], Vec::new());
    for (count, &operand) in (2..).zip(&operands[1..]) {
        let result = if count == operands.len() { own } else { fresh() };
        clauses.extend(gate_clauses(result, Connective::Xor, so_far, operand));
        so_far = result;
    }
    clauses
}

/// One clause to a line.
impl fmt::Display for Cnf {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let literal = |literal: &Literal| {
            let sign = if literal.is_positive() { "" } else { "¬" };
            format!("{sign}{}", self.names[literal.variable().index()])
        };
        let line = |clause: &Clause| clause.iter().map(literal).collect::<Vec<_>>().join(" ∨ ");
        f.write_str(&self.clauses.iter().map(line).collect::<Vec<_>>().join("\n"))
    }
}
