//! Walks the tree of a nondeterministic machine's runs, level by level.
//!
//! For each of the source's tapes, an old tape lists what it holds in each configuration of this
//! level, and a new tape gathers the next level. A second track marks the cells in use, the ends
//! and the heads. With at most b choices in a step, level t takes O(bᵗ·(n + t)) steps.

use smol_str::SmolStr;

use super::rules::{ANY, head, is, none_of, on_tapes, one_of};
use super::simulation::{Design, Simulation, moves_by_state};
use super::{TwoWay, check_doubling};
use crate::base::{Budget, Namer, Result};
use crate::finite::StateId;
use crate::turing::Direction::{self, Left, Right, Stay};
use crate::turing::label::{Head, Rule, Track};
use crate::turing::{BLANK, Ends, Plain, PlainMove};

/// Marks a cell of a configuration that no head is on.
pub const CELL: &str = "·";
/// Follows each configuration.
pub const END: &str = "#";
/// Marks a head, except on the first tape, where the state does.
pub const HEAD: &str = "^";

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Start,
    Find,
    Copy,
    Apply,
    Discard,
    Swap,
}

pub fn convert(source: &Plain, budget: &Budget) -> Result<Simulation<Phase>> {
    check_doubling(source)?;
    let source = &TwoWay::of(source)?.plain;
    let leaving = moves_by_state(source);
    let mut names = Namer::besides(&[BLANK, CELL, END, HEAD]);
    let marks = |(name, moves): (&SmolStr, &Vec<&PlainMove>)| {
        let choices = moves.chunk_by(|a, b| a.read == b.read).map(<[_]>::len).max().unwrap_or(1);
        let later = (2..=choices).map(|choice| format!("{name}:{choice}"));
        [name.to_string()].into_iter().chain(later).map(|wish| names.primed(&wish)).collect()
    };
    let marks = source.names.iter().zip(&leaving).map(marks).collect();
    Levels { source, leaving, marks }.build(budget)
}

struct Levels<'a> {
    source: &'a Plain,
    leaving: Vec<Vec<&'a PlainMove>>,
    /// For each state, its mark while its first choice is due, then its second, and so on.
    marks: Vec<Vec<SmolStr>>,
}

/// A number is one of the source's tapes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum State {
    Start,
    Frame,
    Home,
    Find(usize),
    Rewind(usize),
    Pad(usize),
    Copy(usize),
    Return(usize),
    Apply,
    Enter(StateId),
    Close(usize),
    Skip(usize),
    Erase(usize),
    Swap(usize),
    Level,
    Accept,
}

