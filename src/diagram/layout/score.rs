//! How badly a drawing reads, as one number. O((s + a)²) for s states and a arrows.

use kurbo::{Size, Vec2};

use super::skeleton::Skeleton;
use super::spacing::COLUMN;
use crate::diagram::geometry::pairs;
use crate::diagram::route::crowding;
use crate::diagram::scene::Scene;
use crate::document::Graph;

/// The canvas of a laptop.
const CANVAS: Size = Size::new(1080.0, 680.0);

// The unit of cost is one column's length of arrow.
pub const CROSSING: f64 = 8.0;
/// An arrow that is neither level nor upright.
const SLOPE: f64 = 0.5;
// An arrow that leads further from the start, and yet does not point right.
const LEFTWARDS: f64 = 3.0;
const UPWARDS: f64 = 1.3;
const DOWNWARDS: f64 = 1.0;
const CONFLICT: f64 = 20.0;
const CROWDING: f64 = 4.0;
const STRUCK_LABEL: f64 = 4.0;
/// Each radian that an arrow turns.
const TURN: f64 = 0.6;
/// A start state with others to its left, or not entered from the left.
const BURIED_START: f64 = 6.0;
/// Each time over that the drawing is wider or taller than the canvas.
const OVERFLOW: Vec2 = Vec2::new(2.0, 8.0);

#[derive(Debug, Clone, Copy)]
pub struct Score {
    pub cost: f64,
    pub crossings: usize,
}

pub fn score(graph: &Graph, skeleton: &Skeleton) -> Score {
    let scene = Scene::new(graph);
    let crossings = crossings(&scene);
    let mut cost = CROSSING * crossings as f64 + CONFLICT * scene.conflicts().len() as f64;
    for (a, b) in pairs(&scene.arrows) {
        let struck = a.stroke.strikes(b.label.bounds) || b.stroke.strikes(a.label.bounds);
        cost += CROWDING * crowding(&a.stroke, &b.stroke) + STRUCK_LABEL * f64::from(struck);
    }
    for (arrow, shape) in graph.arrows.iter().zip(&scene.arrows) {
        let Some(arc) = shape.stroke.arc() else { continue };
        let (from, to) = graph.ends(arrow);
        let chord = scene.states[to].center - scene.states[from].center;
        cost += arc.length / COLUMN
            + TURN * arc.length * arc.curvature.abs()
            + bearing(chord, skeleton.advances(from, to));
    }
    let left = scene.states.iter().map(|state| state.center.x).fold(f64::INFINITY, f64::min);
    let buried = scene.states.iter().filter(|state| {
        state.start.as_ref().is_some_and(|mark| mark.tip.x > left - state.radius + 1.0)
    });
    cost += BURIED_START * buried.count() as f64
        + OVERFLOW.x * (scene.bounds.width() / CANVAS.width - 1.0).max(0.0)
        + OVERFLOW.y * (scene.bounds.height() / CANVAS.height - 1.0).max(0.0);
    Score { cost, crossings }
}

pub fn crossings(scene: &Scene) -> usize {
    pairs(&scene.arrows).map(|(a, b)| a.stroke.crossings(&b.stroke)).sum()
}

/// The cost of the way an arrow points. See [`Skeleton::advances`].
pub fn bearing(chord: Vec2, advances: bool) -> f64 {
    let against_the_flow = match chord {
        _ if !advances || chord.x > 0.0 => 0.0,
        _ if chord.x < 0.0 => LEFTWARDS,
        _ if chord.y < 0.0 => UPWARDS,
        _ => DOWNWARDS,
    };
    against_the_flow + SLOPE * f64::from(chord.x != 0.0 && chord.y != 0.0)
}
