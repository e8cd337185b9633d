//! The few bends that layout fixes, where the scene would leave an arrow straight.

use super::score::crossings;
use super::spacing::{Cell, ROW, STEP};
use crate::diagram::geometry::point;
use crate::diagram::scene::Scene;
use crate::document::{Curve, Graph};

/// Lifts each arrow that runs back between two branches over them, as a textbook draws the star of
/// a union, provided that this costs no crossing or conflict. It draws a few scenes for each.
pub fn lift_returns(graph: &mut Graph) {
    /// Heights above the top branch to try.
    const HEADROOM: [f64; 3] = [90.0, 130.0, 180.0];
    let faults = |scene: &Scene| (scene.conflicts().len(), crossings(scene));
    let scene = Scene::new(graph);
    let allowed = faults(&scene);
    for (index, shape) in scene.arrows.iter().enumerate() {
        let (tail, tip) = (shape.stroke.tail, shape.stroke.tip);
        if tip.y != tail.y || shape.stroke.middle.y != tail.y {
            continue;
        }
        let passed = scene.states.iter().filter(|state| (tip.x..tail.x).contains(&state.center.x));
        let heights: Vec<f64> = passed.map(|state| tail.y - state.center.y).collect();
        let is_flanked_on = |side: f64| heights.iter().any(|h| (0.0..=ROW).contains(&(h * side)));
        if !is_flanked_on(1.0) || !is_flanked_on(-1.0) {
            continue;
        }
        let top = heights.iter().copied().fold(0.0, f64::max);
        // The arrow points left, so up is to its right.
        let bows = HEADROOM.map(|headroom| Curve::Bow(-(top + headroom) as i32));
        let harmless = bows.into_iter().find(|&bow| {
            graph.arrows[index].curve = bow;
            let (conflicts, crossings) = faults(&Scene::new(graph));
            conflicts <= allowed.0 && crossings <= allowed.1
        });
        graph.arrows[index].curve = harmless.unwrap_or_default();
    }
}

/// Bows every arrow that skips along a row or a column. A large scene makes no detours of its own.
pub fn bow_skips(graph: &mut Graph, cells: &[Cell]) {
    for index in 0..graph.arrows.len() {
        let (from, to) = graph.ends(&graph.arrows[index]);
        let (dx, dy) = (cells[to].x - cells[from].x, cells[to].y - cells[from].y);
        if (dx == 0 || dy == 0) && (dx + dy).abs() > STEP {
            let at = |state: usize| point(graph.states[state].at.unwrap_or_default());
            let bow = 40.0 + 0.2 * at(from).distance(at(to));
            graph.arrows[index].curve = Curve::Bow(bow as i32);
        }
    }
}