impl Design for Levels<'_> {
    type State = State;
    type Phase = Phase;
    const ENDS: Ends = Ends::TwoWay;

    fn source(&self) -> &Plain {
        self.source
    }

    fn start(&self) -> State {
        if self.source.accepting[self.source.start.index()] { State::Accept } else { State::Start }
    }

    fn is_accepting(state: &State) -> bool {
        *state == State::Accept
    }

    fn describe(&self, state: &State) -> (String, Phase) {
        let of = |name: &str, tape: usize| match self.source.tapes {
            1 => name.into(),
            _ => format!("{name}{}", tape + 1),
        };
        match *state {
            State::Start => ("start".into(), Phase::Start),
            State::Frame => ("frame".into(), Phase::Start),
            State::Home => ("home".into(), Phase::Start),
            State::Find(tape) => (of("find", tape), Phase::Find),
            State::Rewind(tape) => (of("rewind", tape), Phase::Copy),
            State::Pad(tape) => (of("pad", tape), Phase::Copy),
            State::Copy(tape) => (of("copy", tape), Phase::Copy),
            State::Return(tape) => (of("return", tape), Phase::Copy),
            State::Apply => ("apply".into(), Phase::Apply),
            State::Enter(to) => (format!("to·{}", self.marks[to.index()][0]), Phase::Apply),
            State::Close(tape) => (of("close", tape), Phase::Apply),
            State::Accept => ("accept".into(), Phase::Apply),
            State::Skip(tape) => (of("skip", tape), Phase::Discard),
            State::Erase(tape) => (of("erase", tape), Phase::Discard),
            State::Swap(tape) => (of("swap", tape), Phase::Swap),
            State::Level => ("level".into(), Phase::Swap),
        }
    }

    fn moves(&self, &state: &State) -> Vec<(Rule, State)> {
        let tapes = self.source.tapes;
        let old = |tape, head| on_tapes([(tape, head)]);
        let new = |tape, head| on_tapes([(tapes + tape, head)]);
        let both = |tape, old, new| on_tapes([(tape, old), (tapes + tape, new)]);
        // The same work on the next tape, or else what follows it.
        let then = |tape: usize, work: fn(usize) -> State, after| {
            if tape + 1 < tapes { work(tape + 1) } else { after }
        };
        let (used, edge, inside) = (none_of(&[BLANK]), [END, BLANK], none_of(&[END, BLANK]));
        let copied = |way| head([ANY.recalling("s"), ANY.recalling("m")], way);
        match state {
            State::Start => vec![(self.mark_heads(0, self.source.start, Right), State::Frame)],
            State::Frame => {
                let symbol = |tape| if tape == 0 { is(BLANK) } else { ANY };
                let end = |tape| (tape, head([symbol(tape), ANY.writing(END)], Left));
                let cell = old(0, head([none_of(&[BLANK]), ANY.writing(CELL)], Right));
                vec![(cell, state), (on_tapes((0..tapes).map(end)), State::Home)]
            }
            State::Home => vec![
                (old(0, marked(is(CELL), Left)), state),
                (old(0, marked(none_of(&[CELL]), Stay)), State::Find(0)),
            ],
            State::Find(tape) => {
                let found = old(tape, marked(none_of(&[CELL, END, BLANK]), Left));
                let mut moves = vec![
                    (old(tape, marked(one_of(&[CELL, END]), Right)), state),
                    (found, State::Rewind(tape)),
                ];
                if tape == 0 {
                    let back = (tapes..2 * tapes).map(|new| (new, head([ANY], Left)));
                    let level_is_over = [(0, marked(is(BLANK), Stay))].into_iter().chain(back);
                    moves.push((on_tapes(level_is_over), State::Swap(0)));
                }
                moves
            }
            State::Rewind(tape) => vec![
                (old(tape, marked(inside, Left)), state),
                (old(tape, marked(one_of(&edge), Right)), State::Pad(tape)),
            ],
            // A head in the first cell needs room to move left.
            State::Pad(tape) => {
                let room = marked(ANY.writing(CELL), Right);
                let rules = [
                    old(tape, marked(is(CELL), Stay)),
                    both(tape, marked(none_of(&[CELL]), Stay), room),
                ];
                rules.map(|rule| (rule, State::Copy(tape))).into()
            }
            State::Copy(tape) => {
                let original = head([ANY.storing("s"), none_of(&[END]).storing("m")], Right);
                vec![
                    (both(tape, original, copied(Right)), state),
                    (both(tape, marked(is(END), Left), head([ANY], Left)), State::Return(tape)),
                ]
            }
            State::Return(tape) => vec![
                (both(tape, marked(is(CELL), Left), head([ANY], Left)), state),
                (old(tape, marked(none_of(&[CELL]), Stay)), then(tape, State::Find, State::Apply)),
            ],
            State::Apply => self.apply(),
            State::Enter(to) => vec![(self.mark_heads(tapes, to, Right), State::Close(0))],
            State::Close(tape) => {
                let end = new(tape, marked(is(BLANK).writing(END), Right));
                let next = then(tape, State::Close, State::Find(0));
                vec![(new(tape, marked(used, Right)), state), (end, next)]
            }
            State::Skip(tape) => vec![
                (new(tape, marked(used, Right)), state),
                (new(tape, marked(is(BLANK), Left)), State::Erase(tape)),
            ],
            State::Erase(tape) => {
                let erase = new(tape, head([ANY.writing(BLANK), inside.writing(BLANK)], Left));
                let next = then(tape, State::Skip, State::Find(0));
                vec![(erase, state), (new(tape, marked(one_of(&edge), Right)), next)]
            }
            State::Swap(tape) => {
                let taken = [ANY.storing("s"), used.storing("m")].map(|track| track.writing(BLANK));
                let done = both(tape, marked(ANY.writing(BLANK), Right), marked(is(BLANK), Right));
                vec![
                    (both(tape, copied(Left), head(taken, Left)), state),
                    (done, then(tape, State::Swap, State::Level)),
                ]
            }
            State::Level => vec![(old(0, marked(used, Stay)), State::Find(0))],
            State::Accept => Vec::new(),
        }
    }
}

