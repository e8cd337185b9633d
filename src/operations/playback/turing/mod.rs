//! The run of a Turing machine: its only one, a shortest accepting one, or else a deepest one.

pub(in crate::operations) mod configuration;
mod deck;
mod pursuit;
mod reel;
mod sentences;
mod space_time;
mod stops;
mod tree;

use std::cell::{OnceCell, Ref};
use std::sync::Arc;

use configuration::say_configuration;
use deck::{Deck, Moment};
pub use pursuit::{Allowance, Pursuit};
pub use reel::{Reel, Square};
pub use space_time::{Panel, SpaceTime};
pub use stops::Until;

use super::{Frame, Replay, TraceLine, Unstarted};
use crate::base::{Budget, Prose, Result, Verdict};
use crate::diagram::chart::Chart;
use crate::document::turing::{Place, TuringRunner};
use crate::document::{Graph, Id, Ran};
use crate::finite::StateId;
use crate::turing::recording::Recording;
use crate::turing::{Configuration, Machine, Outcome};

/// On each side of a head, in one line of the trace.
const TRACED_CELLS: usize = 16;

pub(super) fn replay(runner: Arc<TuringRunner>, word: &str, budget: &Budget) -> Box<dyn Replay> {
    match runner.start(&runner.read_word(word)) {
        Ok(start) => Box::new(TuringRun::new(runner, start, budget)),
        Err(error) => {
            let verdict = runner.run(&runner.read_word(word), budget).verdict;
            Box::new(Unstarted { verdict, why: error.to_string() })
        }
    }
}

/// Step n is the configuration after n moves.
pub struct TuringRun {
    runner: Arc<TuringRunner>,
    deck: Deck,
    allowance: Allowance,
    /// Steps that are played beyond the proof of a loop.
    encore: usize,
    conclusion: OnceCell<Prose>,
}

impl TuringRun {
    pub fn new(runner: Arc<TuringRunner>, start: Configuration, budget: &Budget) -> Self {
        let recording = Recording::new(&runner.machine, start, budget).into();
        Self::of(runner, recording, budget.into(), 0)
    }

    fn of(
        runner: Arc<TuringRunner>,
        recording: Arc<Recording>,
        allowance: Allowance,
        encore: usize,
    ) -> Self {
        Self { runner, deck: Deck::new(recording), allowance, encore, conclusion: OnceCell::new() }
    }

    pub fn runner(&self) -> &TuringRunner {
        &self.runner
    }

    /// As a list of test words has it.
    pub fn ran(&self) -> Ran {
        let Outcome { verdict, last, .. } = self.outcome();
        Ran {
            verdict: *verdict,
            output: Some(last.text(0, self.machine().ends)),
            steps: last.steps,
        }
    }

    fn machine(&self) -> &Machine {
        &self.runner.machine
    }

    fn outcome(&self) -> &Outcome {
        self.deck.recording.outcome()
    }

    fn last_step(&self) -> usize {
        self.outcome().last.steps as usize + self.encore
    }

    fn at(&self, step: usize) -> Ref<'_, Moment> {
        self.deck.at(self.machine(), step.min(self.last_step()) as u64)
    }

    /// The state that the last move led to. If it calls a subroutine, the run is already in that,
    /// but the caller is shown, so that every move can be seen.
    fn shown(&self, step: usize) -> StateId {
        let taken = self.at(step).taken.as_ref().map(|taken| taken.id);
        taken.map_or(self.machine().start, |id| self.machine().get(id).to)
    }

    fn place(&self, state: StateId) -> &Place {
        &self.runner.places[state.index()]
    }
}

impl Replay for TuringRun {
    fn verdict(&self) -> Verdict {
        self.outcome().verdict
    }

    fn step_count(&self) -> usize {
        self.last_step() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        Frame { sentence: self.sentence(step), tapes: Vec::new(), line: step }
    }

    fn lit(&self, graph: &Graph, step: usize) -> Vec<Id> {
        let arrow = self.taken(graph, step).map(|(arrow, _)| arrow);
        [self.place(self.shown(step)).id].into_iter().chain(arrow).collect()
    }

    fn taken(&self, graph: &Graph, step: usize) -> Option<(Id, usize)> {
        let (machine, id) = (self.machine(), self.at(step).taken.as_ref()?.id);
        let (from, to) = (machine.get(id).from, machine.get(id).to);
        let arrow = graph.arrow_between(self.place(from).id, self.place(to).id)?;
        let mut listed = machine.leaving(from).filter(|&other| machine.get(other).to == to);
        Some((arrow.id, listed.position(|other| other == id)?))
    }

    fn subroutine(&self, step: usize) -> Option<&str> {
        self.place(self.shown(step)).subroutine.as_deref()
    }

    fn trace_heading(&self) -> (&'static str, usize) {
        ("each configuration", self.step_count())
    }

    fn trace_line(&self, step: usize) -> Option<TraceLine> {
        let turnstile = if step == 0 { Prose::default() } else { Prose::formula("⊢ ") };
        let said = || say_configuration(self.machine(), self.at(step).now(), TRACED_CELLS);
        (step <= self.last_step()).then(|| TraceLine { equation: turnstile.then(said()), step })
    }

    fn turing(&self) -> Option<&TuringRun> {
        Some(self)
    }

    fn chart_name(&self) -> Option<&'static str> {
        (!self.machine().is_deterministic()).then_some("Run tree")
    }

    fn chart(&self) -> Option<Result<Chart>> {
        self.chart_name().map(|_| Ok(self.tree_of_configurations()))
    }
}
