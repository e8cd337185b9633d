//! The picture of a pushdown automaton, as its moves are added in order.

use super::MOST_STEPS;
use crate::base::{Prose, Result};
use crate::diagram::layout;
use crate::document::{Body, Graph, Id, moves};
use crate::finite::StateId;
use crate::operations::working::drawing::too_large_for_steps;
use crate::operations::{Converted, Film, Options, Pane, Step, Working};
use crate::pushdown::Pda;

pub struct Sketch<'a> {
    pda: &'a Pda,
    spelled: Vec<String>,
    body: Body,
    graph: Graph,
    film: Film,
    /// How many moves are on show.
    drawn: usize,
    steps: Vec<Step>,
}

pub fn placed(graph: &Graph) -> Graph {
    let mut graph = graph.clone();
    layout::place(&mut graph);
    graph
}

pub fn is_small(pda: &Pda) -> bool {
    pda.moves.len().max(pda.names.len()) <= MOST_STEPS
}

/// Has `tell` draw the result and give the other pane, if steps are wanted and few enough.
pub fn of(
    pda: &Pda,
    options: &Options,
    tell: impl FnOnce(&mut Sketch) -> Pane,
) -> Result<Converted> {
    let body = Body::of_pda(pda)?;
    let Some(graph) =
        body.drawn().filter(|_| options.steps && is_small(pda)).map(|d| placed(d.graph))
    else {
        return Ok(Converted::without_steps(
            body,
            too_large_for_steps(MOST_STEPS, "states and moves"),
        ));
    };
    let (spelled, film) = (pda.spelled_moves(), Film::hiding(graph.clone()));
    let mut sketch = Sketch { pda, spelled, body, graph, film, drawn: 0, steps: Vec::new() };
    let given = tell(&mut sketch);
    let Sketch { mut body, graph, film, steps, .. } = sketch;
    body.drawn_mut().into_iter().for_each(|drawn| drawn.graph.clone_from(&graph));
    Ok(Converted {
        body,
        working: Ok(Working::new(given, Pane::diagram("PDA so far", film), steps)),
    })
}

impl Sketch<'_> {
    /// The number of the next step.
    pub fn now(&self) -> usize {
        self.steps.len()
    }

    pub fn show_states(&mut self, states: &[StateId]) -> Vec<Id> {
        let ids = self.graph.ids_of(states);
        self.film.show(&ids, self.now());
        ids
    }

    /// Gives the move as its label spells it, and what to light.
    pub fn draw_move(&mut self) -> (Prose, Vec<Id>) {
        let (index, all) = (self.drawn, &self.pda.moves);
        let ends = [all[index].from, all[index].to];
        let mut lit = self.show_states(&ends);
        let alike = all[..=index].iter().zip(&self.spelled).filter(|(m, _)| [m.from, m.to] == ends);
        let label = moves::join(alike.map(|(_, text)| text.as_str()));
        lit.push(self.film.relabel(lit[0], lit[1], &label, self.steps.len()));
        self.drawn += 1;
        (Prose::formula(&self.spelled[index]), lit)
    }

    pub fn tell(&mut self, sentence: impl Into<Prose>, given: Vec<Id>, built: Vec<Id>) {
        self.steps.push(Step::new(sentence, given, built));
    }
}
