//! Turns definitions by formulas into gates in the order of their signals, and finds cycles.
//!
//! One depth-first search, in linear time. A part that is repeated becomes one gate.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

use super::{Circuit, Gate, Kind, fresh_names};
use crate::base::{Error, Result};
use crate::logic::{Arena, Connective, Formula, Node};

#[derive(Clone)]
pub(super) struct Call {
    kind: Kind,
    pub operands: Vec<Formula>,
}

/// Names are the variables of the arena.
#[derive(Default)]
pub(super) struct Netlist {
    pub arena: Arena,
    pub calls: FxHashMap<Formula, Call>,
    /// For each name that was typed: where it is defined, or else first mentioned.
    pub places: FxHashMap<Formula, Range<usize>>,
    pub outputs: Vec<Formula>,
    /// Formulas that stand alone. Each is an output too.
    pub results: Vec<Formula>,
    defined: Vec<Formula>,
}

impl Call {
    pub fn checked(kind: Kind, operands: Vec<Formula>) -> Result<Self> {
        let why = match (kind, operands.len()) {
            (Kind::Not | Kind::Buffer, 1) => return Ok(Self { kind, operands }),
            (Kind::Not | Kind::Buffer, _) => "one input",
            (_, 0 | 1) => "two inputs or more",
            _ => return Ok(Self { kind, operands }),
        };
        Err(Error::invalid(format!("{} takes {why}.", kind.name())))
    }
}

impl Netlist {
    pub fn mention(&mut self, name: &str, span: &Range<usize>) -> Formula {
        let atom = self.arena.atom(name);
        self.places.entry(atom).or_insert(span.clone());
        atom
    }

    pub fn define(&mut self, (name, span): (Formula, Range<usize>), body: Formula) -> Result<()> {
        self.places.insert(name, span);
        let call = self.top_gate(body);
        self.defined.push(name);
        match self.calls.insert(name, call) {
            Some(_) => Err(self.blame(name, "is defined twice")),
            None => Ok(()),
        }
    }

    pub fn blame(&self, name: Formula, why: &str) -> Error {
        let place = self.places.get(&name).cloned().unwrap_or_default();
        Error::invalid(format!("{} {why}.", self.arena.text(name))).at(place)
    }

    /// The last gate on the way to a formula's value.
    fn top_gate(&mut self, formula: Formula) -> Call {
        let (kind, operands) = match self.arena[formula] {
            Node::Variable(_) => match self.calls.get(&formula) {
                Some(call) if !self.places.contains_key(&formula) => return call.clone(),
                _ => (Kind::Buffer, vec![formula]),
            },
            Node::Constant(value) => (Kind::Constant(value), vec![]),
            Node::Not(inner) => (Kind::Not, vec![inner]),
            Node::Binary(connective, left, right) => match connective {
                Connective::And => (Kind::And, vec![left, right]),
                Connective::Or => (Kind::Or, vec![left, right]),
                Connective::Xor => (Kind::Xor, vec![left, right]),
                Connective::Iff => (Kind::Xnor, vec![left, right]),
                Connective::Implies => (Kind::Or, vec![self.arena.not(left), right]),
            },
        };
        Call { kind, operands }
    }

    /// Every name that is not defined must be among `inputs`.
    pub fn wire(mut self, inputs: &[Formula]) -> Result<Circuit> {
        let taken: FxHashSet<SmolStr> =
            self.places.keys().map(|&name| self.arena.text(name).into()).collect();
        let is_lone = self.results.len() == 1 && !taken.contains("out");
        let names = is_lone.then(|| "out".into()).into_iter().chain(fresh_names("out", &taken));
        let listed = self.outputs.len();
        for (result, name) in self.results.clone().into_iter().zip(names) {
            let name = self.arena.atom(&name);
            self.define((name, 0..0), result)?;
            self.outputs.push(name);
        }
        if self.defined.is_empty() && self.outputs.is_empty() {
            return Err(Error::invalid("There is no gate yet."));
        }

        let input = Call { kind: Kind::Input, operands: Vec::new() };
        self.calls.extend(inputs.iter().map(|&name| (name, input.clone())));
        let (gates, places) = self.sort([inputs, &self.defined].concat(), &taken)?;
        let used: FxHashSet<usize> =
            gates.iter().flat_map(|gate| &gate.operands).copied().collect();
        let mut outputs: Vec<usize> = match listed {
            0 => {
                self.defined.iter().map(|name| places[name]).filter(|o| !used.contains(o)).collect()
            }
            _ => self.outputs.iter().map(|name| places[name]).collect(),
        };
        let mut seen = FxHashSet::default();
        outputs.retain(|&output| seen.insert(output));
        Ok(Circuit { gates, outputs })
    }

    /// The gates, and the place of each formula among them.
    fn sort(
        &mut self,
        roots: Vec<Formula>,
        taken: &FxHashSet<SmolStr>,
    ) -> Result<(Vec<Gate>, FxHashMap<Formula, usize>)> {
        let (mut gates, mut places) = (Vec::new(), FxHashMap::default());
        let (mut entered, mut names) = (FxHashSet::default(), fresh_names("g", taken));
        // A formula has its call beside it once its operands are on the stack.
        let mut stack: Vec<(Formula, Option<Call>)> =
            roots.into_iter().rev().map(|root| (root, None)).collect();
        while let Some((formula, call)) = stack.pop() {
            if let Some(Call { kind, operands }) = call {
                let is_anonymous = !self.places.contains_key(&formula);
                let name = if is_anonymous { names.next() } else { None };
                let name = name.unwrap_or_else(|| self.arena.text(formula).into());
                let operands = operands.iter().map(|operand| places[operand]).collect();
                places.insert(formula, gates.len());
                gates.push(Gate { name, is_anonymous, kind, operands });
            } else if entered.insert(formula) {
                let call = self.calls.get(&formula).cloned();
                let call = call.unwrap_or_else(|| self.top_gate(formula));
                stack.push((formula, Some(call.clone())));
                stack.extend(call.operands.into_iter().rev().map(|operand| (operand, None)));
            } else if !places.contains_key(&formula) {
                let path = stack.iter().filter(|(_, call)| call.is_some()).map(|&(step, _)| step);
                return Err(self.cycle(path.skip_while(|&step| step != formula)));
            }
        }
        Ok((gates, places))
    }

    fn cycle(&self, path: impl Iterator<Item = Formula>) -> Error {
        const SHOWN: usize = 8;
        let names: Vec<_> = path.filter(|step| self.places.contains_key(step)).collect();
        let mut others: Vec<_> =
            names[1..].iter().take(SHOWN).map(|&n| self.arena.text(n)).collect();
        others.extend((names.len() > SHOWN + 1).then(|| "…".into()));
        let way = if others.is_empty() { "" } else { ", through " };
        let why = format!("depends on itself{way}{}. A circuit has no cycles", others.join(", "));
        self.blame(names[0], &why)
    }
}
