//! Several tapes on one, with two tracks for each: its symbols, and signs that lead to its head.
//!
//! A step visits each head twice, to read and to write. The heads are at most 2t cells apart after
//! t steps, so those take O(t²).

use super::rules::{ANY, head, is, none_of, one_of};
use super::simulation::{Design, Simulation, moves_by_state};
use super::{TwoWay, check_doubling};
use crate::base::{Budget, Result};
use crate::finite::StateId;
use crate::turing::Direction::{self, Left, Right, Stay};
use crate::turing::label::{Rule, Track};
use crate::turing::{BLANK, Ends, Glyph, Plain, PlainMove};

pub const HEAD: &str = "^";
pub const HEAD_IS_RIGHT: &str = ">";
pub const HEAD_IS_LEFT: &str = "<";

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Start,
    Read,
    Write,
    Shift,
    Finish,
}

pub fn convert(source: &Plain, budget: &Budget) -> Result<Simulation<Phase>> {
    check_doubling(source)?;
    let TwoWay { plain, walls } = &TwoWay::of(source)?;
    OneTape { source: plain, walls, leaving: moves_by_state(plain) }.build(budget)
}

struct OneTape<'a> {
    source: &'a Plain,
    walls: &'a [Glyph],
    leaving: Vec<Vec<&'a PlainMove>>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum State {
    Start,
    /// With the symbols under the first heads.
    Read(StateId, Vec<Glyph>),
    /// Makes the change, and then the rest.
    Write(Change, Rest),
    /// Has gone this way from the head of this tape, and marks the new place.
    Shift(usize, Direction, Rest),
    Rewind,
    Wipe,
    Accept,
}

/// What a move does to one tape, if it does anything.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Change {
    tape: usize,
    write: Option<Glyph>,
    direction: Direction,
}

/// The changes that are left, to be made from the last, and the state after them.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Rest(Vec<Change>, StateId);

impl Design for OneTape<'_> {
    type State = State;
    type Phase = Phase;
    const ENDS: Ends = Ends::TwoWay;

    fn source(&self) -> &Plain {
        self.source
    }

    fn start(&self) -> State {
        State::Start
    }

    fn is_accepting(state: &State) -> bool {
        *state == State::Accept
    }

    fn describe(&self, state: &State) -> (String, Phase) {
        let name = |state: &StateId| &self.source.names[state.index()];
        match state {
            State::Start => ("start".into(), Phase::Start),
            State::Read(state, seen) => {
                let seen: String = seen.iter().map(|&on| format!("·{}", self.name(on))).collect();
                (format!("{}{seen}", name(state)), Phase::Read)
            }
            State::Write(Change { tape, direction, .. }, Rest(_, to)) => {
                (format!("{}·w{}{}", name(to), tape + 1, direction.letter()), Phase::Write)
            }
            State::Shift(tape, direction, Rest(_, to)) => {
                (format!("{}·h{}{}", name(to), tape + 1, direction.letter()), Phase::Shift)
            }
            State::Rewind => ("rewind".into(), Phase::Finish),
            State::Wipe => ("wipe".into(), Phase::Finish),
            State::Accept => ("accept".into(), Phase::Finish),
        }
    }

    fn moves(&self, state: &State) -> Vec<(Rule, State)> {
        match state {
            State::Start => {
                let heads = self.all_signs(|_| ANY.writing(HEAD));
                vec![(heads, self.resume(Rest(Vec::new(), self.source.start)))]
            }
            State::Read(from, seen) => [seek(seen.len(), state), self.read(*from, seen)].concat(),
            State::Write(change, rest) => {
                [seek(change.tape, state), vec![self.make(*change, ANY, rest.clone())]].concat()
            }
            &State::Shift(tape, direction, ref rest) => {
                let back = if direction == Right { HEAD_IS_LEFT } else { HEAD_IS_RIGHT };
                let visited = at(tape, ANY, none_of(&[BLANK]).writing(HEAD), Stay);
                let fresh = self.all_signs(|other| match other == tape {
                    true => is(BLANK).writing(HEAD),
                    false => ANY.writing(back),
                });
                [visited, fresh].map(|rule| (rule, self.resume(rest.clone()))).into()
            }
            State::Rewind => vec![
                (at(0, ANY, none_of(&[BLANK]), Left), State::Rewind),
                (at(0, ANY, is(BLANK), Right), State::Wipe),
            ],
            State::Wipe => self.wipe(),
            State::Accept => Vec::new(),
        }
    }
}

