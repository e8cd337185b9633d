//! Unfolds any machine into a [`Plain`] one that takes the same steps.
//!
//! A state is a reachable [`Control`], and a symbol is a cell with all its tracks. Each state is
//! tried on every symbol that a tape can come to hold, so the time is O(|Q|·|Γ|ᵏ) for k tapes,
//! for each round that finds new symbols.

use rustc_hash::FxHashMap;

use super::configuration::confined;
use super::{Acceptance, Control, Direction, Ends, Glyph, Machine, Mark, MoveId};
use super::{Plain, PlainMove, Symbols, Tape};
use crate::base::{Alphabet, Budget, Result, primed};
use crate::finite::StateId;

impl Machine {
    /// It agrees with this machine on words over `input`, on any tapes. No move leaves an
    /// accepting state, changes a marker or passes one. To accept by halting takes one more step.
    pub fn unfold(&self, input: &Alphabet, budget: &Budget) -> Result<Plain> {
        let mut unfolding = Unfolding {
            machine: self,
            names: (*self.symbols).clone(),
            plain: Plain::new(self.tapes, self.ends)?,
            cells: Vec::new(),
            glyphs: FxHashMap::default(),
            controls: Vec::new(),
            states: FxHashMap::default(),
            halted: None,
        };
        for glyph in unfolding.plain.symbols.glyphs() {
            unfolding.add_cell(self.cell_of(glyph), glyph);
        }
        for name in input.names() {
            let cell = self.cell_of(unfolding.names.add(name)?);
            let glyph = unfolding.symbol(&cell)?;
            unfolding.plain.input.push(glyph);
        }
        unfolding.state(Control::start(self));
        while unfolding.round(budget)? {}
        unfolding.plain.moves.sort_unstable();
        unfolding.plain.moves.dedup();
        Ok(unfolding.plain)
    }

    fn cell_of(&self, top: Glyph) -> Vec<Glyph> {
        (0..self.tracks).map(|track| if track == 0 { top } else { Glyph::BLANK }).collect()
    }
}

struct Unfolding<'a> {
    machine: &'a Machine,
    /// The machine's symbols and the input's.
    names: Symbols,
    plain: Plain,
    /// For each plain symbol, a tape of that one cell.
    cells: Vec<Tape>,
    glyphs: FxHashMap<Vec<Glyph>, Glyph>,
    controls: Vec<(Control, StateId)>,
    states: FxHashMap<Control, StateId>,
    halted: Option<StateId>,
}

impl Unfolding<'_> {
    /// Makes all moves anew. Says whether they write symbols that they do not yet read.
    fn round(&mut self, budget: &Budget) -> Result<bool> {
        self.plain.moves.clear();
        let known = self.cells.len();
        let tuples = known.saturating_pow(self.machine.tapes as u32);
        let mut next = 0;
        while let Some((control, from)) = self.controls.get(next).cloned() {
            next += 1;
            budget.check_states(next)?;
            budget.check_cells(tuples.saturating_mul(next))?;
            if self.machine.state(control.state).mark != Mark::None {
                continue;
            }
            for tuple in 0..tuples {
                let digit = |tape| Glyph((tuple / known.pow(tape as u32) % known) as u16);
                self.add_moves(&control, from, (0..self.machine.tapes).map(digit).collect())?;
                budget.check_moves(self.plain.moves.len())?;
            }
        }
        Ok(self.cells.len() > known)
    }

    fn add_moves(&mut self, control: &Control, from: StateId, read: Vec<Glyph>) -> Result<()> {
        let machine = self.machine;
        let scanned: Vec<Tape> = read.iter().map(|cell| self.cells[cell.index()].clone()).collect();
        let choices: Vec<MoveId> = control.choices(machine, &scanned).collect();
        for &id in &choices {
            let (mut next, mut tapes) = (control.clone(), scanned.clone());
            next.carry_out(machine, id, &mut tapes);
            let write =
                tapes.iter().map(|tape| self.symbol(tape.scanned())).collect::<Result<_>>()?;
            let directions = machine.get(id).action.directions.iter().zip(&read);
            let directions =
                directions.map(|(&way, &on)| confined(way, on, machine.ends)).collect();
            let to = self.state(next);
            self.plain.moves.push(PlainMove { from, read: read.clone(), to, write, directions });
        }
        if choices.is_empty() && machine.acceptance == Acceptance::Halting {
            let to = *self.halted.get_or_insert_with(|| self.plain.add_state("halt", true));
            let directions = vec![Direction::Stay; machine.tapes];
            self.plain.moves.push(PlainMove { from, write: read.clone(), read, to, directions });
        }
        Ok(())
    }

    fn symbol(&mut self, cell: &[Glyph]) -> Result<Glyph> {
        if let Some(&known) = self.glyphs.get(cell) {
            return Ok(known);
        }
        let wish = self.names.cell_name(cell).to_string();
        let name = primed(&wish, |name| self.plain.symbols.find(name).is_some());
        let glyph = self.plain.symbols.add(&name)?;
        self.add_cell(cell.to_vec(), glyph);
        Ok(glyph)
    }

    fn add_cell(&mut self, cell: Vec<Glyph>, glyph: Glyph) {
        let mut tape = Tape::new(&[], 0, cell.len(), Ends::TwoWay);
        tape.scanned_mut().copy_from_slice(&cell);
        self.cells.push(tape);
        self.glyphs.insert(cell, glyph);
    }

    /// Named like `copy.q1[a]`, for a call and a stored symbol.
    fn state(&mut self, control: Control) -> StateId {
        if let Some(&known) = self.states.get(&control) {
            return known;
        }
        let machine = self.machine;
        let path = control.callers.iter().chain([&control.state]);
        let path: Vec<&str> = path.map(|&state| machine.state(state).name.as_str()).collect();
        let mut name = path.join(".");
        if control.store.iter().any(|&held| held != Glyph::NONE) {
            let held = |&held| if held == Glyph::NONE { "–" } else { self.names.name(held) };
            name += &format!("[{}]", control.store.iter().map(held).collect::<Vec<_>>().join(","));
        }
        let state =
            self.plain.add_state(name, machine.state(control.state).mark == Mark::Accepting);
        self.states.insert(control.clone(), state);
        self.controls.push((control, state));
        state
    }
}
