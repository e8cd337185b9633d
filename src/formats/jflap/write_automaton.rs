//! Writes the types `fa`, `mealy` and `moore`. JFLAP has one start state and one word to a
//! transition, and in an `fa` takes any label with a `[` for a range,
//! so the machine is first adapted to that.

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::format_smolstr;

use super::write_graph::{Elements, Transition, check_labels, check_symbols};
use crate::base::{Result, limits};
use crate::document::{Curve, Drawn, Id, Rule};
use crate::finite::label;
use crate::formats::Written;

/// The range that holds only `[`.
const BRACKET: &str = "[[-[]";

pub fn write(drawn: Drawn) -> Result<Written> {
    check_labels(drawn)?;
    let mut machine = Elements::of_automaton(drawn)?;
    let file_type = if drawn.kind.is_transducer() {
        super::transducer::check_writable(drawn)?;
        drawn.kind.traits().name
    } else {
        machine.join_starts();
        machine.isolate_brackets();
        "fa"
    };
    Ok(machine.into_file(file_type))
}

impl Elements {
    fn of_automaton(drawn: Drawn) -> Result<Self> {
        let alphabet = drawn.effective_alphabet();
        let warnings = check_symbols(&alphabet)?.into_iter().collect();
        let mut transitions = Vec::new();
        for arrow in &drawn.graph.arrows {
            let choices = drawn.kind.parse_label(&arrow.label, drawn.alphabet)?;
            // JFLAP stacks the labels of parallel transitions, unless they share a control point.
            let curve = if choices.len() == 1 { arrow.curve } else { Curve::Auto };
            let (from, to) = (arrow.from, arrow.to);
            // JFLAP takes a Moore state's output from the transitions into it.
            let entered = drawn.graph.state(to).and_then(|state| state.output.as_ref());
            let transition = |Rule { read, effect }| {
                let output = drawn.kind.is_transducer().then(|| entered.cloned().unwrap_or(effect));
                let effects =
                    output.map(|output| ("transout", output.into())).into_iter().collect();
                Transition { from, to, read: read.concat(), effects, curve }
            };
            transitions.extend(choices.into_iter().map(transition));
            if transitions.len() > limits::MOVES {
                return Err(label::too_many_choices());
            }
        }
        Ok(Self { graph: drawn.graph.clone(), transitions, warnings })
    }

    /// Gives each `[` a transition of its own, as a range. JFLAP misses the empty moves that
    /// follow a range, so that transition goes wherever they lead as well.
    fn isolate_brackets(&mut self) {
        let bracketed: Vec<_> = self.transitions.extract_if(.., |t| t.read.contains('[')).collect();
        if bracketed.is_empty() {
            return;
        }
        self.warnings.push(format!(
            "JFLAP takes a label with a [ for a range, so each [ is a move of its own: {BRACKET}."
        ));
        let mut empty_moves: FxHashMap<Id, Vec<Id>> = FxHashMap::default();
        for transition in self.transitions.iter().filter(|t| t.read.is_empty()) {
            empty_moves.entry(transition.from).or_default().push(transition.to);
        }
        let taken: FxHashSet<_> = self.graph.states.iter().map(|s| s.name.clone()).collect();
        let mut names = (0..).map(|n| format_smolstr!("q{n}")).filter(|name| !taken.contains(name));

        for Transition { mut from, to: end, read, .. } in bracketed {
            let mut symbols = read.chars().peekable();
            while let Some(symbol) = symbols.next() {
                let to = match symbols.peek() {
                    Some(_) => self.graph.add_state(names.next().unwrap_or_default(), None).id,
                    None => end,
                };
                if symbol == '[' {
                    let range = |to| Transition::straight(from, to, BRACKET);
                    self.transitions.extend(closure(to, &empty_moves).into_iter().map(range));
                } else {
                    self.transitions.push(Transition::straight(from, to, &symbol.to_string()));
                }
                from = to;
            }
        }
    }
}

fn closure(state: Id, empty_moves: &FxHashMap<Id, Vec<Id>>) -> Vec<Id> {
    let mut seen = FxHashSet::from_iter([state]);
    let mut found = vec![state];
    let mut next = 0;
    while let Some(state) = found.get(next) {
        found.extend(empty_moves.get(state).into_iter().flatten().filter(|&&to| seen.insert(to)));
        next += 1;
    }
    found
}
