//! A drawn machine that does more than a finite automaton, and how it compiles.

use smol_str::SmolStr;

use super::automaton::too_many_moves;
use super::{Drawn, DrawnMut, Graph, MachineKind, Settings, Subroutine};
use crate::base::{Alphabet, Error, Prose, Result, limits};
use crate::finite::transducer::Transducer;
use crate::finite::two_way::{Direction, Square, TwoWay};
use crate::finite::{StateId, Transition, Transitions};

/// [`Body::drawing`](super::Body::drawing) makes one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Device {
    /// Never [`MachineKind::Finite`].
    pub(super) kind: MachineKind,
    pub(super) graph: Graph,
    pub(super) alphabet: Option<Alphabet>,
    pub settings: Settings,
    pub(super) subroutines: Vec<Subroutine>,
}

/// A dense machine whose states are those of its graph, in order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Named<Dense> {
    pub dense: Dense,
    pub names: Vec<SmolStr>,
}

impl<Dense> Named<Dense> {
    pub fn say_state(&self, state: StateId) -> Prose {
        Prose::name(&self.names[state.index()])
    }

    pub fn say_set(&self, states: &[StateId]) -> Prose {
        Prose::set(states.iter().map(|&state| self.say_state(state)))
    }
}

impl Device {
    pub fn drawn(&self) -> Drawn<'_> {
        let Self { kind, graph, alphabet, settings, subroutines } = self;
        Drawn { kind: *kind, graph, alphabet: alphabet.as_ref(), settings, subroutines }
    }

    /// The machine itself, or the inside of the subroutine of that name.
    pub(super) fn part_mut(&mut self, name: Option<&str>) -> Option<DrawnMut<'_>> {
        let graph = match name {
            Some(name) => &mut self.subroutines.iter_mut().find(|sub| sub.name == name)?.graph,
            None => &mut self.graph,
        };
        let (kind, settings) = (self.kind, &self.settings);
        Some(DrawnMut { kind, graph, alphabet: &mut self.alphabet, settings })
    }
}

impl Drawn<'_> {
    /// For a Mealy or a Moore machine.
    pub fn transducer(self) -> Result<Named<Transducer>> {
        let states = &self.graph.states;
        let outputs = states.iter().map(|state| state.output.clone().unwrap_or_default());
        let state_outputs: Option<Vec<_>> =
            self.kind.has_state_outputs().then(|| outputs.collect());
        let (alphabet, moves) = self.moves(|alphabet, read, effect, to| {
            let output = state_outputs.as_ref().map_or(effect, |outputs| &outputs[to.index()]);
            Some((alphabet.find(read)?, output.clone()))
        })?;
        let (starts, state_count) = (self.starts()?, states.len());
        Ok(self.named(Transducer { alphabet, state_count, starts, moves, state_outputs }))
    }

    /// For a two-way automaton.
    pub fn two_way(self) -> Result<Named<TwoWay>> {
        let (alphabet, moves) = self.moves(|alphabet, read, effect, _| {
            Square::named(read, alphabet).zip(Direction::named(effect))
        })?;
        let accepting = self.graph.states.iter().map(|state| state.accepting).collect();
        Ok(self.named(TwoWay { alphabet, starts: self.starts()?, accepting, moves }))
    }

    pub(super) fn named<Dense>(self, dense: Dense) -> Named<Dense> {
        Named { dense, names: self.graph.states.iter().map(|state| state.name.clone()).collect() }
    }

    /// `meaning` is given a rule's symbol, effect and target. It knows no symbol outside the alphabet.
    fn moves<On: Ord, Effect: Ord>(
        self,
        meaning: impl Fn(&Alphabet, &str, &SmolStr, StateId) -> Option<(On, Effect)>,
    ) -> Result<(Alphabet, Transitions<On, Effect>)> {
        let labels = self.labels();
        let alphabet = self.alphabet_of(&labels);
        let mut moves = Vec::new();
        for arrow in &self.graph.arrows {
            let (from, to) = self.graph.ends(arrow);
            let [from, to] = [from, to].map(StateId::new);
            for rule in labels.of(arrow).map_err(|error| self.locate(error.clone(), arrow))? {
                let read = &rule.read[0];
                let (on, effect) = meaning(&alphabet, read, &rule.effect, to).ok_or_else(|| {
                    self.locate(Error::invalid(format!("{read} is not in the alphabet.")), arrow)
                })?;
                moves.push(Transition { from, on, to, effect });
            }
            if moves.len() > limits::MOVES {
                return Err(too_many_moves());
            }
        }
        Ok((alphabet, moves.into_iter().collect()))
    }
}
