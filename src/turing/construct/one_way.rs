//! Folds each two-way tape where the word starts: cell i is on the upper track of a one-way tape,
//! and cell −1 − i is below it. A step takes one step, and one more for each turn at the fold.

use smol_str::SmolStr;

use super::rules::{ANY, head, is, none_of, on_tapes};
use super::simulation::{Design, Simulation, moves_by_state};
use crate::base::{Budget, Error, Namer, Result};
use crate::finite::StateId;
use crate::turing::Direction::{Left, Right, Stay};
use crate::turing::label::{Head, Rule};
use crate::turing::{Ends, LEFT_MARK, Plain, PlainMove};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Upper,
    /// Some head is on its lower track.
    Lower,
    Accept,
}

/// The source has two-way tapes.
pub fn convert(source: &Plain, budget: &Budget) -> Result<Simulation<Phase>> {
    if source.input.iter().any(|&glyph| source.symbols.name(glyph) == LEFT_MARK) {
        let why = format!("{LEFT_MARK} is to mark the fold, so it cannot be an input symbol.");
        return Err(Error::unsupported(why));
    }
    let mut symbols = source.symbols.names().to_vec();
    if let Some(own) = source.symbols.find(LEFT_MARK) {
        symbols[own.index()] = Namer::besides(&symbols).primed(LEFT_MARK);
    }
    OneWay { source, symbols, leaving: moves_by_state(source) }.build(budget)
}

struct OneWay<'a> {
    source: &'a Plain,
    symbols: Vec<SmolStr>,
    leaving: Vec<Vec<&'a PlainMove>>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum State {
    /// Says for each tape whether its head is on the lower track.
    Running(StateId, Vec<bool>),
    Accept,
}

impl Design for OneWay<'_> {
    type State = State;
    type Phase = Phase;
    const ENDS: Ends = Ends::Marked;

    fn source(&self) -> &Plain {
        self.source
    }

    fn start(&self) -> State {
        self.enter(self.source.start, &vec![false; self.source.tapes])
    }

    fn is_accepting(state: &State) -> bool {
        *state == State::Accept
    }

    fn describe(&self, state: &State) -> (String, Phase) {
        let State::Running(state, lower) = state else { return ("accept".into(), Phase::Accept) };
        let sides: String = lower.iter().map(|&lower| if lower { 'L' } else { 'U' }).collect();
        let phase = if lower.contains(&true) { Phase::Lower } else { Phase::Upper };
        (format!("{}·{sides}", self.source.names[state.index()]), phase)
    }

    fn moves(&self, state: &State) -> Vec<(Rule, State)> {
        let State::Running(from, lower) = state else { return Vec::new() };
        let imitate = |step: &&PlainMove| {
            let heads = lower.iter().enumerate().map(|(tape, &lower)| self.head(step, tape, lower));
            (Rule { heads: heads.collect() }, self.enter(step.to, lower))
        };
        // Of several heads at the fold the first turns first, so that this adds no choice.
        let turn = |tape: usize| {
            let earlier = (0..tape).map(|other| (other, head([none_of(&[LEFT_MARK])], Stay)));
            let rule = on_tapes(earlier.chain([(tape, head([is(LEFT_MARK)], Right))]));
            let mut turned = lower.clone();
            turned[tape] ^= true;
            (rule, State::Running(*from, turned))
        };
        self.leaving[from.index()].iter().map(imitate).chain((0..lower.len()).map(turn)).collect()
    }
}

impl OneWay<'_> {
    fn enter(&self, state: StateId, lower: &[bool]) -> State {
        match self.source.accepting[state.index()] {
            true => State::Accept,
            false => State::Running(state, lower.to_vec()),
        }
    }

    fn head(&self, step: &PlainMove, tape: usize, is_lower: bool) -> Head {
        let [read, write] = [&step.read, &step.write].map(|all| &self.symbols[all[tape].index()]);
        let track = is(read).writing(write);
        let mirrored = match step.directions[tape] {
            Left => Right,
            Stay => Stay,
            Right => Left,
        };
        match is_lower {
            true => head([none_of(&[LEFT_MARK]), track], mirrored),
            false => head([track, ANY], step.directions[tape]),
        }
    }
}
