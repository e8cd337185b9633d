//! A run that is too long for a glance. A worker takes it further, while the player shows its start.

use std::rc::Rc;

use deltahat::base::Verdict;
use deltahat::operations::Query;
use deltahat::operations::playback::turing::{Pursuit, TuringRun};

use super::{Analysis, Debugging, Lane, Model, Playing, Run, Tone};
use crate::browser::worker::News;
use crate::shared::Shared;

#[derive(Clone, Copy)]
pub enum Pursuing {
    /// With more steps for a run that is undecided, or that loops.
    GoOn,
    Cancel,
}

impl Model {
    /// The steps that the worker has taken, if it is at work.
    pub fn pursued_steps(&self) -> Option<usize> {
        self.run.as_ref()?.pursued_steps
    }

    pub(super) fn allows_pursuing(&self, action: Pursuing) -> bool {
        let can_go_on = |run: &TuringRun| run.has_encore() || run.next_allowance().is_some();
        match action {
            Pursuing::GoOn => {
                self.pursued_steps().is_none() && self.turing_run().is_some_and(can_go_on)
            }
            Pursuing::Cancel => self.pursued_steps().is_some(),
        }
    }

    pub(super) fn pursue(&mut self, action: Pursuing) {
        match action {
            Pursuing::GoOn if self.extend_loop() => {
                self.play(Playing::Forward);
                self.start_timer();
            }
            Pursuing::GoOn => self.start_pursuit(),
            Pursuing::Cancel => self.run.iter_mut().for_each(|run| run.pursued_steps = None),
        }
    }

    /// Whether the run is a loop, which now has more steps to play.
    pub(super) fn extend_loop(&mut self) -> bool {
        let longer = self.turing_run().and_then(TuringRun::with_encore);
        longer.map(|longer| self.replace_replay(longer)).is_some()
    }

    pub(super) fn start_pursuit(&mut self) {
        let pursuit = self.turing_run().and_then(|run| run.pursuit(&self.document().body));
        if let Some((pursuit, run)) = pursuit.zip(self.run.as_mut()) {
            run.pursued_steps = Some(run.replay.step_count() - 1);
            self.worker(Lane::Run).start(pursuit.job());
        }
    }

    /// The worker stops with the run, however that is closed.
    pub(super) fn drop_idle_pursuit(&mut self) {
        if self.pursued_steps().is_none() {
            self.worker(Lane::Run).retire();
        }
    }

    pub(super) fn hear_of_pursuit(&mut self, news: News) {
        let Some(run) = self.run.as_mut().filter(|run| run.pursued_steps.is_some()) else { return };
        let answer = match news {
            News::Progress(steps) => return run.pursued_steps = Some(steps),
            News::Done(answer) => answer,
        };
        run.pursued_steps = None;
        let reply = answer.and_then(|it| Pursuit::reply(it).map_err(|error| error.to_string()));
        match reply.map(|reply| self.turing_run().map(|run| run.pursued(reply))) {
            Ok(longer) => longer.into_iter().for_each(|longer| self.take_up(longer)),
            Err(why) => self.notices.post(Tone::Error, why, None),
        }
    }

    /// The list of words has a smaller budget, so it learns from the player.
    pub(super) fn share_verdict(&mut self) {
        let (Some(run), Some(turing)) = (&self.run, self.turing_run()) else { return };
        let Analysis { document, compiled, runs } = &*self.analysis;
        let index = document.words.iter().position(|word| word.text == run.word);
        let is_news = |&index: &usize| {
            runs[index].verdict == Verdict::Undecided && run.replay.verdict() != Verdict::Undecided
        };
        if let Some(index) = index.filter(is_news) {
            let (document, compiled, mut runs) = (document.clone(), compiled.clone(), runs.clone());
            runs[index] = turing.ran();
            self.analysis = Shared::new(Analysis { document, compiled, runs });
        }
    }

    /// Whoever waits at the end is taken to the new end, or to a breakpoint on the way.
    fn take_up(&mut self, longer: TuringRun) {
        let was_at_the_end = self.player.step + 1 == self.step_count();
        self.replace_replay(longer);
        let skips = was_at_the_end && self.breakpoints.is_empty();
        self.seek(if skips { usize::MAX } else { self.player.step });
        if was_at_the_end && !skips {
            self.debug(Debugging::ToBreakpoint);
        }
        self.follow_run();
    }

    fn replace_replay(&mut self, replay: TuringRun) {
        self.run = self.run.take().map(|run| Run::of(run.word, Rc::new(replay)));
    }
}
