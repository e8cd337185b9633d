//! One moment of a run, and the step to the next. This file alone says what a move means.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::machine::{Lane, Write};
use super::{Acceptance, Direction, Ends, Glyph, MOST_CELLS, Machine, Mark, MoveId, Symbols, Tape};
use crate::base::{Error, Result, Verdict, counted, grouped};
use crate::finite::StateId;

/// All of a configuration but its tapes. A machine has finitely many.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Control {
    pub state: StateId,
    /// The states whose subroutines are running, the outermost first.
    pub callers: Vec<StateId>,
    /// What each of [`Machine::variables`] holds, or [`Glyph::NONE`].
    pub store: Vec<Glyph>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Configuration {
    pub control: Control,
    pub tapes: Vec<Tape>,
    /// Moves taken since the start. Calls and returns are free.
    pub steps: u64,
    /// The machine's, and then any others in the input.
    pub symbols: Arc<Symbols>,
}

/// Why there is no one next step.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stop {
    Accepting,
    Rejecting,
    NoMove,
    /// Several moves apply.
    Choice,
    /// A tape has [`MOST_CELLS`] cells.
    Full,
}

impl Stop {
    pub fn verdict(self, machine: &Machine) -> Verdict {
        match self {
            Self::Accepting => Verdict::Accept,
            Self::Rejecting => Verdict::Reject,
            Self::NoMove => Verdict::of(machine.acceptance == Acceptance::Halting),
            Self::Choice | Self::Full => Verdict::Undecided,
        }
    }
}

impl Control {
    pub fn start(machine: &Machine) -> Self {
        let store = vec![Glyph::NONE; machine.variables.len()];
        let mut control = Self { state: machine.start, callers: Vec::new(), store };
        control.enter(machine, machine.start);
        control
    }

    /// Goes on into the subroutine that `state` calls, unless it ends the run.
    #[inline]
    fn enter(&mut self, machine: &Machine, state: StateId) {
        self.state = state;
        while let Some(start) = machine.state(self.state).calls
            && machine.state(self.state).mark == Mark::None
        {
            self.callers.push(self.state);
            self.state = start;
        }
    }

    /// The moves that apply: those of the innermost running machine that has any.
    #[inline]
    pub(super) fn choices(
        &self,
        machine: &Machine,
        tapes: &[Tape],
    ) -> impl Iterator<Item = MoveId> {
        let applies = move |&id: &MoveId| {
            let scanned = tapes.iter().flat_map(Tape::scanned);
            let mut lanes = machine.get(id).action.lanes.iter().zip(scanned);
            lanes.all(|(lane, &glyph)| lane.reads(glyph, &self.store))
        };
        let is_live = machine.state(self.state).mark == Mark::None;
        let mut levels = self.callers.iter().chain([&self.state]).rev().filter(|_| is_live);
        let found = levels.find_map(|&state| {
            let mut moves = machine.leaving(state).filter(applies);
            Some(moves.next().map(|first| [first])?.into_iter().chain(moves))
        });
        found.into_iter().flatten()
    }

    /// Stores, writes and changes state, but leaves the heads where they are.
    #[inline]
    pub(super) fn carry_out(&mut self, machine: &Machine, id: MoveId, tapes: &mut [Tape]) {
        let step = machine.get(id);
        let lanes = &step.action.lanes;
        if !self.store.is_empty() {
            for (lane, &glyph) in lanes.iter().zip(tapes.iter().flat_map(Tape::scanned)) {
                lane.store.into_iter().for_each(|variable| self.store[variable] = glyph);
            }
        }
        for (lanes, tape) in lanes.chunks(machine.tracks).zip(tapes) {
            self.write(lanes, tape.scanned_mut(), machine.ends);
        }
        if step.from != self.state {
            let depth = self.callers.iter().position(|&caller| caller == step.from);
            self.callers.truncate(depth.unwrap_or_default());
        }
        self.enter(machine, step.to);
    }

    #[inline]
    fn write(&self, lanes: &[Lane], cell: &mut [Glyph], ends: Ends) {
        if ends.is_marker(cell[0]) {
            return;
        }
        for (lane, glyph) in lanes.iter().zip(cell) {
            let written = match lane.write {
                Write::Same => continue,
                Write::Symbol(symbol) => symbol,
                Write::Stored(variable) => self.store[variable],
            };
            if written != Glyph::NONE && !ends.is_marker(written) {
                *glyph = written;
            }
        }
    }
}

/// Where a head that is on `top` really goes.
#[inline]
pub(super) fn confined(direction: Direction, top: Glyph, ends: Ends) -> Direction {
    match direction {
        Direction::Left if ends.left_marker() == Some(top) => Direction::Stay,
        Direction::Right if ends.right_marker() == Some(top) => Direction::Stay,
        free => free,
    }
}

