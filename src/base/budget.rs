use super::{Error, Result, grouped, limits};

/// How much an algorithm may spend, and whom it tells how far it has come.
#[derive(Clone, Copy)]
pub struct Budget<'a> {
    /// States in a machine that is being built.
    pub max_states: usize,
    /// Steps in one run. A step of a finite automaton is one active state reading one symbol.
    pub max_steps: u64,
    /// Hears the number of states built so far, now and then.
    pub progress: Option<&'a dyn Fn(usize)>,
}

impl Budget<'_> {
    /// For the command line and the library.
    pub const NATIVE: Self = Self { max_states: 3_000_000, max_steps: 500_000_000, progress: None };
    /// For the worker. The page must be able to take in whatever the worker builds.
    pub const WORKER: Self = Self { max_states: 300_000, ..Self::NATIVE };
    /// For what the page works out between two keystrokes.
    pub const INSTANT: Self = Self { max_states: 100_000, max_steps: 4_000_000, progress: None };

    /// Call once for each new state.
    #[inline]
    pub fn check_states(&self, count: usize) -> Result<()> {
        if count > self.max_states {
            return Err(self.too_many_states());
        }
        if count.is_multiple_of(4096)
            && let Some(report) = self.progress
        {
            report(count);
        }
        Ok(())
    }

    #[inline]
    pub fn check_steps(&self, steps: u64) -> Result<()> {
        if steps > self.max_steps { Err(self.too_many_steps()) } else { Ok(()) }
    }

    #[cold]
    pub(crate) fn too_many_steps(&self) -> Error {
        let most = grouped(usize::try_from(self.max_steps).unwrap_or(usize::MAX));
        Error::limit(format!("This needs more than the limit of {most} steps."))
    }

    /// Few states can still fill the memory, when the alphabet or the subsets are large.
    #[inline]
    pub fn check_cells(&self, cells: usize) -> Result<()> {
        let most = self.max_states.saturating_mul(48).max(1 << 24);
        if cells > most {
            return Err(Error::over_budget(format!(
                "This needs more than the limit of {} table entries.",
                grouped(most)
            )));
        }
        Ok(())
    }

    /// For a machine whose moves can far outnumber its states.
    pub fn check_moves(&self, moves: usize) -> Result<()> {
        let most = self.max_states.saturating_mul(10).clamp(100_000, limits::MOVES);
        if moves > most {
            let refuse = if most < limits::MOVES { Error::over_budget } else { Error::limit };
            return Err(refuse(format!(
                "This needs more than the limit of {} moves.",
                grouped(most)
            )));
        }
        Ok(())
    }

    #[cold]
    fn too_many_states(&self) -> Error {
        let most = grouped(self.max_states);
        Error::over_budget(format!("This needs more than the limit of {most} states."))
    }
}
