//! What the workings of this family share: a given picture, one that grows, and the steps.

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use crate::base::{Alphabet, Budget, Error, Prose, Result};
use crate::diagram::layout;
use crate::document::{Body, Drawn, Graph, GraphBuilder, Id, MachineKind, Rule};
use crate::finite::StateId;
use crate::finite::transducer::Transducer;
use crate::operations::working::drawing::too_large_for_steps;
use crate::operations::{Converted, Film, Options, Pane, Sheet, Step, Working};

pub const MOST_STATES: usize = 64;
pub const MOST_MOVES: usize = 600;

pub struct Story {
    pub given: Graph,
    pub built: Graph,
    film: Film,
    steps: Vec<Step>,
}

pub fn drawn(body: &Body) -> Result<Drawn<'_>> {
    body.drawn().ok_or_else(|| Error::unsupported("This needs a drawn machine."))
}

/// The result alone, unless steps are wanted and few enough. The sizes are the larger machine's.
pub fn untold(result: &Body, options: &Options, states: usize, moves: usize) -> Option<Converted> {
    let why = match () {
        () if states > MOST_STATES => too_large_for_steps(MOST_STATES, "states"),
        () if moves > MOST_MOVES => too_large_for_steps(MOST_MOVES, "moves"),
        () if options.steps => return None,
        () => String::new(),
    };
    Some(Converted::without_steps(result.clone(), why))
}

/// Draws a transducer, with its states in the same order. Names that repeat are made distinct.
pub fn draw(
    machine: &Transducer,
    names: impl IntoIterator<Item = SmolStr>,
    alphabet: Option<&Alphabet>,
    budget: &Budget,
) -> Result<Body> {
    // Moves share a long output, and labels do not.
    budget.check_cells(
        machine.moves.all().iter().map(|step| step.effect.len()).fold(0, usize::saturating_add),
    )?;
    let kind = if machine.is_moore() { MachineKind::Moore } else { MachineKind::Mealy };
    let mut builder = GraphBuilder::default();
    let add = |(name, state): (SmolStr, StateId)| {
        let drawn = builder.new_state(&name);
        drawn.output = Some(machine.output_of(state).into());
        drawn.id
    };
    let ids: Vec<Id> = names.into_iter().zip(StateId::all(machine.state_count)).map(add).collect();
    for step in machine.moves.all() {
        let read = vec![machine.alphabet.name(step.on).clone()];
        let label = kind.print_label(&[Rule { read, effect: step.effect.clone() }], alphabet);
        builder.arrow(ids[step.from.index()], ids[step.to.index()], &label);
    }
    let mut graph = builder.finish();
    machine.starts.iter().for_each(|start| graph.states[start.index()].start = true);
    Ok(Body::drawing(kind, graph, alphabet.cloned()))
}

/// Gives the states of `result` the places of those of `given`, and its arrows their bends.
pub fn keep_layout(given: &Graph, result: &mut Graph) {
    let curves: FxHashMap<_, _> = given.arrows.iter().map(|a| (given.ends(a), a.curve)).collect();
    for (state, old) in result.states.iter_mut().zip(&given.states) {
        (state.at, state.caption) = (old.at, old.caption.clone());
    }
    for index in 0..result.arrows.len() {
        let ends = result.ends(&result.arrows[index]);
        result.arrows[index].curve = curves.get(&ends).copied().unwrap_or_default();
    }
}

impl Story {
    /// Lays out both pictures. All of the result is hidden at first.
    pub fn new(given: Drawn, result: &Body) -> Result<Self> {
        let [given, built] = [given, drawn(result)?].map(|drawn| {
            let mut graph = drawn.graph.clone();
            layout::place(&mut graph);
            graph
        });
        Ok(Self { film: Film::hiding(built.clone()), given, built, steps: Vec::new() })
    }

    /// The number of the next step.
    pub fn now(&self) -> usize {
        self.steps.len()
    }

    /// What is lit in the result is shown from now on.
    pub fn tell(&mut self, sentence: impl Into<Prose>, given: Vec<Id>, built: Vec<Id>) {
        self.film.show(&built, self.steps.len());
        self.steps.push(Step::new(sentence, given, built));
    }

    /// Shows one more move in the result, where `label` is its arrow's label so far.
    pub fn add_move(&mut self, from: StateId, to: StateId, label: &str) -> Vec<Id> {
        let ends = self.built.ids_of(&[from, to]);
        vec![ends[1], self.film.relabel(ends[0], ends[1], label, self.steps.len())]
    }

    pub fn say_built(&self, state: StateId) -> Prose {
        Prose::name(&self.built.states[state.index()].name)
    }

    pub fn finish(self, mut body: Body, captions: [&str; 2], sheets: Vec<Sheet>) -> Converted {
        body.drawn_mut().into_iter().for_each(|drawn| drawn.graph.clone_from(&self.built));
        let working = Working {
            given: Pane::diagram(captions[0], Film::showing(self.given)),
            built: Pane::diagram(captions[1], self.film),
            sheets,
            steps: self.steps,
            order: Vec::new(),
        };
        Converted { body, working: Ok(working) }
    }
}
