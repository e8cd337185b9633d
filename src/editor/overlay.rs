//! What the page draws over the diagram: handles, guides, and the shape of a gesture under way.

use std::collections::BTreeSet;

use super::gesture::Gesture;
use super::reach::Reach;
use super::{Editor, End, Guide};
use crate::diagram::{Point, Rect, StateShape, Stroke, Vec2};
use crate::document::Id;

impl Editor {
    /// The handles to draw arrows from, on screen.
    pub fn handles(&self) -> Vec<(Id, Point)> {
        if self.typing.is_some() || self.is_dragging() {
            return Vec::new();
        }
        let owners: BTreeSet<Id> = self.hover.into_iter().chain(self.only_selected()).collect();
        let shapes = owners.into_iter().filter_map(|id| self.scene.state(id));
        shapes.map(|state| (state.id, self.handle_of(state))).collect()
    }

    /// The two ends of the selected arrow, on screen.
    pub fn arrow_ends(&self) -> Vec<(Id, End, Point)> {
        let arrow = self.only_selected().and_then(|id| self.scene.arrow(id));
        let Some(arrow) = arrow.filter(|_| self.typing.is_none() && !self.is_dragging()) else {
            return Vec::new();
        };
        let ends = [(End::Tail, arrow.stroke.tail), (End::Tip, arrow.stroke.tip)];
        ends.map(|(end, at)| (arrow.id, end, self.viewport.to_screen(at))).into()
    }

    pub fn is_dragging(&self) -> bool {
        !matches!(self.gesture, Gesture::Idle | Gesture::Pressed { .. })
    }

    /// What the gesture under way changes at every move of the pointer. Arrows follow their ends.
    pub fn moving(&self) -> BTreeSet<Id> {
        match self.gesture {
            Gesture::Moving { grabbed, .. } => {
                self.selection.iter().copied().chain([grabbed]).collect()
            }
            Gesture::Bending { arrow } => [arrow].into(),
            _ => BTreeSet::new(),
        }
    }

    /// The arrow being drawn or re-attached.
    pub fn loose_arrow(&self) -> Option<Stroke> {
        let (fixed, other, backwards) = match self.gesture {
            Gesture::Aiming(aim) => {
                let (from, to) = (self.scene.state(aim.from)?, self.scene.state(aim.to)?);
                return Some(Stroke::preview(
                    from,
                    Some(to),
                    to.center - Vec2::new(0.0, to.radius),
                ));
            }
            Gesture::Linking { from, to } => (from, to, false),
            Gesture::Reattaching { arrow, end: End::Tip, onto } => {
                (self.scene.arrow(arrow)?.from, onto, false)
            }
            Gesture::Reattaching { arrow, end: End::Tail, onto } => {
                (self.scene.arrow(arrow)?.to, onto, true)
            }
            _ => return None,
        };
        let (fixed, pointer) = (self.scene.state(fixed)?, self.pointer?);
        let other = other.and_then(|id| self.scene.state(id));
        if !backwards {
            return Some(Stroke::preview(fixed, other, pointer));
        }
        let dot =
            StateShape { id: self.only_selected()?, center: pointer, radius: 1.0, ..fixed.clone() };
        Some(Stroke::preview(other.unwrap_or(&dot), Some(fixed), pointer))
    }

    /// Where a state would appear if the arrow being drawn were dropped now.
    pub fn promised_state(&self) -> Option<Point> {
        let is_loose = matches!(self.gesture, Gesture::Linking { to: None, .. });
        self.pointer.filter(|&at| is_loose && self.has_room_at(at))
    }

    pub fn selection_box(&self) -> Option<Rect> {
        match self.gesture {
            Gesture::Boxing { corner, .. } => Some(Rect::from_points(corner, self.pointer?)),
            _ => None,
        }
    }

    pub fn guides(&self) -> &[Guide] {
        match &self.gesture {
            Gesture::Moving { guides, .. } => guides,
            _ => &[],
        }
    }

    /// Whether the last press was a finger's, so that handles should be large.
    pub fn is_touched(&self) -> bool {
        self.is_touched
    }

    pub(super) fn reach(&self) -> Reach {
        if self.is_touched { Reach::FINGER } else { Reach::MOUSE }
    }

    /// To the right of the state, or below it at the edge of the screen.
    pub(super) fn handle_of(&self, state: &StateShape) -> Point {
        let (center, reach) = (self.viewport.to_screen(state.center), self.reach());
        let away = state.radius * self.viewport.zoom + reach.handle_gap;
        let has_room = center.x + away + reach.handle <= self.viewport.size.x;
        center + if has_room { Vec2::new(away, 0.0) } else { Vec2::new(0.0, away) }
    }
}
