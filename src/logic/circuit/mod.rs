//! Boolean circuits: named gates with no cycle. One is satisfied when all its outputs are 1.

pub mod cnf;
mod formula;
mod gate;
mod reader;
mod wiring;

use std::fmt;

pub use gate::{Gate, Kind};
use rustc_hash::FxHashSet;
use smol_str::{SmolStr, format_smolstr};

use crate::base::{Prose, Result, counted};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Circuit {
    /// The inputs come first, and each gate after those that feed it.
    pub gates: Vec<Gate>,
    /// Never empty.
    pub outputs: Vec<usize>,
}

/// What the source is, in a sentence or two. The error's span is in the source.
pub fn describe(source: &str) -> Result<Prose> {
    let circuit = Circuit::read(source)?;
    let inputs = circuit.inputs().len();
    Ok(Prose::from(format!(
        "{}, {} and {}.",
        counted(inputs, "input"),
        counted(circuit.gates.len() - inputs, "gate"),
        counted(circuit.outputs.len(), "output"),
    )))
}

impl Circuit {
    pub fn inputs(&self) -> &[Gate] {
        &self.gates[..self.gates.partition_point(|gate| gate.kind == Kind::Input)]
    }

    /// The value of each gate, given that of each input.
    pub fn evaluate(&self, inputs: impl IntoIterator<Item = bool>) -> Vec<bool> {
        let mut values = Vec::from_iter(inputs);
        for gate in &self.gates[values.len()..] {
            let ones = gate.operands.iter().filter(|&&operand| values[operand]).count();
            values.push(gate.kind.value(ones, gate.operands.len()));
        }
        values
    }

    /// Takes the value of each gate.
    pub fn is_satisfied_by(&self, values: &[bool]) -> bool {
        self.outputs.iter().all(|&output| values[output])
    }

    /// `AND(a, b)`, with each name as `set` gives it.
    pub fn call(&self, gate: &Gate, set: fn(&str) -> Prose) -> Prose {
        if gate.operands.is_empty() {
            return gate.kind.name().into();
        }
        let operands = gate.operands.iter().map(|&operand| set(&self.gates[operand].name));
        Prose::from(format!("{}(", gate.kind.name()))
            .then(Prose::joined(operands, &", ".into()))
            .then(")")
    }
}

/// As a list of named gates, which reads back as the same circuit.
impl fmt::Display for Circuit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let inputs: Vec<&str> = self.inputs().iter().map(|input| input.name.as_str()).collect();
        if !inputs.is_empty() {
            writeln!(f, "inputs: {}", inputs.join(", "))?;
        }
        for gate in &self.gates[inputs.len()..] {
            writeln!(f, "{} = {}", gate.name, self.call(gate, Prose::name))?;
        }
        let outputs: Vec<&str> = self.outputs.iter().map(|&o| &*self.gates[o].name).collect();
        write!(f, "outputs: {}", outputs.join(", "))
    }
}

/// `g1`, `g2` and so on, without those that are taken.
fn fresh_names(stem: &str, taken: &FxHashSet<SmolStr>) -> impl Iterator<Item = SmolStr> {
    (1..).map(move |n: u32| format_smolstr!("{stem}{n}")).filter(|name| !taken.contains(name))
}
