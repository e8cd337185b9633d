//! The run of a pushdown automaton: a shortest accepting one, or else one that gets furthest.

mod sentences;
mod tree;

use std::sync::Arc;

use smol_str::{SmolStr, ToSmolStr};

use super::{Frame, Look, MOST_SYMBOLS_SHOWN, Replay, Stack, Tape, TraceLine};
use crate::base::{Budget, Input, Prose, Result, Verdict};
use crate::diagram::chart::Chart;
use crate::document::pushdown::PushdownRunner;
use crate::document::{Graph, Id};
use crate::pushdown::{self, Configuration, Memory, Path, Stacks};

const MOST_CELLS_DRAWN: usize = 12;
/// Symbols on all the stacks of a run that is played.
const MOST_CELLS: usize = 1_000_000;

pub(super) fn replay(machine: Arc<PushdownRunner>, word: &str, budget: &Budget) -> Box<dyn Replay> {
    let word = machine.alphabet().read_word(word);
    let run = pushdown::run(&machine.program, &word, budget);
    let mut stacks = Stacks::default();
    let followed = run
        .path
        .and_then(|path| Some((stacks.follow(&machine.program, &path, &word, MOST_CELLS)?, path)));
    let is_too_long = followed.is_none();
    let (configurations, path) = followed.unwrap_or_else(|| {
        let start = machine.pda.starts[0];
        (vec![stacks.start(&machine.program, start)], Path { start, moves: Vec::new() })
    });
    Box::new(Told {
        machine,
        word,
        verdict: run.verdict,
        path,
        configurations,
        stacks,
        is_too_long,
    })
}

/// There is a step for each configuration, and one more that concludes.
struct Told {
    machine: Arc<PushdownRunner>,
    word: Vec<Input>,
    verdict: Verdict,
    path: Path,
    configurations: Vec<Configuration>,
    stacks: Stacks,
    /// Then only the first configuration is kept.
    is_too_long: bool,
}

impl Told {
    fn line(&self, step: usize) -> usize {
        step.min(self.path.moves.len())
    }

    fn at(&self, step: usize) -> Configuration {
        self.configurations[self.line(step)]
    }

    /// The move that this step takes, if it is one.
    fn move_at(&self, step: usize) -> Option<usize> {
        self.path.moves.get(step.checked_sub(1)?).copied()
    }
}

/// The first `most` symbols of a stack, from its top.
pub fn names(
    machine: &PushdownRunner,
    (stacks, at): (&Stacks, Configuration),
    stack: usize,
    most: usize,
) -> Vec<SmolStr> {
    let alphabet = &machine.program.stack_alphabet;
    stacks.symbols(at, stack).take(most).map(|symbol| alphabet.name(symbol).clone()).collect()
}

/// `(q, ab, AZ)`, with only the first `most` symbols of each string.
pub fn say_configuration(
    machine: &PushdownRunner,
    word: &[Input],
    (stacks, at): (&Stacks, Configuration),
    most: usize,
) -> Prose {
    let rest = word[at.read..].iter().take(most + 1).map(|input| input.text.clone());
    let mut parts = vec![machine.say_state(at.state), say_string(&Vec::from_iter(rest), most)];
    parts.extend((0..machine.pda.memory.count()).map(|stack| match machine.pda.memory {
        Memory::Stacks(_) => say_string(&names(machine, (stacks, at), stack, most + 1), most),
        Memory::Counters(_) => Prose::formula(&stacks.height(at, stack).to_string()),
    }));
    Prose::formula("(").then(Prose::joined(parts, &Prose::formula(", "))).then(Prose::formula(")"))
}

/// Spaces part the symbols if any is long.
pub fn say_string(symbols: &[SmolStr], most: usize) -> Prose {
    let mut shown: Vec<&str> = symbols.iter().take(most).map(SmolStr::as_str).collect();
    let is_spaced = shown.iter().any(|symbol| symbol.chars().nth(1).is_some());
    shown.extend(symbols.get(most).map(|_| "…"));
    Prose::word(&shown.join(if is_spaced { " " } else { "" }))
}

impl Replay for Told {
    fn verdict(&self) -> Verdict {
        self.verdict
    }

    fn step_count(&self) -> usize {
        self.configurations.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let read = self.at(step).read;
        let before = self.move_at(step).map_or(read, |_| self.at(step - 1).read);
        let cell = |index: usize| {
            let look = match index {
                _ if index < before => Look::Spent,
                _ if index < read => Look::Head,
                _ => Look::Plain,
            };
            (self.word[index].text.clone(), look)
        };
        let input = Tape::around("Input", self.word.len(), read.saturating_sub(1), cell);
        Frame { sentence: self.sentence(step), tapes: vec![input], line: self.line(step) }
    }

    fn lit(&self, graph: &Graph, step: usize) -> Vec<Id> {
        let mut lit = graph.ids_of(&[self.at(step).state]);
        lit.extend(self.taken(graph, step).map(|(arrow, _)| arrow));
        lit
    }

    fn taken(&self, _: &Graph, step: usize) -> Option<(Id, usize)> {
        Some(self.machine.sources[self.move_at(step)?])
    }

    fn stacks(&self, step: usize) -> Vec<Stack> {
        let (at, memory) = (self.at(step), self.machine.pda.memory);
        let taken = self.move_at(step).map(|step| &self.machine.pda.moves[step]);
        let stack = |index: usize| {
            let (height, action) =
                (self.stacks.height(at, index), taken.map(|m| &m.actions[index]));
            let number = if memory.count() > 1 { format!(" {}", index + 1) } else { String::new() };
            match memory {
                Memory::Stacks(_) => Stack {
                    name: format!("Stack{number}"),
                    top: names(&self.machine, (&self.stacks, at), index, MOST_CELLS_DRAWN),
                    height,
                    pushed: action.map_or(0, |action| action.push.len()),
                },
                Memory::Counters(_) => Stack {
                    name: format!("Counter{number}"),
                    top: vec![height.to_smolstr()],
                    height: 1,
                    pushed: action.is_some_and(|action| action.pop != action.push).into(),
                },
            }
        };
        (0..memory.count()).map(stack).collect()
    }

    fn trace_heading(&self) -> (&'static str, usize) {
        let heading = match self.machine.pda.memory {
            Memory::Stacks(_) => "the state, the input that is left, and each stack from its top",
            Memory::Counters(_) => "the state, the input that is left, and each counter",
        };
        (heading, self.configurations.len())
    }

    fn trace_line(&self, step: usize) -> Option<TraceLine> {
        let said = say_configuration(
            &self.machine,
            &self.word,
            (&self.stacks, *self.configurations.get(step)?),
            MOST_SYMBOLS_SHOWN,
        );
        Some(TraceLine {
            equation: if step == 0 { said } else { Prose::formula("⊢ ").then(said) },
            step,
        })
    }

    fn chart_name(&self) -> Option<&'static str> {
        Some("Run tree")
    }

    fn chart(&self) -> Option<Result<Chart>> {
        Some(self.tree_of_branches())
    }
}
