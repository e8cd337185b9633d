//! Finds the overlaps that make a diagram hard to read, in O((s + a)²) for s states and a arrows.

use super::geometry::distance_to_rect;
use super::scene::Scene;
use crate::document::Id;

/// Lines have width, so shapes this close already touch.
const INK: f64 = 2.0;

/// A label goes by the id of its arrow.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Conflict {
    StateOnState(Id, Id),
    LabelOnState { arrow: Id, state: Id },
    LabelOnLabel(Id, Id),
    ArrowThroughState { arrow: Id, state: Id },
}

impl Scene {
    pub fn conflicts(&self) -> Vec<Conflict> {
        let mut conflicts = Vec::new();
        for (a, b) in pairs(&self.states) {
            if a.center.distance(b.center) < a.radius + b.radius + INK {
                conflicts.push(Conflict::StateOnState(a.id, b.id));
            }
        }
        for (a, b) in pairs(&self.arrows) {
            if a.label.bounds.overlaps(b.label.bounds) {
                conflicts.push(Conflict::LabelOnLabel(a.id, b.id));
            }
        }
        for arrow in &self.arrows {
            for state in &self.states {
                let reach = state.radius + INK;
                if distance_to_rect(state.center, arrow.label.bounds) < reach {
                    conflicts.push(Conflict::LabelOnState { arrow: arrow.id, state: state.id });
                }
                let unrelated = state.id != arrow.from && state.id != arrow.to;
                if unrelated && arrow.stroke.is_near(state.center, reach) {
                    conflicts
                        .push(Conflict::ArrowThroughState { arrow: arrow.id, state: state.id });
                }
            }
        }
        conflicts
    }
}

/// Every unordered pair.
pub fn pairs<T>(items: &[T]) -> impl Iterator<Item = (&T, &T)> {
    items.iter().enumerate().flat_map(|(index, a)| items[index + 1..].iter().map(move |b| (a, b)))
}
