//! What is wrong or odd in a drawn automaton, and how to mend it.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::{Automaton, Class, Drawn, DrawnMut, Id, Machine, Setting, remarks};
use crate::base::{Prose, prose};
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
    /// The subroutine whose graph the ids are of, if not the machine's own.
    pub subroutine: Option<SmolStr>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Fix {
    MakeStart(Id),
    /// Only the person knows what was meant, so this is for the editor to carry out.
    RetypeLabel(Id),
    Relabel(Vec<(Id, SmolStr)>),
    /// The new text of an expression or a grammar.
    Retype(String),
    ExtendAlphabet(Vec<SmolStr>),
    AddDeadState,
    DropCall(Id),
    Delete(Vec<Id>),
    /// Gives a setting this value.
    Set {
        setting: &'static Setting,
        value: SmolStr,
        label: &'static str,
    },
}

impl Problem {
    /// Says that it is in the subroutine of that name, if there is one.
    #[must_use]
    pub fn within(self, subroutine: Option<&SmolStr>) -> Self {
        let Some(name) = subroutine else { return self };
        let message = prose!("In {}: {}", Prose::name(name), self.message);
        Self { message, subroutine: Some(name.clone()), ..self }
    }
}

impl Fix {
    pub fn label(&self) -> &'static str {
        match self {
            Self::MakeStart(_) => "Make it the start",
            Self::RetypeLabel(_) => "Edit the label",
            Self::Relabel(labels) if labels.len() == 1 => "Correct the label",
            Self::Relabel(_) => "Correct the labels",
            Self::Retype(_) => "Correct it",
            Self::ExtendAlphabet(_) => "Add to the alphabet",
            Self::AddDeadState => "Add a dead state",
            Self::DropCall(_) => "Make it a plain state",
            Self::Delete(states) if states.len() == 1 => "Delete this state",
            Self::Delete(_) => "Delete these states",
            Self::Set { label, .. } => label,
        }
    }
}

impl Automaton {
    /// `machine` is the result of [`Self::compile`], if that succeeded.
    pub fn problems(&self, machine: Option<&Machine>) -> Vec<Problem> {
        match machine {
            Some(machine) => self.remarks(machine),
            None => Drawn::from(self).mistakes(),
        }
    }

    /// A new state is left for the layout to place.
    pub fn apply(&mut self, fix: &Fix) {
        match fix {
            Fix::AddDeadState => self.complete_with(self.dead_state()),
            _ => DrawnMut::from(self).apply(fix),
        }
    }

    fn remarks(&self, machine: &Machine) -> Vec<Problem> {
        let nfa = &machine.nfa;
        let drawn = StateId::all(machine.drawn_states());
        // These come first, because a misread label can be the cause of the others.
        let mut problems = Drawn::from(self).slips();

        // A state with no arrow yet is being drawn, and needs no telling off.
        let mut joined = vec![false; nfa.state_count()];
        nfa.moves().iter().flat_map(|m| [m.from, m.to]).for_each(|s| joined[s.index()] = true);
        let drawn = drawn.filter(|state| joined[state.index()]);

        let reachable = nfa.reachable();
        let lost: Vec<StateId> =
            drawn.clone().filter(|&state| !reachable.contains(state)).collect();
        problems.extend(remarks::unreachable(&self.graph, &lost));
        if machine.class().0 == Class::Dfa {
            let lacks = |&state: &StateId| nfa.moves_from(state).len() < nfa.alphabet().len();
            let partial: Vec<StateId> = drawn.filter(lacks).collect();
            let missing = |state| machine.say_symbol(nfa.missing_symbols(state).next());
            problems.extend(remarks::partial(
                &self.graph,
                &partial,
                missing,
                Some(Fix::AddDeadState),
            ));
        }
        if !nfa.moves().is_empty() && !nfa.states().any(|state| nfa.is_accepting(state)) {
            let message = "No state accepts, so every word is rejected.";
            problems.push(remarks::remark(message.into(), Vec::new(), None));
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
