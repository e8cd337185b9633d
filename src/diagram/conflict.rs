//! Finds the overlaps that make a diagram hard to read.
//!
//! A sweep from left to right compares only the shapes that share some x, so for n shapes it takes
//! O(n log n), and O(1) for each such pair.

use kurbo::Rect;

use super::geometry::distance_to_rect;
use super::scene::Scene;
use super::shapes::{ArrowShape, StateShape};
use crate::base::OrderBy;
use crate::document::Id;

/// Lines have width, so shapes this close already touch.
const INK: f64 = 2.0;

/// A label goes by the id of its arrow. Of two like things, the lower id comes first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Conflict {
    StateOnState(Id, Id),
    LabelOnState { arrow: Id, state: Id },
    LabelOnLabel(Id, Id),
    ArrowThroughState { arrow: Id, state: Id },
}

#[derive(Clone, Copy)]
enum Part<'a> {
    State(&'a StateShape),
    Label(&'a ArrowShape),
    Line(&'a ArrowShape),
}

impl Scene {
    /// In no particular order.
    pub fn conflicts(&self) -> Vec<Conflict> {
        let states = self.states.iter().map(|state| Part::State(state));
        let arrows = self.arrows.iter().flat_map(|arrow| [Part::Label(arrow), Part::Line(arrow)]);
        let mut parts: Vec<_> = states.chain(arrows).map(|part| (part.reach(), part)).collect();
        parts.order_by(|(one, _), (other, _)| one.x0.total_cmp(&other.x0));

        let mut conflicts = Vec::new();
        for (index, &(reach, part)) in parts.iter().enumerate() {
            let abreast = parts[index + 1..].iter().take_while(|(other, _)| other.x0 <= reach.x1);
            let near = abreast.filter(|(other, _)| other.overlaps(reach));
            conflicts.extend(near.filter_map(|&(_, other)| part.conflict_with(other)));
        }
        conflicts
    }
}

impl Part<'_> {
    /// Two parts are in conflict only if these overlap.
    fn reach(self) -> Rect {
        match self {
            Self::State(state) => state.bounds().inflate(INK, INK),
            Self::Label(arrow) => arrow.label.bounds,
            Self::Line(arrow) => arrow.stroke.bounds,
        }
    }

    fn conflict_with(self, other: Self) -> Option<Conflict> {
        use Part::{Label, Line, State};
        match (self, other) {
            (State(a), State(b)) => (a.center.distance(b.center) < a.radius + b.radius + INK)
                .then(|| Conflict::StateOnState(a.id.min(b.id), a.id.max(b.id))),
            (Label(a), Label(b)) => Some(Conflict::LabelOnLabel(a.id.min(b.id), a.id.max(b.id))),
            (Label(arrow), State(state)) | (State(state), Label(arrow)) => {
                (distance_to_rect(state.center, arrow.label.bounds) < state.radius + INK)
                    .then_some(Conflict::LabelOnState { arrow: arrow.id, state: state.id })
            }
            (Line(arrow), State(state)) | (State(state), Line(arrow)) => {
                let is_unrelated = state.id != arrow.from && state.id != arrow.to;
                (is_unrelated && arrow.stroke.is_near(state.center, state.radius + INK))
                    .then_some(Conflict::ArrowThroughState { arrow: arrow.id, state: state.id })
            }
            (Line(_), Line(_) | Label(_)) | (Label(_), Line(_)) => None,
        }
    }
}