impl Configuration {
    /// With a word for each of the first tapes. A word may have symbols that no label names.
    pub fn start(machine: &Machine, words: &[Vec<SmolStr>]) -> Result<Self> {
        if words.len() > machine.tapes {
            let [words, tapes] = [counted(words.len(), "word"), counted(machine.tapes, "tape")];
            return Err(Error::invalid(format!("The input has {words}, for {tapes}.")));
        }
        let width = words.iter().map(Vec::len).max().unwrap_or(0);
        if width >= MOST_CELLS / machine.tracks {
            let most = grouped(MOST_CELLS / machine.tracks);
            return Err(Error::limit(format!("A tape has a limit of {most} cells.")));
        }
        let mut symbols = machine.symbols.clone();
        let mut glyph = |name: &SmolStr| match symbols.find(name) {
            Some(marker) if machine.ends.is_marker(marker) => {
                Err(Error::invalid(format!("{name} marks an end, and cannot be in a word.")))
            }
            Some(known) => Ok(known),
            None => Arc::make_mut(&mut symbols).add(name),
        };
        let mut tapes = Vec::new();
        for word in (0..machine.tapes).map(|tape| words.get(tape)) {
            let word: Vec<_> = word.into_iter().flatten().map(&mut glyph).collect::<Result<_>>()?;
            tapes.push(Tape::new(&word, width, machine.tracks, machine.ends));
        }
        Ok(Self { control: Control::start(machine), tapes, steps: 0, symbols })
    }

    /// The moves that apply. There are none in an accepting or a rejecting state.
    pub fn choices(&self, machine: &Machine) -> impl Iterator<Item = MoveId> {
        self.control.choices(machine, &self.tapes)
    }

    /// The one move that applies.
    #[inline]
    pub fn next(&self, machine: &Machine) -> Result<MoveId, Stop> {
        let mut choices = self.choices(machine);
        match (choices.next(), machine.state(self.control.state).mark) {
            (None, Mark::Accepting) => Err(Stop::Accepting),
            (None, Mark::Rejecting) => Err(Stop::Rejecting),
            (None, Mark::None) => Err(Stop::NoMove),
            _ if self.tapes.iter().any(Tape::is_full) => Err(Stop::Full),
            _ if !machine.is_deterministic() && choices.next().is_some() => Err(Stop::Choice),
            (Some(only), _) => Ok(only),
        }
    }

    /// Takes one of the [`Self::choices`].
    #[inline]
    pub fn take(&mut self, machine: &Machine, id: MoveId) {
        self.control.carry_out(machine, id, &mut self.tapes);
        for (tape, &direction) in self.tapes.iter_mut().zip(&machine.get(id).action.directions) {
            tape.shift(confined(direction, tape.scanned()[0], machine.ends), machine.ends);
        }
        self.steps += 1;
    }

    /// Takes the one move that applies, and says which it was.
    #[inline]
    pub fn step(&mut self, machine: &Machine) -> Result<MoveId, Stop> {
        self.next(machine).inspect(|&id| self.take(machine, id))
    }

    /// A tape without its markers and outer blanks. Spaces part the cells if any has a long name.
    pub fn text(&self, tape: usize, ends: Ends) -> String {
        let tape = &self.tapes[tape];
        let span = tape.span(|glyph| glyph != Glyph::BLANK && !ends.is_marker(glyph));
        let names = span.map(|at| self.symbols.cell_name(tape.cell(at)));
        let is_spaced = names.clone().any(|name| name.chars().nth(1).is_some());
        names.fold(String::new(), |text, name| {
            let gap = if is_spaced && !text.is_empty() { " " } else { "" };
            text + gap + &name
        })
    }

    /// How many cells all tapes have used.
    pub fn cells(&self) -> usize {
        self.tapes.iter().map(|tape| tape.used().len()).sum()
    }

    /// Equal for two configurations that differ only by a slide along a two-way tape.
    pub(super) fn key(&self, ends: Ends) -> Box<[u16]> {
        let halves = |number: usize| [number as u16, (number >> 16) as u16];
        let Control { state, callers, store } = &self.control;
        let mut key = vec![callers.len() as u16];
        key.extend(callers.iter().chain([state]).flat_map(|state| halves(state.index())));
        key.extend(store.iter().map(|glyph| glyph.0));
        for tape in &self.tapes {
            let written = tape.written();
            let origin = if ends == Ends::TwoWay { tape.head() } else { 0 };
            let places = [tape.head(), written.start, written.end];
            key.extend(places.into_iter().flat_map(|at| halves((at - origin) as usize)));
            key.extend(written.flat_map(|at| tape.cell(at)).map(|glyph| glyph.0));
        }
        key.into()
    }
}
