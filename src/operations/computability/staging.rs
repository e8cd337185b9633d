//! Shows what a construction built, one group of its parts at a time.

use std::collections::BTreeSet;

use super::source;
use crate::base::{Prose, Result, counted, grouped};
use crate::diagram::layout;
use crate::document::{Body, Graph, Id, moves};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Film, Line, Options, Pane, Row, Sheet, Step, Working};
use crate::turing::construct::{Purpose, Simulation};

/// A larger machine is shown as a list of moves.
const MOST_DRAWN_STATES: usize = 16;
const MOST_DRAWN_MOVES: usize = 40;
/// Of a larger group, the rest are counted.
const MOST_LINES: usize = 60;

/// `tell` explains the states of a phase.
pub fn machine<Phase: Ord + Copy>(
    given: &Body,
    built: &Simulation<Phase>,
    options: &Options,
    opening: Prose,
    tell: impl Fn(Phase) -> Prose,
    closing: &str,
) -> Result<Converted> {
    let mut body = Body::of_simulation(built)?;
    // A result that is too large to run is of no use.
    let moves = source::compile(&body)?.machine.moves.len();
    let Some(graph) = body.drawn_mut().filter(|_| options.steps).map(|drawn| drawn.graph) else {
        return Ok(Converted::without_steps(body, ""));
    };
    let phases = BTreeSet::from_iter(built.phases.iter().copied());
    let mut steps = vec![Step::saying(opening)];
    steps.extend(phases.iter().map(|&phase| Step::saying(tell(phase))));
    let step_of = |state: usize| 1 + phases.range(..built.phases[state]).count();
    let pane = if graph.states.len() <= MOST_DRAWN_STATES && moves <= MOST_DRAWN_MOVES {
        layout::place(graph);
        Pane::diagram("New machine so far", film(graph, &mut steps, step_of))
    } else {
        Pane::sheet("Moves of the new machine", list(graph, steps.len(), step_of))
    };
    let [states, moves] = [counted(graph.states.len(), "state"), counted(moves, "move")];
    steps.push(Step::saying(format!("The new machine has {states} and {moves}. {closing}")));
    Ok(Converted { body, working: Ok(Working::new(source::pane(given), pane, steps)) })
}

/// A state comes with the arrows that leave it, and where they lead.
fn film(graph: &Graph, steps: &mut [Step], step_of: impl Fn(usize) -> usize) -> Film {
    let mut film = Film::hiding(graph.clone());
    film.show(&[graph.states[0].id], 0);
    for (index, state) in graph.states.iter().enumerate() {
        steps[step_of(index)].built.push(state.id);
    }
    for (now, step) in steps.iter_mut().enumerate() {
        let leaving = graph.arrows.iter().filter(|arrow| step.built.contains(&arrow.from));
        let (arrows, targets): (Vec<Id>, Vec<Id>) = leaving.map(|it| (it.id, it.to)).unzip();
        step.built.extend(arrows);
        film.show(&[&step.built[..], &targets].concat(), now);
    }
    film
}

fn list(graph: &Graph, steps: usize, step_of: impl Fn(usize) -> usize) -> Sheet {
    let mut groups = vec![Vec::new(); steps];
    for arrow in &graph.arrows {
        let (from, to) = graph.ends(arrow);
        groups[step_of(from)].extend(moves::split(&arrow.label).map(|text| ([from, to], text)));
    }
    let cells = |&(ends, text): &([usize; 2], &str)| {
        let [from, to] = ends.map(|state| Prose::name(&graph.states[state].name));
        [from, to, Prose::formula(text)]
    };
    let mut rows = Vec::new();
    for (step, all) in groups.iter().enumerate() {
        let row =
            |cells: [Prose; 3]| Row { life: onwards(step), cells: cells.map(Cell::fixed).into() };
        rows.extend(abridged(all.iter().map(cells)).map(row));
    }
    Sheet { heads: ["From", "To", "Move"].map(Prose::from).into(), rows }
}

/// A step for each run of rules or dominoes with the same purpose.
pub fn by_purpose(
    purposes: &[Purpose],
    steps: &mut Vec<Step>,
    tell: impl Fn(Purpose) -> Prose,
    line: impl Fn(usize) -> [Prose; 2],
) -> Vec<Line> {
    let (mut lines, mut first) = (Vec::new(), 0);
    for alike in purposes.chunk_by(|a, b| a == b) {
        let shown = abridged((first..first + alike.len()).map(&line));
        lines.extend(shown.map(|[head, text]| Line::new(head, text, steps.len())));
        steps.push(Step::saying(tell(alike[0])));
        first += alike.len();
    }
    lines
}

fn abridged<const N: usize>(
    rows: impl ExactSizeIterator<Item = [Prose; N]>,
) -> impl Iterator<Item = [Prose; N]> {
    let left_out = rows.len().saturating_sub(MOST_LINES);
    let mut more = [(); N].map(|()| Prose::default());
    more[N - 1] = format!("and {} more", grouped(left_out)).into();
    rows.take(MOST_LINES).chain((left_out > 0).then_some(more))
}
