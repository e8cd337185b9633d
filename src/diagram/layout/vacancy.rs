//! Finds room for a state or a note without moving anything else.

use kurbo::{Point, Rect, Vec2};

use super::spacing::{COLUMN, ORIGIN, ROW};
use crate::diagram::geometry::{point, position};
use crate::diagram::scene::{Effort, Scene};
use crate::document::{Graph, Position};

/// Between the centres of a new state and any other.
const ELBOW_ROOM: f64 = 130.0;
/// Between the centre of a new state and a line, label or note.
const CLEARANCE: f64 = 50.0;
/// Between the machine and a note that has been moved.
const NOTE_MARGIN: f64 = 24.0;

/// A place for one new state, as near as there is room to the right of the newest.
pub fn free_spot(graph: &Graph) -> Position {
    let newest = graph.states.iter().rev().find_map(|state| state.at);
    Occupied::new(graph).claim_beside(newest)
}

/// Places each state that has no position beside a neighbour that has one.
pub fn place_missing(graph: &mut Graph) {
    let mut occupied = Occupied::new(graph);
    let mut newest = graph.states.iter().rev().find_map(|state| state.at);
    let ends: Vec<_> = graph.arrows.iter().map(|arrow| graph.ends(arrow)).collect();
    for index in 0..graph.states.len() {
        if graph.states[index].at.is_none() {
            let sources = ends.iter().filter(|end| end.1 == index).map(|end| end.0);
            let targets = ends.iter().filter(|end| end.0 == index).map(|end| end.1);
            let neighbour = sources.chain(targets).find_map(|other| graph.states[other].at);
            newest = Some(occupied.claim_beside(neighbour.or(newest)));
            graph.states[index].at = newest;
        }
    }
}

/// Stacks the notes that the machine would cover underneath everything.
pub fn clear_notes(graph: &mut Graph) {
    if graph.notes.is_empty() {
        return;
    }
    let scene = Scene::new(graph);
    let states = scene.states.iter().map(|state| state.bounds());
    let machine: Vec<Rect> =
        states.chain(scene.arrows.iter().map(|arrow| arrow.bounds())).collect();
    let Some(whole) = machine.iter().copied().reduce(|all, area| all.union(area)) else { return };
    let whole = whole.inflate(0.0, NOTE_MARGIN);
    let is_covered = |area: Rect| whole.overlaps(area);

    let mut corner = Point::new(whole.x0, whole.y1 + NOTE_MARGIN);
    let mut staying: Vec<Rect> = scene.notes.iter().map(|note| note.bounds).collect();
    staying.retain(|&area| !is_covered(area));
    for (note, shape) in graph.notes.iter_mut().zip(&scene.notes) {
        if is_covered(shape.bounds) {
            while let Some(other) =
                staying.iter().find(|other| other.overlaps(shape.bounds.with_origin(corner)))
            {
                corner.y = other.y1 + NOTE_MARGIN;
            }
            note.at = position(corner);
            corner.y += shape.bounds.height() + NOTE_MARGIN / 2.0;
        }
    }
}

struct Occupied {
    centers: Vec<Point>,
    scene: Scene,
}

impl Occupied {
    fn new(graph: &Graph) -> Self {
        let mut placed = graph.clone();
        placed.retain(|id| graph.state(id).is_none_or(|state| state.at.is_some()));
        if Effort::for_graph(graph) == Effort::Plain {
            // Lines are everywhere in such a graph, and too many to ask.
            placed.arrows.clear();
        }
        let scene = Scene::new(&placed);
        Self { centers: scene.states.iter().map(|state| state.center).collect(), scene }
    }

    /// Searches ever larger squares of grid points round the one to the right of `neighbour`.
    fn claim_beside(&mut self, neighbour: Option<Position>) -> Position {
        let wish = neighbour.map_or(ORIGIN, |at| point(at) + Vec2::new(COLUMN, 0.0));
        let spot = (0..)
            .flat_map(square)
            .map(|(x, y)| position(wish + Vec2::new(f64::from(x) * COLUMN, f64::from(y) * ROW)))
            .find(|&spot| self.is_free(point(spot)))
            .expect("the canvas is larger than any drawing");
        self.centers.push(point(spot));
        spot
    }

    fn is_free(&self, at: Point) -> bool {
        let area = Rect::from_center_size(at, (2.0 * CLEARANCE, 2.0 * CLEARANCE));
        let Scene { arrows, notes, .. } = &self.scene;
        !self.centers.iter().rev().any(|other| other.distance_squared(at) < ELBOW_ROOM.powi(2))
            && !self.scene.strokes().any(|stroke| stroke.is_near(at, CLEARANCE))
            && !arrows.iter().any(|arrow| arrow.label.bounds.overlaps(area))
            && !notes.iter().any(|note| note.bounds.overlaps(area))
    }
}

/// The points on a square round the origin, from the middles of its sides to its corners.
fn square(radius: i32) -> impl Iterator<Item = (i32, i32)> {
    let offsets = (0..=radius).flat_map(|offset| [offset, -offset]).skip(1);
    offsets.flat_map(move |along| {
        [(along, radius), (radius, along), (along, -radius), (-radius, along)]
    })
}
