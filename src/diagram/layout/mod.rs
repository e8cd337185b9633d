//! Where the states go.
//!
//! No one method suits every automaton, so a small graph is laid out in several ways: in layers, on
//! a ring, and by annealing. Each is drawn as a real scene and scored, and the best is enlarged
//! until nothing overlaps. A large graph gets one layered layout, in nearly linear time.

mod anneal;
mod bows;
mod contest;
mod layers;
mod score;
mod skeleton;
mod spacing;
mod vacancy;

use kurbo::Point;

use self::skeleton::Skeleton;
use self::spacing::Spacing;
pub use self::vacancy::free_spot;
use super::scene::{ALWAYS_CAREFUL_STATES, Effort, Scene};
use crate::document::{Curve, Document, Graph};

/// The document with a position for every state, if it is small enough to draw.
pub fn placed(mut document: Document) -> Document {
    let unplaced =
        |graph: &Graph| graph.is_drawable() && graph.states.iter().any(|s| s.at.is_none());
    if document.graphs().any(unplaced) {
        match document.body.device_mut() {
            Some(device) => device.graphs_mut().filter(|g| unplaced(g)).for_each(place),
            None => document.graph_mut().into_iter().for_each(place),
        }
    }
    document
}

/// Gives every state a position, and leaves those that have one where they are.
pub fn place(graph: &mut Graph) {
    match graph.states.iter().filter(|state| state.at.is_none()).count() {
        0 => {}
        missing if missing == graph.states.len() => tidy(graph),
        _ => vacancy::place_missing(graph),
    }
}

/// Lays the graph out afresh, from left to right, and moves notes out of its way.
pub fn tidy(graph: &mut Graph) {
    for arrow in &mut graph.arrows {
        arrow.curve = Curve::Auto;
    }
    // Without the notes, so that their places cannot sway the layout.
    let notes = std::mem::take(&mut graph.notes);
    let (skeleton, spacing) = (Skeleton::new(graph, None), Spacing::new(graph));
    match Effort::for_graph(graph) {
        Effort::Careful => lay_out_small(graph, &skeleton, &spacing),
        Effort::Plain => lay_out_large(graph, &skeleton, &spacing),
    }
    graph.notes = notes;
    vacancy::clear_notes(graph);
}

fn lay_out_small(graph: &mut Graph, skeleton: &Skeleton, spacing: &Spacing) {
    let points = contest::best_layout(graph, skeleton, spacing);
    enlarge_until_clear(graph, &points);
    if skeleton.is_sparse() {
        bows::lift_returns(graph);
    }
}

fn lay_out_large(graph: &mut Graph, skeleton: &Skeleton, spacing: &Spacing) {
    let mut cells = if skeleton.is_sparse() {
        layers::branching(skeleton, &skeleton.longest_paths())
    } else {
        layers::barycentric(skeleton, &skeleton.depth)
    };
    layers::fold_tall_columns(&mut cells);
    layers::shelve(&mut cells, skeleton, None);
    spacing::apply(graph, &spacing.grid(&cells), 1.0);
    bows::bow_skips(graph, &cells);
}

/// States and labels keep their size as the gaps grow, so conflicts thin out. Only a small graph
/// is worth any amount of room.
fn enlarge_until_clear(graph: &mut Graph, points: &[Point]) {
    const GROWTH: f64 = 1.15;
    let rounds = if points.len() <= ALWAYS_CAREFUL_STATES { 32 } else { 3 };
    for round in 0..rounds {
        spacing::apply(graph, points, GROWTH.powi(round));
        if Scene::new(graph).conflicts().is_empty() {
            break;
        }
    }
}
