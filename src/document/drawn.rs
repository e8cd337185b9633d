//! What all drawn machines share, whatever their kind.

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{Arrow, Automaton, Fix, Graph, MachineKind, Problem, Rule, Settings, Subroutine};
use crate::base::{Alphabet, Error, Prose, Result, limits, prose};
use crate::finite::{StateId, label};

#[derive(Debug, Clone, Copy)]
pub struct Drawn<'a> {
    pub kind: MachineKind,
    pub graph: &'a Graph,
    /// Inferred from the labels unless set.
    pub alphabet: Option<&'a Alphabet>,
    pub settings: &'a Settings,
    pub subroutines: &'a [Subroutine],
}

pub struct DrawnMut<'a> {
    pub kind: MachineKind,
    pub graph: &'a mut Graph,
    pub alphabet: &'a mut Option<Alphabet>,
    pub settings: &'a Settings,
}

impl<'a> From<&'a Automaton> for Drawn<'a> {
    fn from(Automaton { graph, alphabet }: &'a Automaton) -> Self {
        let (alphabet, settings) = (alphabet.as_ref(), Settings::DEFAULT);
        Self { kind: MachineKind::Finite, graph, alphabet, settings, subroutines: &[] }
    }
}

impl<'a> From<&'a mut Automaton> for DrawnMut<'a> {
    fn from(Automaton { graph, alphabet }: &'a mut Automaton) -> Self {
        Self { kind: MachineKind::Finite, graph, alphabet, settings: Settings::DEFAULT }
    }
}

/// Each distinct label, parsed once. A large machine has few.
pub(crate) struct Labels<'a>(FxHashMap<&'a str, Result<Vec<Rule>>>);

impl Labels<'_> {
    pub fn of(&self, arrow: &Arrow) -> Result<&[Rule], &Error> {
        self.0[arrow.label.as_str()].as_deref()
    }

    pub fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.0.values().flatten().flatten()
    }
}

impl<'a> Drawn<'a> {
    /// The declared alphabet, or else the symbols on the labels that parse. Markers are not in it.
    pub fn effective_alphabet(self) -> Alphabet {
        self.alphabet_of(&self.labels())
    }

    pub(super) fn alphabet_of(self, labels: &Labels) -> Alphabet {
        let is_symbol = |name: &&SmolStr| !self.kind.is_marker(name);
        match self.alphabet {
            Some(declared) => declared.names().iter().filter(is_symbol).cloned().collect(),
            None => labels.rules().flat_map(|rule| &rule.read).filter(is_symbol).cloned().collect(),
        }
    }

    pub(crate) fn labels(self) -> Labels<'a> {
        let mut parsed = FxHashMap::default();
        let mut choices = 0;
        for arrow in self.parts().flat_map(|(_, part)| &part.graph.arrows) {
            parsed.entry(arrow.label.as_str()).or_insert_with(|| {
                if choices > limits::LABEL_CHOICES {
                    return Err(label::too_many_choices());
                }
                let rules = self.parse_label(&arrow.label);
                rules.inspect(|all| choices += all.len())
            });
        }
        Labels(parsed)
    }

    /// Not empty.
    pub(super) fn starts(self) -> Result<Vec<StateId>> {
        let states = &self.graph.states;
        let starts: Vec<_> =
            StateId::all(states.len()).filter(|s| states[s.index()].start).collect();
        if starts.is_empty() {
            return Err(Error::invalid("The machine has no start state."));
        }
        Ok(starts)
    }

    /// Says which arrow an error is about.
    pub(crate) fn locate(self, error: Error, arrow: &Arrow) -> Error {
        let (from, to) = self.graph.ends(arrow);
        let [from, to] = [from, to].map(|index| &self.graph.states[index].name);
        error.within(format_args!("The arrow from {from} to {to}"))
    }

    /// The problems that keep the machine from running.
    pub fn mistakes(self) -> Vec<Problem> {
        let labels = self.labels();
        let alphabet = self.alphabet_of(&labels);
        let of_part = |(name, part): (Option<&'a SmolStr>, Self)| {
            let problems = part.own_mistakes(&labels, &alphabet).into_iter();
            problems.map(move |problem| problem.within(name))
        };
        self.parts().flat_map(of_part).collect()
    }

    fn own_mistakes(self, labels: &Labels, alphabet: &Alphabet) -> Vec<Problem> {
        let mistake = |message, subject, fix| Problem {
            message,
            subjects: vec![subject],
            blocking: true,
            fix: Some(fix),
            subroutine: None,
        };
        let mut problems = Vec::new();
        if let Some(first) = self.graph.states.first()
            && self.starts().is_err()
        {
            let message =
                prose!("There is no start state. The first state is {}.", Prose::name(&first.name));
            problems.push(mistake(message, first.id, Fix::MakeStart(first.id)));
        }
        for state in &self.graph.states {
            if let Some(called) = state.call.as_ref().filter(|name| self.inside(name).is_none()) {
                let [name, called] = [&state.name, called].map(|name| Prose::name(name));
                let message = prose!("{} calls {}, but there is no such subroutine.", name, called);
                problems.push(mistake(message, state.id, Fix::DropCall(state.id)));
            }
        }
        let is_stray = |name: &&SmolStr| self.kind.is_stray(name, alphabet);
        for arrow in &self.graph.arrows {
            let (message, fix) = match labels.of(arrow) {
                Err(error) => (Prose::from(error.to_string()), Fix::RetypeLabel(arrow.id)),
                Ok(rules) => {
                    let strays = rules.iter().flat_map(|rule| &rule.read).filter(is_stray);
                    let strays: Vec<SmolStr> = strays.cloned().collect();
                    let Some(first) = strays.first() else { continue };
                    (
                        prose!("{} is not in the alphabet.", Prose::word(first)),
                        Fix::ExtendAlphabet(strays),
                    )
                }
            };
            let (from, to) = self.graph.ends(arrow);
            let [from, to] = [from, to].map(|index| Prose::name(&self.graph.states[index].name));
            problems.push(mistake(prose!("From {} to {}: {}", from, to, message), arrow.id, fix));
        }
        problems
    }
}

impl DrawnMut<'_> {
    pub fn as_drawn(&self) -> Drawn<'_> {
        let (alphabet, settings) = (self.alphabet.as_ref(), self.settings);
        Drawn { kind: self.kind, graph: self.graph, alphabet, settings, subroutines: &[] }
    }

    /// Carries out the fixes that every kind has.
    pub(super) fn apply(&mut self, fix: &Fix) {
        match fix {
            Fix::MakeStart(id) => self.graph.states.iter_mut().for_each(|s| s.start = s.id == *id),
            Fix::Relabel(labels) => {
                for (id, text) in labels {
                    self.graph.arrow_mut(*id).into_iter().for_each(|a| a.label = text.clone());
                }
            }
            Fix::ExtendAlphabet(symbols) => {
                let more = symbols.iter().cloned().collect();
                *self.alphabet = Some(self.as_drawn().effective_alphabet().union(&more));
            }
            Fix::Delete(ids) => self.graph.retain(|id| ids.binary_search(&id).is_err()),
            Fix::DropCall(id) => self.graph.state_mut(*id).into_iter().for_each(|s| s.call = None),
            Fix::RetypeLabel(_) | Fix::Retype(_) | Fix::AddDeadState | Fix::Set { .. } => {}
        }
    }
}
