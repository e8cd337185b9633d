//! The one player. It steps through a worked solution if one is on show, and else through a run.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use deltahat::base::Result;
use deltahat::diagram::Scene;
use deltahat::diagram::chart::Chart;
use deltahat::document::{Graph, Id, Runnable};
use deltahat::operations::TreeFigure;
use deltahat::operations::playback::turing::{SpaceTime, TuringRun};
use deltahat::operations::playback::{Frame, Replay, Stack};
use gloo::timers::callback::Interval;

use super::{Action, Compiled, Model};
use crate::shared::Shared;

const STEP_MILLISECONDS: f64 = 1_100.0;

#[derive(Clone)]
pub enum Playing {
    Word(String),
    /// Play or pause. With nothing loaded, plays the sample text or the first test word.
    Toggle,
    First,
    Back,
    Forward,
    Last,
    Seek(usize),
    Tick,
    Speed(f64),
    Reveal(Detail),
    Stop,
}

/// A second view of a run, under the diagram.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Trace,
    Tree,
    SpaceTime,
}

pub struct Player {
    pub step: usize,
    pub speed: f64,
    pub detail: Option<Detail>,
    /// Present while playing.
    timer: Option<Interval>,
}

pub struct Run {
    pub word: String,
    pub replay: Rc<dyn Replay>,
    /// Present while a worker takes the run further.
    pub(super) pursued_steps: Option<usize>,
    space_time: OnceCell<Option<Shared<SpaceTime>>>,
    tree: OnceCell<Option<Result<Tree>>>,
    chart: OnceCell<Option<Result<Shared<Chart>>>>,
}

/// The tree of runs, and the parts of one accepting run.
pub type Tree = (Shared<Scene>, BTreeSet<Id>);

impl Default for Player {
    fn default() -> Self {
        Self { step: 0, speed: 1.0, detail: None, timer: None }
    }
}

impl Player {
    pub fn is_playing(&self) -> bool {
        self.timer.is_some()
    }

    pub(super) fn rewound(&self) -> Self {
        Self { step: 0, timer: None, ..*self }
    }
}

impl Run {
    fn new(compiled: &Compiled, word: String) -> Option<Self> {
        compiled.replay(&word).map(|replay| Self::of(word, replay))
    }

    pub(super) fn of(word: String, replay: Rc<dyn Replay>) -> Self {
        let (space_time, tree, chart) = Default::default();
        Self { word, replay, pursued_steps: None, space_time, tree, chart }
    }

    pub fn space_time(&self) -> Option<&Shared<SpaceTime>> {
        let draw = || Some(Shared::new(self.replay.turing()?.space_time()));
        self.space_time.get_or_init(draw).as_ref()
    }

    /// What [`Detail::Tree`] shows of this run, if anything.
    pub fn tree_name(&self) -> Option<&'static str> {
        self.replay.chart_name().or(self.replay.has_tree().then_some("Run tree"))
    }

    pub fn chart(&self) -> Option<&Result<Shared<Chart>>> {
        self.chart.get_or_init(|| Some(self.replay.chart()?.map(Shared::new))).as_ref()
    }

    pub fn tree(&self) -> Option<&Result<Tree>> {
        let draw = |tree: TreeFigure| {
            (Shared::new(Scene::new(&tree.graph)), tree.accepting_run.into_iter().collect())
        };
        self.tree.get_or_init(|| Some(self.replay.tree()?.map(draw))).as_ref()
    }
}

impl Model {
    /// Zero when nothing is loaded.
    pub fn step_count(&self) -> usize {
        match (&self.worked, &self.run) {
            (Some(worked), _) => worked.working.steps.len(),
            (None, Some(run)) => run.replay.step_count(),
            (None, None) => 0,
        }
    }

    /// Whether the document is of a kind that runs on words or on a text.
    pub fn has_runs(&self) -> bool {
        self.document().body.takes_words() || self.document().body.has_sample()
    }

    pub fn frame(&self) -> Option<Frame> {
        self.run.as_ref().map(|run| run.replay.frame(self.player.step))
    }

    /// The states and arrows that the run is at, in the diagram or in an expression's preview.
    pub fn lit(&self) -> BTreeSet<Id> {
        let lit = self.run_on_show().map(|(run, graph)| run.replay.lit(graph, self.player.step));
        lit.into_iter().flatten().collect()
    }

    /// The arrow of the move that the run has just taken, and its place on the label.
    pub fn taken(&self) -> Option<(Id, usize)> {
        self.run_on_show().and_then(|(run, graph)| run.replay.taken(graph, self.player.step))
    }

    pub fn stacks(&self) -> Vec<Stack> {
        self.run.as_ref().map(|run| run.replay.stacks(self.player.step)).unwrap_or_default()
    }

    /// The run and the graph that it is in, unless the canvas shows another.
    fn run_on_show(&self) -> Option<(&Run, &Graph)> {
        let shown = self.editor.subroutine().map(|name| name.as_str());
        let run =
            self.run.as_ref().filter(|run| run.replay.subroutine(self.player.step) == shown)?;
        let preview = self.preview.as_ref().and_then(|p| p.graph_of(&self.document().body));
        Some((run, self.editor.drawn().map(|drawn| drawn.graph).or(preview)?))
    }

