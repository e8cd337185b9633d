//! Where a run is. Stacks share their lower parts, so a move costs only what it pops and pushes.

use rustc_hash::FxHashMap;

use super::{MOST_STACKS, Move, Path, Program};
use crate::base::{Input, Symbol};
use crate::finite::StateId;

/// Two that come from the same [`Stacks`] are equal if their stacks hold the same.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Configuration {
    pub state: StateId,
    /// Symbols of the input that are behind it.
    pub read: usize,
    tops: [Top; MOST_STACKS],
}

/// A cell, by its place in [`Stacks::cells`].
type Top = Option<u32>;

struct Cell {
    symbol: Symbol,
    below: Top,
    height: u32,
}

/// Every stack that has come up, each kept once.
#[derive(Default)]
pub struct Stacks {
    cells: Vec<Cell>,
    cell_at: FxHashMap<(Symbol, Top), u32>,
}

impl Stacks {
    pub fn start(&mut self, program: &Program, state: StateId) -> Configuration {
        let bottom = program.bottom.and_then(|symbol| self.push(None, symbol));
        let tops = std::array::from_fn(|stack| bottom.filter(|_| stack < program.stack_count));
        Configuration { state, read: 0, tops }
    }

    /// Where a move leads, if it can be taken.
    pub fn after(
        &mut self,
        from: Configuration,
        step: &Move<Symbol>,
        word: &[Input],
    ) -> Option<Configuration> {
        let mut tops = self.popped(from, step).filter(|_| step.can_read(&word[from.read..]))?;
        for (top, action) in tops.iter_mut().zip(&step.actions) {
            *top = action.push.iter().rfold(*top, |top, &symbol| self.push(top, symbol));
        }
        Some(Configuration { state: step.to, read: from.read + step.read.len(), tops })
    }

    /// The configurations of a run, unless their stacks take more than `most_cells`.
    pub fn follow(
        &mut self,
        program: &Program,
        path: &Path,
        word: &[Input],
        most_cells: usize,
    ) -> Option<Vec<Configuration>> {
        let mut all = vec![self.start(program, path.start)];
        for &step in &path.moves {
            let next = self.after(all[all.len() - 1], &program.moves[step], word);
            all.push(next.filter(|_| self.len() <= most_cells)?);
        }
        Some(all)
    }

    pub fn can_take(&self, from: Configuration, step: &Move<Symbol>, word: &[Input]) -> bool {
        step.can_read(&word[from.read..]) && self.popped(from, step).is_some()
    }

    pub fn accepts(&self, program: &Program, at: Configuration, word: &[Input]) -> bool {
        at.read == word.len() && program.accepts(at.state, at.is_empty())
    }

    /// From the top down.
    pub fn symbols(&self, at: Configuration, stack: usize) -> impl Iterator<Item = Symbol> {
        let cell = |top: Top| top.map(|index| &self.cells[index as usize]);
        std::iter::successors(cell(at.tops[stack]), move |above| cell(above.below))
            .map(|c| c.symbol)
    }

    pub fn height(&self, at: Configuration, stack: usize) -> usize {
        at.tops[stack].map_or(0, |index| self.cells[index as usize].height as usize)
    }

    pub(super) fn len(&self) -> usize {
        self.cells.len()
    }

    fn popped(&self, from: Configuration, step: &Move<Symbol>) -> Option<[Top; MOST_STACKS]> {
        let mut tops = from.tops;
        for (top, action) in tops.iter_mut().zip(&step.actions) {
            if action.needs_empty && top.is_some() {
                return None;
            }
            for &symbol in &action.pop {
                *top = Some(&self.cells[(*top)? as usize]).filter(|c| c.symbol == symbol)?.below;
            }
        }
        Some(tops)
    }

    fn push(&mut self, below: Top, symbol: Symbol) -> Top {
        Some(*self.cell_at.entry((symbol, below)).or_insert_with(|| {
            let height = 1 + below.map_or(0, |index| self.cells[index as usize].height);
            self.cells.push(Cell { symbol, below, height });
            self.cells.len() as u32 - 1
        }))
    }
}

impl Configuration {
    /// Whether every stack is.
    pub fn is_empty(self) -> bool {
        self.tops.iter().all(Option::is_none)
    }
}
