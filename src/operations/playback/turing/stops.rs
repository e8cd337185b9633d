//! Where the player stops: at a breakpoint, or back from a subroutine.

use std::iter::successors;

use super::TuringRun;
use crate::document::turing::Place;
use crate::finite::StateId;
use crate::turing::{Control, Mark, MoveId};

/// Steps that one call of [`TuringRun::rush`] looks at, for each track of each tape.
const SLICE: usize = 400_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Until {
    Breakpoint,
    /// Or until a move is taken within at most this many calls.
    Depth(usize),
}

/// The calls that are running around a move that led to `state`.
fn depth(control: &Control, state: StateId) -> usize {
    control.callers.iter().take_while(|&&caller| caller != state).count()
}

impl TuringRun {
    /// The calls that are running around the graph on show.
    pub fn depth(&self, step: usize) -> usize {
        let shown = self.shown(step);
        depth(&self.at(step).now().control, shown)
    }

    pub fn is_at_breakpoint(&self, step: usize, breakpoints: &[Place]) -> bool {
        let taken = self.at(step).taken.as_ref().map(|taken| taken.id);
        let breaks = |state| breakpoints.contains(self.place(state));
        taken.is_some_and(|id| self.entered(id).any(breaks))
    }

    /// The first step after `from` at which to stop. The error is as far as it has looked.
    pub fn rush(&self, from: usize, until: Until, breakpoints: &[Place]) -> Result<usize, usize> {
        let (machine, last) = (self.machine(), self.last_step());
        let breaks: Vec<bool> =
            self.runner.places.iter().map(|it| breakpoints.contains(it)).collect();
        let end = last.min(from + SLICE / (machine.tapes * machine.tracks));
        let mut cursor = self.at(from).cursor.clone();
        let stop = (from + 1..=end).find(|_| {
            let Some(id) = self.deck.recording.step(machine, &mut cursor) else { return true };
            let is_back = |most| depth(&cursor.now().control, machine.get(id).to) <= most;
            self.entered(id).any(|state| breaks[state.index()])
                || matches!(until, Until::Depth(most) if is_back(most))
        });
        stop.or((end == last).then_some(last)).ok_or(end)
    }

    /// A state that calls a subroutine, its start, and so on inwards.
    pub(super) fn calls_from(&self, state: StateId) -> impl Iterator<Item = StateId> {
        successors(Some(state), |&state| {
            let state = self.machine().state(state);
            state.calls.filter(|_| state.mark == Mark::None)
        })
    }

    /// A state's own loop does not enter it, or a sweep would stop on every cell.
    fn entered(&self, id: MoveId) -> impl Iterator<Item = StateId> {
        let taken = self.machine().get(id);
        self.calls_from(taken.to).skip(usize::from(taken.from == taken.to))
    }
}