impl OneTape<'_> {
    fn name(&self, glyph: Glyph) -> &str {
        self.source.symbols.name(glyph)
    }

    fn read(&self, from: StateId, seen: &[Glyph]) -> Vec<(Rule, State)> {
        let tape = seen.len();
        let fitting = self.leaving[from.index()].iter().filter(|step| step.read.starts_with(seen));
        let read = |step: &&PlainMove| {
            let symbol = is(self.name(step.read[tape]));
            let mut rest = Rest(changes(step), step.to);
            let next = if tape + 1 < self.source.tapes {
                State::Read(from, step.read[..=tape].to_vec())
            } else if let Some(change) = rest.0.pop_if(|change| change.tape == tape) {
                return self.make(change, symbol, rest);
            } else {
                self.resume(rest)
            };
            (at(tape, symbol, is(HEAD), Stay), next)
        };
        fitting.map(read).collect()
    }

    fn make(&self, change: Change, mut symbol: Track, rest: Rest) -> (Rule, State) {
        let Change { tape, write, direction } = change;
        if let Some(glyph) = write {
            symbol = symbol.writing(self.name(glyph));
        }
        let (sign, next) = match direction {
            Left => (HEAD_IS_LEFT, State::Shift(tape, Left, rest)),
            Right => (HEAD_IS_RIGHT, State::Shift(tape, Right, rest)),
            Stay => (HEAD, self.resume(rest)),
        };
        (at(tape, symbol, is(HEAD).writing(sign), direction), next)
    }

    fn resume(&self, mut rest: Rest) -> State {
        match rest.0.pop() {
            Some(change) => State::Write(change, rest),
            None if self.source.accepting[rest.1.index()] => State::Rewind,
            None => State::Read(rest.1, Vec::new()),
        }
    }

    /// Leaves what the first tape held, since that is the result.
    fn wipe(&self) -> Vec<(Rule, State)> {
        let wiping = |symbol| {
            let mut tracks = vec![symbol, none_of(&[BLANK]).writing(BLANK)];
            tracks.resize(2 * self.source.tapes, ANY.writing(BLANK));
            (Rule { heads: vec![head(tracks, Right)] }, State::Wipe)
        };
        let walls: Vec<&str> = self.walls.iter().map(|&wall| self.name(wall)).collect();
        let mut moves = vec![wiping(none_of(&walls)), (at(0, ANY, is(BLANK), Stay), State::Accept)];
        moves.extend((!walls.is_empty()).then(|| wiping(one_of(&walls).writing(BLANK))));
        moves
    }

    fn all_signs(&self, sign: impl Fn(usize) -> Track) -> Rule {
        let tracks = (0..self.source.tapes).flat_map(|tape| [ANY, sign(tape)]);
        Rule { heads: vec![head(tracks.collect::<Vec<_>>(), Stay)] }
    }
}

fn changes(step: &PlainMove) -> Vec<Change> {
    let change = |tape: usize| {
        let write = Some(step.write[tape]).filter(|&glyph| glyph != step.read[tape]);
        let direction = step.directions[tape];
        (write.is_some() || direction != Stay).then_some(Change { tape, write, direction })
    };
    (0..step.read.len()).filter_map(change).collect()
}

/// Follows the signs to the head of a tape.
fn seek(tape: usize, state: &State) -> Vec<(Rule, State)> {
    let follow = |(sign, direction)| (at(tape, ANY, is(sign), direction), state.clone());
    [(HEAD_IS_RIGHT, Right), (HEAD_IS_LEFT, Left)].map(follow).into()
}

/// A rule on the two tracks of one tape.
fn at(tape: usize, symbol: Track, sign: Track, direction: Direction) -> Rule {
    let mut tracks = vec![ANY; 2 * tape];
    tracks.extend([symbol, sign]);
    Rule { heads: vec![head(tracks, direction)] }
}
