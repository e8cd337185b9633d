//! Breakpoints, and the player's rush to the next one or back from a subroutine.

use deltahat::document::turing::Place;
use deltahat::document::{Id, MachineKind};
use deltahat::operations::playback::turing::{TuringRun, Until};

use super::Model;

/// Between two slices of a rush, so that the page is drawn and can be paused.
const RUSH_MILLISECONDS: u32 = 10;

#[derive(Clone, Copy)]
pub enum Debugging {
    /// On the selected states.
    ToggleBreakpoint,
    ClearBreakpoints,
    ToBreakpoint,
    StepOver,
    StepOut,
    /// The next slice of a rush.
    Rush(Until),
}

impl Model {
    pub fn turing_run(&self) -> Option<&TuringRun> {
        self.run.as_ref()?.replay.turing()
    }

    /// For a state of the graph on the canvas.
    pub fn has_breakpoint(&self, id: Id) -> bool {
        self.breakpoints.contains(&self.place(id))
    }

    pub fn selection_has_breakpoints(&self) -> bool {
        self.editor.selected_states().all(|state| self.has_breakpoint(state.id))
    }

    pub fn is_at_breakpoint(&self) -> bool {
        self.turing_run()
            .is_some_and(|run| run.is_at_breakpoint(self.player.step, &self.breakpoints))
    }

    pub(super) fn allows_debugging(&self, action: Debugging) -> bool {
        let run = self.turing_run().filter(|_| self.player.step + 1 < self.step_count());
        match action {
            Debugging::ToggleBreakpoint => {
                self.document().body.kind() == Some(MachineKind::Turing)
                    && self.shows_canvas()
                    && self.editor.selected_states().next().is_some()
            }
            Debugging::ClearBreakpoints => !self.breakpoints.is_empty(),
            Debugging::ToBreakpoint => run.is_some() && !self.breakpoints.is_empty(),
            Debugging::StepOver => run.is_some(),
            Debugging::StepOut => run.is_some_and(|run| run.depth(self.player.step) > 0),
            Debugging::Rush(_) => self.player.is_playing(),
        }
    }

    pub(super) fn debug(&mut self, action: Debugging) {
        let depth = self.turing_run().map_or(0, |run| run.depth(self.player.step));
        match action {
            Debugging::ToggleBreakpoint => self.toggle_breakpoints(),
            Debugging::ClearBreakpoints => self.breakpoints.clear(),
            Debugging::ToBreakpoint => self.rush(Until::Breakpoint),
            Debugging::StepOver => self.rush(Until::Depth(depth)),
            Debugging::StepOut => self.rush(Until::Depth(depth - 1)),
            Debugging::Rush(until) => self.rush(until),
        }
    }

    fn place(&self, id: Id) -> Place {
        Place { subroutine: self.editor.subroutine().cloned(), id }
    }

    fn toggle_breakpoints(&mut self) {
        let were_set = self.selection_has_breakpoints();
        let places: Vec<Place> =
            self.editor.selected_states().map(|it| self.place(it.id)).collect();
        self.breakpoints.retain(|place| !places.contains(place));
        self.breakpoints.extend(places.into_iter().filter(|_| !were_set));
    }

    fn rush(&mut self, until: Until) {
        let Some(run) = self.turing_run() else { return };
        match run.rush(self.player.step, until, &self.breakpoints) {
            Ok(stop) => {
                self.pause_at(stop);
                self.follow_run();
            }
            Err(so_far) => {
                self.seek(so_far);
                self.repeat(Debugging::Rush(until).into(), RUSH_MILLISECONDS);
            }
        }
    }
}
