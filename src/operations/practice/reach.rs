//! Why a state is, or is not, in the set that an NFA reaches. Runs, closures and subsets share it.

use super::drill::{Refusal, wrong};
use super::finite::read_states;
use crate::base::{Input, Prose, counted, prose};
use crate::document::Machine;
use crate::finite::{Move, StateId, StateSet};

/// What is followed by ε-moves to give the set.
pub enum Origin<'a> {
    Start,
    State(StateId),
    Read(&'a [StateId], Input),
}

pub struct Reach<'a> {
    pub machine: &'a Machine,
    pub origin: Origin<'a>,
    /// As the algorithm found them, in order.
    pub members: &'a [StateId],
}

impl Reach<'_> {
    pub fn check(&self, text: &str) -> Result<(), Refusal> {
        let typed = read_states(self.machine, text)?;
        let say = |state| self.machine.say_state(state);
        if let Some((state, why)) = self.reasons().find(|(state, _)| !typed.contains(state)) {
            return wrong(prose!("{} is missing: {}.", say(state), why));
        }
        match typed.iter().find(|state| !self.members.contains(state)) {
            Some(&state) => wrong(prose!("{} does not belong: {}.", say(state), self.bar(state))),
            None => Ok(()),
        }
    }

    pub fn hint(&self) -> Prose {
        let machine = self.machine;
        let (first, seeds) = match &self.origin {
            Origin::Start => ("Begin with the start states".into(), machine.nfa.starts().len()),
            Origin::State(state) => (prose!("Begin with {} itself", machine.say_state(*state)), 1),
            Origin::Read([], _) => return "The empty set has no member that could move.".into(),
            Origin::Read(from, input) => {
                let (symbol, from) = (Prose::word(&input.text), machine.say_list(from));
                let mut targets: Vec<StateId> = self.moves().iter().map(|step| step.to).collect();
                targets.sort_unstable();
                targets.dedup();
                (prose!("Follow every arrow for {} that leaves {}", symbol, from), targets.len())
            }
        };
        let then =
            if seeds < self.members.len() { ", and then every chain of ε-moves" } else { "" };
        prose!("{}{}. The set has {}.", first, then, counted(self.members.len(), "state"))
    }

    /// The moves that read the symbol.
    fn moves(&self) -> Vec<Move> {
        match &self.origin {
            Origin::Read(from, Input { symbol: on @ Some(_), .. }) => {
                from.iter().flat_map(|&state| self.machine.nfa.moves_on(state, *on)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Each member with why it is one. A reason relies only on earlier members.
    fn reasons(&self) -> impl Iterator<Item = (StateId, Prose)> {
        let (machine, nfa) = (self.machine, &self.machine.nfa);
        let read = |step: Move| {
            let (from, on) = (machine.say_state(step.from), machine.say_symbol(step.on));
            match step.from == step.to {
                true => (step.to, prose!("it has a loop on {}", on)),
                false => (step.to, prose!("{} moves to it on {}", from, on)),
            }
        };
        let mut reasons: Vec<(StateId, Prose)> = match self.origin {
            Origin::Start => {
                nfa.starts().iter().map(|&start| (start, "it is a start state".into())).collect()
            }
            Origin::State(state) => vec![(state, "a state is in its own ε-closure".into())],
            Origin::Read(..) => self.moves().into_iter().map(read).collect(),
        };
        let mut reached = StateSet::new(nfa.state_count());
        reached.extend(reasons.iter().map(|&(state, _)| state));
        reached.epsilon_closure(nfa, |step| {
            reasons.push((step.to, prose!("{} reaches it by ε", machine.say_state(step.from))));
        });
        reasons.into_iter()
    }

    /// What keeps a state out, naming the arrow that the student most likely misread.
    fn bar(&self, state: StateId) -> Prose {
        let (machine, nfa) = (self.machine, &self.machine.nfa);
        let entering = |sources: &[StateId]| {
            let mut moves = nfa.moves().iter().copied();
            moves.find(|step| step.to == state && step.on.is_some() && sources.contains(&step.from))
        };
        let arrow = |step: Move| {
            let (from, on) = (machine.say_state(step.from), machine.say_symbol(step.on));
            prose!("the move to it from {} reads {}", from, on)
        };
        if let Origin::Read(from, input) = &self.origin {
            let symbol = Prose::word(&input.text);
            return match entering(from) {
                Some(step) => prose!("{}, not {}", arrow(step), symbol),
                None if from.contains(&state) => {
                    prose!("a state is left behind unless a move on {} leads back to it", symbol)
                }
                None => {
                    let from = machine.say_set(from);
                    prose!("reading {} does not lead there from {}", symbol, from)
                }
            };
        }
        let backwards = nfa.moves_on(state, None).find(|step| self.members.contains(&step.to));
        match (entering(self.members), backwards) {
            (Some(step), _) => prose!("{}, and only ε-moves count", arrow(step)),
            (_, Some(step)) => {
                prose!("its ε-move leads to {}, not the other way", machine.say_state(step.to))
            }
            _ => "no chain of ε-moves leads to it".into(),
        }
    }
}