    pub(super) fn allows_playing(&self, action: &Playing) -> bool {
        let can_run = self.has_runs() && self.analysis.compiled.obstacle().is_none();
        match action {
            Playing::Word(_) => can_run,
            Playing::Toggle | Playing::Forward | Playing::Last if self.awaits_sample() => can_run,
            Playing::Toggle => {
                self.step_count() > 0 || (can_run && !self.document().words.is_empty())
            }
            Playing::First | Playing::Back => self.player.step > 0,
            Playing::Forward if self.turing_run().is_some_and(TuringRun::has_encore) => true,
            Playing::Forward | Playing::Last => self.player.step + 1 < self.step_count(),
            Playing::Seek(_) | Playing::Tick | Playing::Speed(_) => true,
            Playing::Reveal(Detail::Trace) | Playing::Stop => self.run.is_some(),
            Playing::Reveal(Detail::SpaceTime) => self.turing_run().is_some(),
            Playing::Reveal(Detail::Tree) => {
                self.run.as_ref().is_some_and(|run| run.tree_name().is_some())
            }
        }
    }

    pub(super) fn play(&mut self, action: Playing) {
        let is_fresh = self.awaits_sample() && !matches!(action, Playing::Tick | Playing::Speed(_));
        if is_fresh {
            self.run = Run::new(&self.analysis.compiled, String::new());
        }
        if matches!(action, Playing::Forward) && self.player.step + 1 == self.step_count() {
            self.extend_loop();
        }
        let (step, last) = (self.player.step, self.step_count().saturating_sub(1));
        match action {
            Playing::Toggle if is_fresh => self.start_timer(),
            Playing::Forward if is_fresh => self.pause_at(0),
            Playing::Word(word) => self.play_word(word),
            Playing::Toggle if self.step_count() == 0 => {
                self.play_word(self.document().words[0].text.clone());
            }
            Playing::Toggle if self.player.is_playing() => self.player.timer = None,
            Playing::Toggle => {
                self.seek(if step == last { 0 } else { step + 1 });
                self.start_timer();
                self.heed_breakpoint();
            }
            Playing::First => self.pause_at(0),
            Playing::Back => self.pause_at(step - 1),
            Playing::Forward => self.pause_at(step + 1),
            Playing::Last => self.pause_at(last),
            Playing::Seek(step) => self.pause_at(step),
            Playing::Tick => {
                self.seek(step + 1);
                self.heed_breakpoint();
            }
            Playing::Speed(speed) => {
                self.player.speed = speed;
                if self.player.is_playing() {
                    self.start_timer();
                }
            }
            Playing::Reveal(detail) => {
                self.player.detail = Some(detail).filter(|_| self.player.detail != Some(detail));
            }
            Playing::Stop => (self.run, self.player) = (None, self.player.rewound()),
        }
        self.follow_run();
    }

    /// Puts the subroutine that the run is in on the canvas.
    pub(super) fn follow_run(&mut self) {
        if let Some(run) = self.run.as_ref().filter(|_| self.worked.is_none()) {
            self.editor.show(run.replay.subroutine(self.player.step));
        }
    }

    pub(super) fn seek(&mut self, step: usize) {
        let last = self.step_count().saturating_sub(1);
        self.player.step = step.min(last);
        if step >= last {
            self.player.timer = None;
        }
    }

    /// Runs the same word on the machine as it is now.
    pub(super) fn renew_run(&mut self) {
        // A long run need not start again because a state was moved.
        if let Ok(Runnable::Turing(runner)) = &self.analysis.compiled.runnable
            && self.turing_run().is_some_and(|run| run.runner() == &**runner)
        {
            return;
        }
        // The part of a sample that the player has not reached is unmarked, which would hinder typing.
        let run = self.run.take().filter(|_| self.analysis.compiled.sample.is_none());
        self.run = run.and_then(|run| Run::new(&self.analysis.compiled, run.word));
        self.seek(self.player.step);
        self.start_pursuit();
    }

    /// A sample text is loaded by the first use of the player.
    fn awaits_sample(&self) -> bool {
        self.step_count() == 0 && self.analysis.compiled.sample.is_some()
    }

    fn play_word(&mut self, word: String) {
        // The arrow keys would move the selection, where now they should step.
        self.editor.select([]);
        self.run = Run::new(&self.analysis.compiled, word);
        (self.worked, self.player) = (None, self.player.rewound());
        self.start_timer();
        self.start_pursuit();
    }

    fn heed_breakpoint(&mut self) {
        if self.is_at_breakpoint() {
            self.player.timer = None;
        }
    }

    pub(super) fn pause_at(&mut self, step: usize) {
        self.player.timer = None;
        self.seek(step);
    }

    pub(super) fn start_timer(&mut self) {
        self.repeat(Playing::Tick.into(), (STEP_MILLISECONDS / self.player.speed) as u32);
    }

    /// Until the player is paused, or has come to the end.
    pub(super) fn repeat(&mut self, action: Action, milliseconds: u32) {
        let sender = self.sender.clone();
        let tick = move || sender.send(action.clone());
        let has_more = self.player.step + 1 < self.step_count();
        self.player.timer = has_more.then(|| Interval::new(milliseconds, tick));
    }
}