impl Levels<'_> {
    /// On the old tapes or the new, whichever start at `first`.
    fn mark_heads(&self, first: usize, state: StateId, direction: Direction) -> Rule {
        let mark = |tape| if tape == 0 { &self.marks[state.index()][0] } else { HEAD };
        let each = |tape| (first + tape, marked(ANY.writing(mark(tape)), direction));
        on_tapes((0..self.source.tapes).map(each))
    }

    /// Makes the choice that is due in the copy, and notes in the original which one is next.
    fn apply(&self) -> Vec<(Rule, State)> {
        let mut moves = Vec::new();
        for (from, leaving) in self.leaving.iter().enumerate() {
            let marks = &self.marks[from];
            for choices in leaving.chunk_by(|a, b| a.read == b.read) {
                for (choice, step) in choices.iter().enumerate() {
                    let next = marks[..choices.len()].get(choice + 1);
                    moves.push(self.imitate(step, &marks[choice], next));
                }
            }
            if !self.source.accepting[from] {
                let unread = self.unread(leaving, 0).into_iter();
                let stuck = |symbols| Rule { heads: original(symbols, &marks[0], None) };
                moves.extend(unread.map(|symbols| (stuck(symbols), State::Skip(0))));
            }
        }
        moves
    }

    fn imitate(&self, step: &PlainMove, due: &str, next: Option<&SmolStr>) -> (Rule, State) {
        let name = |glyph| self.source.symbols.name(glyph);
        let mut heads = original(step.read.iter().map(|&on| is(name(on))).collect(), due, next);
        if self.source.accepting[step.to.index()] {
            return (Rule { heads }, State::Accept);
        }
        for (tape, &write) in step.write.iter().enumerate() {
            let symbol = if write == step.read[tape] { ANY } else { ANY.writing(name(write)) };
            heads.push(head([symbol, ANY.writing(CELL)], step.directions[tape]));
        }
        (Rule { heads }, State::Enter(step.to))
    }

    /// Disjoint patterns for all that these sorted moves do not read, from this tape on.
    fn unread(&self, moves: &[&PlainMove], tape: usize) -> Vec<Vec<Track>> {
        if tape == self.source.tapes {
            return Vec::new();
        }
        let groups = moves.chunk_by(|a, b| a.read[tape] == b.read[tape]);
        let name = |group: &[&PlainMove]| self.source.symbols.name(group[0].read[tape]);
        let read: Vec<_> = groups.clone().map(name).collect();
        let mut patterns = Vec::new();
        if read.len() < self.source.symbols.names().len() {
            patterns.push(vec![ANY; self.source.tapes]);
            patterns[0][tape] = none_of(&read);
        }
        for group in groups {
            for mut pattern in self.unread(group, tape + 1) {
                pattern[tape] = is(name(group));
                patterns.push(pattern);
            }
        }
        patterns
    }
}

/// Reads the old tapes. Without a next choice the heads are unmarked, and so passed over.
fn original(symbols: Vec<Track>, due: &str, next: Option<&SmolStr>) -> Vec<Head> {
    let mark = |tape| match (tape, next) {
        (0, next) => is(due).writing(next.map_or(CELL, SmolStr::as_str)),
        (_, Some(_)) => ANY,
        (_, None) => ANY.writing(CELL),
    };
    symbols.into_iter().enumerate().map(|(tape, on)| head([on, mark(tape)], Stay)).collect()
}

fn marked(mark: Track, direction: Direction) -> Head {
    head([ANY, mark], direction)
}
