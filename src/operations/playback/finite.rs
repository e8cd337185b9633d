//! The run of a finite automaton.

use std::sync::Arc;

use super::{Frame, Replay, Tape, TraceLine, applied, undecided};
use crate::base::{Budget, Input, Prose, Result, Verdict, prose};
use crate::document::{Graph, Id, Machine};
use crate::finite::run::{Action, Runner, Step};
use crate::finite::{Move, StateId};
use crate::operations::TreeFigure;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Playback {
    pub input: Vec<Input>,
    pub verdict: Verdict,
    steps: Vec<Step>,
    /// A DFA is in one state, not in a set of one.
    deterministic: bool,
    max_steps: u64,
}

/// Where the run is at one step.
pub struct Moment<'a> {
    pub sentence: Prose,
    /// Symbols read so far.
    pub position: usize,
    /// Whether this step read the last of those.
    pub reading: bool,
    pub active: &'a [StateId],
    pub taken: &'a [Move],
}

impl Playback {
    pub fn new(machine: &Machine, word: &str, budget: &Budget) -> Self {
        let input = machine.nfa.alphabet().read_word(word);
        let mut steps = Vec::new();
        let verdict = Runner::new(&machine.nfa).run(&input, budget, &mut steps);
        let deterministic = machine.nfa.nondeterminism().is_none();
        Self { input, verdict, steps, deterministic, max_steps: budget.max_steps }
    }

    /// The last step gives the verdict.
    pub fn step_count(&self) -> usize {
        self.steps.len() + 1
    }

    pub fn is_deterministic(&self) -> bool {
        self.deterministic
    }

    pub fn moment(&self, machine: &Machine, index: usize) -> Moment<'_> {
        let step = &self.steps[index.min(self.steps.len() - 1)];
        let (position, active) = (step.position, step.active.as_slice());
        if index >= self.steps.len() {
            let sentence = self.conclusion(machine, step);
            return Moment { sentence, position, reading: false, active, taken: &[] };
        }
        let now = self.say(machine, active);
        let sentence = match step.action {
            Action::Start => prose!("The machine starts in {}.", now),
            Action::Close => {
                let mut added: Vec<StateId> = step.taken.iter().map(|step| step.to).collect();
                added.sort_unstable();
                prose!(
                    "ε-moves also reach {}, so the ε-closure is {}.",
                    machine.say_set(&added),
                    now
                )
            }
            Action::Read => {
                let input = &self.input[position - 1];
                let (symbol, before) =
                    (Prose::word(&input.text), self.say(machine, &self.steps[index - 1].active));
                match input.symbol {
                    None => prose!("{} is not in the alphabet, so no move reads it.", symbol),
                    Some(_) if active.is_empty() => {
                        prose!("There is no move on {} from {}.", symbol, before)
                    }
                    Some(_) => prose!("Reading {} takes {} to {}.", symbol, before, now),
                }
            }
        };
        Moment {
            sentence,
            position,
            reading: step.action == Action::Read,
            active,
            taken: &step.taken,
        }
    }

    /// δ̂ on the prefixes whose lengths are in `positions`.
    pub fn trace(&self, machine: &Machine, positions: std::ops::Range<usize>) -> Vec<TraceLine> {
        let start = match machine.nfa.starts() {
            [only] => machine.say_state(*only),
            several => machine.say_set(several),
        };
        let line = |position: usize| {
            let index = self.steps.partition_point(|step| step.position <= position) - 1;
            let step = Some(&self.steps[index]).filter(|step| step.position == position)?;
            let separator = machine.nfa.alphabet().separator();
            let equation = applied(start.clone(), &self.input[..position], separator)
                .then(self.say(machine, &step.active));
            Some(TraceLine { equation, step: index })
        };
        positions.map_while(line).collect()
    }

    fn conclusion(&self, machine: &Machine, last: &Step) -> Prose {
        let accepting = last.active.iter().find(|&&state| machine.nfa.is_accepting(state));
        match (self.verdict, accepting) {
            (Verdict::Undecided, _) => undecided(self.max_steps),
            (_, Some(&state)) => {
                prose!(
                    "The input is read, and {} is an accepting state. So the word is accepted.",
                    machine.say_state(state)
                )
            }
            _ if last.active.is_empty() => "The machine is stuck, so the word is rejected.".into(),
            _ if self.deterministic => {
                prose!(
                    "The input is read, and {} is not an accepting state. So the word is rejected.",
                    self.say(machine, &last.active)
                )
            }
            _ => prose!(
                "The input is read, and no state of {} is accepting. So the word is rejected.",
                machine.say_set(&last.active)
            ),
        }
    }

    fn say(&self, machine: &Machine, states: &[StateId]) -> Prose {
        match states {
            [only] if self.deterministic => machine.say_state(*only),
            _ => machine.say_set(states),
        }
    }
}

pub struct Told {
    machine: Arc<Machine>,
    playback: Playback,
}

impl Told {
    pub fn new(machine: Arc<Machine>, word: &str, budget: &Budget) -> Self {
        Self { playback: Playback::new(&machine, word, budget), machine }
    }
}

impl Replay for Told {
    fn verdict(&self) -> Verdict {
        self.playback.verdict
    }

    fn step_count(&self) -> usize {
        self.playback.step_count()
    }

    fn frame(&self, step: usize) -> Frame {
        let Moment { sentence, position, reading, .. } = self.playback.moment(&self.machine, step);
        let tapes = vec![Tape::one_way(&self.playback.input, position, reading)];
        Frame { sentence, tapes, line: position }
    }

    fn lit(&self, graph: &Graph, step: usize) -> Vec<Id> {
        let now = self.playback.moment(&self.machine, step);
        self.machine.lit(graph, now.active, now.taken)
    }

    fn trace_heading(&self) -> (&'static str, usize) {
        let read = self.playback.steps.last().map_or(0, |step| step.position);
        ("the states after each prefix of the word", read + 1)
    }

    fn trace_line(&self, line: usize) -> Option<TraceLine> {
        self.playback.trace(&self.machine, line..line + 1).pop()
    }

    fn has_tree(&self) -> bool {
        !self.playback.deterministic
    }

    fn tree(&self) -> Option<Result<TreeFigure>> {
        self.has_tree().then(|| TreeFigure::new(&self.machine, &self.playback.input))
    }
}
