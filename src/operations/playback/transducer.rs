//! The run of a Mealy or Moore machine.

use std::sync::Arc;

use smol_str::SmolStr;

use super::{Frame, Look, Replay, Tape, TraceLine, applied, ending, undecided};
use crate::base::{Budget, Input, Prose, Verdict, prose};
use crate::document::{Graph, Id, Named};
use crate::finite::StateId;
use crate::finite::transducer::run::{Run, run};
use crate::finite::transducer::{Move, Transducer};

/// Step 0 is the start, step n reads the n-th symbol, and one more concludes.
pub struct Told {
    machine: Arc<Named<Transducer>>,
    input: Vec<Input>,
    run: Run,
    /// The outputs other than ε, each with the step that gives it.
    emitted: Vec<(usize, SmolStr)>,
    max_steps: u64,
}

impl Told {
    pub fn new(machine: Arc<Named<Transducer>>, word: &str, budget: &Budget) -> Self {
        let input = machine.dense.alphabet.read_word(word);
        let run = run(&machine.dense, &input, budget);
        let first = SmolStr::from(machine.dense.output_of(run.start));
        let outputs = std::iter::once(first).chain(run.path.iter().map(|m| m.effect.clone()));
        let emitted = outputs.enumerate().filter(|(_, output)| !output.is_empty()).collect();
        Self { machine, input, run, emitted, max_steps: budget.max_steps }
    }

    fn taken(&self, step: usize) -> Option<&Move> {
        self.run.path.get(step.checked_sub(1)?)
    }

    fn state(&self, step: usize) -> StateId {
        self.taken(step.min(self.run.path.len())).map_or(self.run.start, |taken| taken.to)
    }

    fn emitted_by(&self, step: usize) -> &[(usize, SmolStr)] {
        &self.emitted[..self.emitted.partition_point(|&(when, _)| when <= step)]
    }

    fn say_output(&self, step: usize) -> Prose {
        ending(self.emitted_by(step).iter().map(|(_, output)| output.as_str()), "")
    }

    fn sentence(&self, step: usize) -> Prose {
        let (dense, now) = (&self.machine.dense, self.machine.say_state(self.state(step)));
        let Some(taken) = self.taken(step) else {
            return match step {
                0 if dense.is_moore() => {
                    prose!(
                        "The machine starts in {}, whose output {} comes first.",
                        now,
                        self.say_output(0)
                    )
                }
                0 => prose!("The machine starts in {}.", now),
                _ => self.conclusion(now, self.say_output(step)),
            };
        };
        let template = match dense.is_moore() {
            true => "Reading {} takes {} to {}, whose output is {}.",
            false => "Reading {} takes {} to {}, with the output {}.",
        };
        let (symbol, before) = (dense.alphabet.name(taken.on), self.machine.say_state(taken.from));
        prose!(template, Prose::word(symbol), before, now, Prose::word(&taken.effect))
    }

    fn conclusion(&self, state: Prose, output: Prose) -> Prose {
        let why = match self.input.get(self.run.path.len()) {
            _ if self.run.verdict == Verdict::Undecided => {
                return undecided(self.max_steps.min(self.run.steps - 1));
            }
            None if self.machine.dense.is_deterministic() => {
                return prose!("The input is read, and the output is {}.", output);
            }
            None => {
                return prose!(
                    "The input is read, and this run’s output is {}. Others may differ.",
                    output
                );
            }
            Some(Input { text, symbol: None }) => {
                prose!("{} is not in the alphabet", Prose::word(text))
            }
            Some(Input { text, .. }) => prose!("{} has no move on {}", state, Prose::word(text)),
        };
        prose!("{}, so the machine is stuck. The output so far is {}.", why, output)
    }
}

impl Replay for Told {
    fn verdict(&self) -> Verdict {
        self.run.verdict
    }

    fn step_count(&self) -> usize {
        self.run.path.len() + 2
    }

    fn frame(&self, step: usize) -> Frame {
        let line = step.min(self.run.path.len());
        let input = match self.taken(step) {
            None if step > 0 && self.run.verdict == Verdict::Reject => {
                Tape::one_way(&self.input, line + 1, true)
            }
            taken => Tape::one_way(&self.input, line, taken.is_some()),
        };
        let emitted = self.emitted_by(step);
        let output = Tape::around("Output", emitted.len(), emitted.len(), |index| {
            let (when, output) = emitted[index].clone();
            (output, if when == step { Look::Head } else { Look::Plain })
        });
        Frame { sentence: self.sentence(step), tapes: vec![input, output], line }
    }

    fn lit(&self, graph: &Graph, step: usize) -> Vec<Id> {
        graph.lit(&[self.state(step)], self.taken(step).map(|taken| (taken.from, taken.to)))
    }

    fn trace_heading(&self) -> (&'static str, usize) {
        ("the state and the output after each prefix of the word", self.run.path.len() + 1)
    }

    fn trace_line(&self, step: usize) -> Option<TraceLine> {
        let (machine, prefix) = (&self.machine, self.input.get(..step)?);
        let left =
            applied(machine.say_state(self.run.start), prefix, machine.dense.alphabet.separator());
        let state = machine.say_state(self.state(step));
        Some(TraceLine {
            equation: prose!("{}{}, with the output {}", left, state, self.say_output(step)),
            step,
        })
    }
}
