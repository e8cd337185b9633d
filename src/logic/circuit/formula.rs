//! Between circuits and formulas, in linear time: both are graphs that share their parts.

use super::wiring::Netlist;
use super::{Circuit, Gate, Kind};
use crate::base::{Budget, Error, Result, grouped, limits};
use crate::logic::{Arena, Formula, Values, decide};

impl Circuit {
    /// With one output, which has the formula's value.
    pub fn from_formula(arena: &Arena, formula: Formula) -> Result<Self> {
        let mut netlist = Netlist::default();
        (netlist.arena, netlist.results) = (arena.clone(), vec![formula]);
        let variables = arena.variables_of(&[formula]).into_iter();
        let inputs: Vec<_> = variables.map(|v| netlist.mention(arena.name(v), &(0..0))).collect();
        netlist.wire(&inputs)
    }

    /// For each gate, its value as a formula of the inputs.
    pub fn formulas(&self, arena: &mut Arena) -> Vec<Formula> {
        let mut formulas = Vec::new();
        for gate in &self.gates {
            let operands: Vec<_> = gate.operands.iter().map(|&operand| formulas[operand]).collect();
            formulas.push(gate.formula(arena, &operands));
        }
        formulas
    }

    /// The lines of a formula document: a definition for each gate, then the outputs.
    pub fn definitions(&self) -> Result<Vec<String>> {
        let mut arena = Arena::default();
        let names: Vec<Formula> = self.gates.iter().map(|gate| arena.atom(&gate.name)).collect();
        let mut lines = Vec::new();
        for gate in &self.gates[self.inputs().len()..] {
            let operands: Vec<_> = gate.operands.iter().map(|&operand| names[operand]).collect();
            let value = gate.formula(&mut arena, &operands);
            lines.push(format!("{} := {}", gate.name, arena.text(value)));
        }
        if lines.iter().any(|line| line.ends_with('…')) {
            let most = grouped(limits::EXPRESSION_LENGTH);
            return Err(Error::limit(format!("A formula has a limit of {most} characters.")));
        }
        lines.extend(self.outputs.iter().map(|&output| self.gates[output].name.to_string()));
        Ok(lines)
    }

    /// Inputs that make every output 1, if there are any.
    pub fn model(&self, budget: &Budget) -> Result<Option<Values>> {
        let mut arena = Arena::default();
        let formulas = self.formulas(&mut arena);
        let outputs: Vec<_> = self.outputs.iter().map(|&output| formulas[output]).collect();
        let all = arena.conjunction(&outputs);
        let found = decide::model(&arena, all, budget)?;
        Ok(found.map(|values| values.named(&arena, &formulas[..self.inputs().len()])))
    }
}

impl Gate {
    /// Its value, given formulas for its operands.
    pub fn formula(&self, arena: &mut Arena, operands: &[Formula]) -> Formula {
        let join = |all, next| arena.binary(self.kind.connective(), all, next);
        match operands.iter().copied().reduce(join) {
            Some(joined) if self.kind.inverts() => arena.not(joined),
            Some(joined) => joined,
            None if self.kind == Kind::Input => arena.atom(&self.name),
            None => arena.constant(!self.kind.inverts()),
        }
    }
}
