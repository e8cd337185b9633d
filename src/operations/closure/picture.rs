//! Where a construction's states go: where they were, as long as that stays clear.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::diagram::{Scene, layout};
use crate::document::{Automaton, Graph, Id, Machine, Position};
use crate::operations::working::drawing::Drawing;

/// From a new start state to the old states, and from one machine down to another.
const GAP: i32 = 150;
/// Looking for overlaps takes quadratic time.
const MOST_PARTS_CHECKED: usize = 200;

/// The machine in the layout of `earlier`, if it has at most one state that `earlier` lacks. Else
/// its states have no positions yet.
pub fn laid_out_like(earlier: &Graph, machine: &Machine) -> Automaton {
    let mut automaton = Automaton::of(machine);
    let graph = &mut automaton.graph;
    let placed = earlier.states.iter().filter(|state| state.at.is_some());
    let old: FxHashMap<_, _> = placed.map(|state| (&state.name, state)).collect();
    let mut new = graph.states.iter().filter(|state| !old.contains_key(&state.name));
    if old.is_empty() || new.nth(1).is_some() {
        return automaton;
    }

    let mut old_ids = FxHashMap::default();
    for state in &mut graph.states {
        match old.get(&state.name) {
            Some(old) => {
                state.at = old.at;
                old_ids.insert(state.id, old.id);
            }
            None if state.start => state.at = before(earlier),
            None => {}
        }
    }
    let curves: FxHashMap<_, _> =
        earlier.arrows.iter().map(|a| ((a.from, a.to), a.curve)).collect();
    let mut has_new_arrows = false;
    for arrow in &mut graph.arrows {
        let ends = old_ids.get(&arrow.from).zip(old_ids.get(&arrow.to));
        match ends.and_then(|(&from, &to)| curves.get(&(from, to))) {
            Some(&curve) => arrow.curve = curve,
            None => has_new_arrows = true,
        }
    }
    layout::place(graph);
    let is_checked = has_new_arrows && graph.ids().count() <= MOST_PARTS_CHECKED;
    if is_checked && !Scene::new(graph).conflicts().is_empty() {
        layout::tidy(graph);
    }
    automaton
}

pub fn drawn_like(earlier: &Graph, machine: Machine) -> Drawing {
    let mut graph = laid_out_like(earlier, &machine).graph;
    layout::place(&mut graph);
    Drawing { machine, graph }
}

/// Left of everything, level with a start state.
fn before(graph: &Graph) -> Option<Position> {
    let left = graph.states.iter().filter_map(|state| Some(state.at?.x)).min()?;
    let start = graph.states.iter().find(|state| state.start)?.at?;
    Some(Position::near(f64::from(left - GAP), f64::from(start.y)))
}

/// One graph with each drawing below the one before. The drawings take the ids that they have in it.
pub fn stack(drawings: &mut [Drawing]) -> Graph {
    let mut all = Graph::default();
    let mut top = 0.0;
    for Drawing { graph, .. } in drawings {
        let bounds = Scene::new(graph).bounds;
        graph.translate(|_| true, -bounds.x0, top - bounds.y0);
        top += bounds.height() + f64::from(GAP) / 3.0;

        let earlier: FxHashSet<Id> = all.ids().collect();
        let mut ids = FxHashMap::default();
        for state in &graph.states {
            let copy = all.add_state(state.name.clone(), state.at);
            (copy.start, copy.accepting) = (state.start, state.accepting);
            ids.insert(state.id, copy.id);
        }
        for arrow in &graph.arrows {
            all.add_arrow(ids[&arrow.from], ids[&arrow.to], arrow.label.clone()).curve =
                arrow.curve;
        }
        graph.clone_from(&all);
        graph.retain(|id| !earlier.contains(&id));
    }
    all
}
