//! Lines a state up with the others when it comes close to their row or column.

use crate::diagram::{Point, point};
use crate::document::{Graph, Id};

/// A line from the snapped point to the state that it lines up with.
pub type Guide = (Point, Point);

/// `reach` is how far a point may be pulled, and `moving` names the states to ignore.
pub fn snap(
    at: Point,
    graph: &Graph,
    reach: f64,
    moving: impl Fn(Id) -> bool,
) -> (Point, Vec<Guide>) {
    let nearest = |gap: fn(Point, Point) -> f64| {
        let others = graph.states.iter().filter(|state| !moving(state.id));
        let near =
            others.filter_map(|state| state.at.map(point)).filter(|&o| gap(o, at).abs() <= reach);
        near.min_by(|a, b| a.distance(at).total_cmp(&b.distance(at)))
    };
    let (column, row) = (nearest(|a, b| a.x - b.x), nearest(|a, b| a.y - b.y));
    let snapped = Point::new(column.unwrap_or(at).x, row.unwrap_or(at).y);
    (snapped, column.into_iter().chain(row).map(|other| (snapped, other)).collect())
}
