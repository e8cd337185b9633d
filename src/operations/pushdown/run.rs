//! The run of a word as a worked solution: the machine beside its ⊢ sequence.

use super::{compile, sketch};
use crate::base::{Budget, Error, Prose, Result, grouped};
use crate::document::{Body, Runnable};
use crate::operations::study::Inputs;
use crate::operations::{Film, Line, Pane, Step, Working, playback};

const MOST_MOVES: usize = 2_000;

pub fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let (machine, graph) = compile(body)?;
    let replay = playback::replay(&Runnable::Pushdown(machine.into()), &inputs.text, budget);
    let (_, configurations) = replay.trace_heading();
    if configurations > MOST_MOVES + 1 {
        let (verdict, most) = (replay.verdict().participle(), grouped(MOST_MOVES));
        return Err(Error::limit(format!(
            "The word is {verdict}. A run is written out up to a limit of {most} moves."
        )));
    }
    let lines = (0..configurations).filter_map(|line| replay.trace_line(line));
    let lines = lines.map(|line| Line::new(Prose::default(), line.equation, line.step)).collect();
    let tell = |step| Step::new(replay.frame(step).sentence, replay.lit(graph, step), Vec::new());
    let given = match graph.is_drawable() {
        true => Pane::diagram("Given machine", Film::showing(sketch::placed(graph))),
        false => Pane::NOTHING,
    };
    Ok(Working::new(
        given,
        Pane::lines("Configurations", lines),
        (0..replay.step_count()).map(tell).collect(),
    ))
}
