//! What is wrong or odd in a drawn automaton, and how to mend it.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::{Automaton, Class, Id, Machine};
use crate::base::{Prose, counted, prose};
use crate::finite::StateId;
use crate::finite::label::{self, Choice};

const DEAD: &str = "∅";

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    pub message: Prose,
    /// The states or arrows concerned.
    pub subjects: Vec<Id>,
    /// Whether the machine cannot run until this is mended.
    pub blocking: bool,
    pub fix: Option<Fix>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Fix {
    MakeStart(Id),
    /// Only the person knows what was meant, so this is for the editor to carry out.
    RetypeLabel(Id),
    ExtendAlphabet(Vec<SmolStr>),
    AddDeadState,
    Delete(Vec<Id>),
}

impl Fix {
    pub fn label(&self) -> &'static str {
        match self {
            Self::MakeStart(_) => "Make it the start",
            Self::RetypeLabel(_) => "Edit the label",
            Self::ExtendAlphabet(_) => "Add to the alphabet",
            Self::AddDeadState => "Add a dead state",
            Self::Delete(_) => "Delete",
        }
    }
}

impl Automaton {
    /// `machine` is the result of [`Self::compile`], if that succeeded.
    pub fn problems(&self, machine: Option<&Machine>) -> Vec<Problem> {
        match machine {
            Some(machine) => self.remarks(machine),
            None => self.mistakes(),
        }
    }

    /// A new state is left for the layout to place.
    pub fn apply(&mut self, fix: &Fix) {
        match fix {
            Fix::MakeStart(id) => {
                self.graph.state_mut(*id).into_iter().for_each(|s| s.start = true)
            }
            Fix::RetypeLabel(_) => {}
            Fix::ExtendAlphabet(symbols) => {
                let more = symbols.iter().cloned().collect();
                self.alphabet = Some(self.effective_alphabet().union(&more));
            }
            Fix::AddDeadState => self.complete_with(self.dead_state()),
            Fix::Delete(ids) => self.graph.retain(|id| ids.binary_search(&id).is_err()),
        }
    }

    fn mistakes(&self) -> Vec<Problem> {
        let mistake = |message, subject, fix| Problem {
            message,
            subjects: vec![subject],
            blocking: true,
            fix: Some(fix),
        };
        let mut problems = Vec::new();
        if let Some(first) = self.graph.states.first()
            && !self.graph.states.iter().any(|state| state.start)
        {
            let message =
                prose!("There is no start state. The first state is {}.", Prose::name(&first.name));
            problems.push(mistake(message, first.id, Fix::MakeStart(first.id)));
        }
        let labels = self.labels();
        let alphabet = self.alphabet_of(&labels);
        for arrow in &self.graph.arrows {
            let (message, fix) = match labels.of(arrow) {
                Err(error) => (Prose::from(error.to_string()), Fix::RetypeLabel(arrow.id)),
                Ok(choices) => {
                    let strays =
                        choices.iter().flatten().filter(|name| alphabet.find(name).is_none());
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

    fn remarks(&self, machine: &Machine) -> Vec<Problem> {
        let nfa = &machine.nfa;
        let drawn = StateId::all(machine.drawn_states());
        let ids = |states: &[StateId]| -> Vec<Id> {
            states.iter().map(|state| self.graph.states[state.index()].id).collect()
        };
        let remark = |message, subjects, fix| Problem { message, subjects, blocking: false, fix };
        let mut problems = Vec::new();

        // A state with no arrow yet is being drawn, and needs no telling off.
        let mut joined = vec![false; nfa.state_count()];
        nfa.moves().iter().flat_map(|m| [m.from, m.to]).for_each(|s| joined[s.index()] = true);
        let drawn = drawn.filter(|state| joined[state.index()]);

        let reachable = nfa.reachable();
        let lost: Vec<StateId> =
            drawn.clone().filter(|&state| !reachable.contains(state)).collect();
        if let Some(&first) = lost.first() {
            let others = match lost.len() - 1 {
                0 => String::new(),
                more => format!(" or {}", counted(more, "other state")),
            };
            let message = prose!("No word leads to {}{}.", machine.say_state(first), others);
            problems.push(remark(message, ids(&lost), Some(Fix::Delete(ids(&lost)))));
        }
        if machine.class().0 == Class::Dfa {
            let lacks = |&state: &StateId| nfa.moves_from(state).len() < nfa.alphabet().len();
            let partial: Vec<StateId> = drawn.filter(lacks).collect();
            if let Some(&first) = partial.first() {
                let others = match partial.len() - 1 {
                    0 => String::new(),
                    1 => ", and 1 other state lacks a move".into(),
                    more => format!(", and {} lack moves", counted(more, "other state")),
                };
                let symbol = machine.say_symbol(nfa.missing_symbols(first).next());
                let message =
                    prose!("{} has no move on {}{}.", machine.say_state(first), symbol, others);
                problems.push(remark(message, ids(&partial), Some(Fix::AddDeadState)));
            }
        }
        if !nfa.moves().is_empty() && !nfa.states().any(|state| nfa.is_accepting(state)) {
            let message = "No state accepts, so every word is rejected.";
            problems.push(remark(message.into(), Vec::new(), None));
        }
        problems
    }

    /// The dead state that an earlier fix added, if it is still one.
    fn dead_state(&self) -> Option<Id> {
        let dead = self.graph.state_named(DEAD).filter(|state| !state.accepting)?.id;
        self.graph.arrows.iter().all(|arrow| arrow.from != dead || arrow.to == dead).then_some(dead)
    }

    /// Sends every missing move to `dead`, or else to a new last state.
    pub(crate) fn complete_with(&mut self, dead: Option<Id>) {
        let graph = &mut self.graph;
        let dead = dead.unwrap_or_else(|| graph.add_state(graph.free_name_like(DEAD), None).id);
        let Ok(Machine { nfa, .. }) = self.compile() else {
            return;
        };
        let joined: FxHashSet<Id> =
            self.graph.arrows.iter().filter(|arrow| arrow.to == dead).map(|a| a.from).collect();
        for state in StateId::all(self.graph.states.len()) {
            let choice = |symbol| vec![nfa.alphabet().name(symbol).clone()];
            let missing: Vec<Choice> = nfa.missing_symbols(state).map(choice).collect();
            if missing.is_empty() {
                continue;
            }
            let from = self.graph.states[state.index()].id;
            let text = label::print(&missing, self.alphabet.as_ref());
            // Connecting searches every arrow, so it is kept for the pairs that have one.
            if joined.contains(&from) {
                self.graph.connect(from, dead, &text);
            } else {
                self.graph.add_arrow(from, dead, text);
            }
        }
    }
}
