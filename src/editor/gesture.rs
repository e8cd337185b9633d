//! Pointer gestures. There are no tool modes: what a drag does depends on what it began on.

use std::collections::BTreeSet;

use super::snap::{Guide, snap};
use super::{Aim, Editor, Field};
use crate::diagram::{Hit, Point, Rect, StateShape, Vec2, curve_through, point, position};
use crate::document::{Id, Yields, moves};

/// On the screen, whatever the zoom.
const SNAP_REACH: f64 = 8.0;

/// A pointer event, in screen coordinates.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Pointer {
    pub at: Point,
    pub shift: bool,
    /// Turns snapping off.
    pub alt: bool,
    /// The middle button, or a drag with Space held.
    pub pans: bool,
    /// A finger drags the paper, where a mouse draws a box.
    pub touch: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum End {
    Tail,
    Tip,
}

/// What a press landed on.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Grip {
    Handle(Id),
    End(Id, End),
    State(Id),
    Arrow(Id),
    Note(Id),
    Paper,
}

#[derive(Debug, Clone)]
pub(super) enum Gesture {
    Idle,
    /// A click so far. `dismisses` if it closed a text field, which is all such a click does.
    Pressed {
        down: Pointer,
        grip: Grip,
        dismisses: bool,
    },
    Moving {
        grabbed: Id,
        origin: Point,
        guides: Vec<Guide>,
    },
    Linking {
        from: Id,
        to: Option<Id>,
    },
    Bending {
        arrow: Id,
    },
    Reattaching {
        arrow: Id,
        end: End,
        onto: Option<Id>,
    },
    Boxing {
        corner: Point,
        kept: BTreeSet<Id>,
    },
    Panning {
        last: Point,
    },
    /// By keys. The pointer has no part in it.
    Aiming(Aim),
}

impl Editor {
    pub(super) fn pointer_down(&mut self, pointer: Pointer) {
        let dismisses = self.typing.is_some();
        self.settle();
        (self.fitted, self.is_touched) = (None, pointer.touch);
        if self.graph().is_none() {
            return;
        }
        self.gesture = match pointer.pans {
            true => Gesture::Panning { last: pointer.at },
            false => Gesture::Pressed { down: pointer, grip: self.grip(pointer.at), dismisses },
        };
    }

    /// Whether anything on screen changed.
    pub(super) fn pointer_move(&mut self, pointer: Pointer) -> bool {
        let world = self.viewport.to_world(pointer.at);
        self.pointer = Some(world);
        match self.gesture {
            Gesture::Idle => {
                self.is_touched = pointer.touch;
                let hover = self.state_near(pointer.at);
                return std::mem::replace(&mut self.hover, hover) != hover;
            }
            Gesture::Pressed { down, .. } if down.at.distance(pointer.at) < self.reach().drag => {
                return false;
            }
            Gesture::Pressed { down, grip, .. } => self.gesture = self.begin_drag(down, grip),
            Gesture::Aiming(_) => return false,
            _ => {}
        }
        self.drag(pointer, world);
        true
    }

    pub(super) fn pointer_up(&mut self, pointer: Pointer) {
        self.pointer_move(pointer);
        let world = self.viewport.to_world(pointer.at);
        match std::mem::replace(&mut self.gesture, Gesture::Idle) {
            Gesture::Pressed { down, grip, dismisses } => self.click(down, grip, dismisses),
            Gesture::Moving { .. } | Gesture::Bending { .. } => self.commit_draft(),
            Gesture::Linking { to: None, .. } if !self.has_room_at(world) => {}
            Gesture::Linking { from, to } => self.link(from, to, self.snapped(world, pointer)),
            Gesture::Reattaching { arrow, end, onto: Some(state) } => {
                self.reattach(arrow, end, state)
            }
            Gesture::Reattaching { .. }
            | Gesture::Boxing { .. }
            | Gesture::Panning { .. }
            | Gesture::Aiming(_)
            | Gesture::Idle => {}
        }
        self.hover = self.state_near(pointer.at);
        // A lifted finger points at nothing, but its handle stays, for want of any hovering.
        self.pointer = self.pointer.filter(|_| !pointer.touch);
    }

    /// A finger that rested on the paper draws a box, as a mouse does.
    pub(super) fn hold(&mut self) {
        if let Gesture::Pressed { down, .. } = &mut self.gesture {
            down.touch = false;
        }
    }

    pub(super) fn pointer_leave(&mut self) {
        if !self.is_busy() {
            (self.hover, self.pointer) = (None, None);
        }
    }

    /// Acts only if both clicks hit the same thing, so a double click on paper adds one plain state.
    pub(super) fn double_click(&mut self) {
        let [Some(first), Some(id)] = std::mem::take(&mut self.clicks) else { return };
        if first != id {
            return;
        }
        if let Some(called) = self.graph().and_then(|graph| graph.state(id)?.call.clone()) {
            return self.show(Some(&called));
        }
        match self.scene.state(id).map(|_| self.kind().traits().yields) {
            Some(Yields::Verdict) => {
                self.edit_graph(|graph| graph.state_mut(id).map(|state| state.accepting ^= true));
            }
            Some(Yields::OutputOfStates) => self.retype_output(id),
            Some(Yields::OutputOfMoves) | None => self.retype(id),
        }
    }

    /// The state under the pointer, or the hovered one while the pointer is on its way to the handle.
    fn state_near(&self, screen: Point) -> Option<Id> {
        let is_near = |handle: Point| handle.distance(screen) <= 1.5 * self.reach().handle_gap;
        let on_the_way =
            |&id: &Id| self.scene.state(id).is_some_and(|state| is_near(self.handle_of(state)));
        self.state_under(self.viewport.to_world(screen)).or(self.hover.filter(on_the_way))
    }

    fn state_under(&self, world: Point) -> Option<Id> {
        let slack = self.reach().state / self.viewport.zoom;
        let beyond_rim = |state: &StateShape| state.center.distance(world) - state.radius;
        let near = self.scene.states.iter().filter(|state| beyond_rim(state) <= slack);
        near.min_by(|a, b| beyond_rim(a).total_cmp(&beyond_rim(b))).map(|state| state.id)
    }

    /// Whether a state dropped here would be in view, and clear of the others.
    pub(super) fn has_room_at(&self, world: Point) -> bool {
        let is_clear = |state: &StateShape| {
            let needed = (1.5 * state.radius).max(self.reach().slip() / self.viewport.zoom);
            state.center.distance(world) - state.radius >= needed
        };
        self.viewport.visible().contains(world)
            && self.scene.states.iter().all(|state| is_clear(state))
    }

    fn grip(&self, screen: Point) -> Grip {
        let reaches = |at: Point| at.distance(screen) <= self.reach().handle;
        let ends = self.arrow_ends().into_iter().filter(|&(.., at)| reaches(at));
        if let Some((arrow, end, _)) =
            ends.min_by(|a, b| a.2.distance(screen).total_cmp(&b.2.distance(screen)))
        {
            return Grip::End(arrow, end);
        }
        if let Some((state, _)) = self.handles().into_iter().find(|&(_, at)| reaches(at)) {
            return Grip::Handle(state);
        }
        let world = self.viewport.to_world(screen);
        match self.scene.hit(world, self.reach().arrow / self.viewport.zoom) {
            Some(Hit::State(id)) => Grip::State(id),
            // Arrows crowd round a state, and a finger there is after the state.
            Some(Hit::Arrow(id)) if self.is_touched => {
                self.state_under(world).map_or(Grip::Arrow(id), Grip::State)
            }
            // An arrow's head can be picked up without selecting the arrow first.
            Some(Hit::Arrow(id))
                if self
                    .scene
                    .arrow(id)
                    .is_some_and(|a| reaches(self.viewport.to_screen(a.stroke.tip))) =>
            {
                Grip::End(id, End::Tip)
            }
            Some(Hit::Arrow(id) | Hit::Label(id)) => Grip::Arrow(id),
            Some(Hit::Note(id)) => Grip::Note(id),
            None => self.state_under(world).map_or(Grip::Paper, Grip::State),
        }
    }

    fn click(&mut self, pointer: Pointer, grip: Grip, dismisses: bool) {
        let target = match grip {
            Grip::Paper => None,
            Grip::Handle(id)
            | Grip::End(id, _)
            | Grip::State(id)
            | Grip::Arrow(id)
            | Grip::Note(id) => Some(id),
        };
        self.clicks = [self.clicks[1], target];
        match target {
            Some(id) if pointer.shift => {
                if !self.selection.remove(&id) {
                    self.selection.insert(id);
                }
            }
            Some(id) => self.select([id]),
            None if dismisses || !self.selection.is_empty() => self.selection.clear(),
            None => {
                let at = position(self.snapped(self.viewport.to_world(pointer.at), pointer));
                self.edit_graph(|graph| graph.add_numbered_state(Some(at)));
            }
        }
    }

    fn begin_drag(&mut self, down: Pointer, grip: Grip) -> Gesture {
        let origin = self.viewport.to_world(down.at);
        self.clicks = [None; 2];
        match grip {
            Grip::Handle(from) => Gesture::Linking { from, to: None },
            Grip::State(from) if down.shift => Gesture::Linking { from, to: None },
            Grip::State(grabbed) | Grip::Note(grabbed) => {
                if !self.selection.contains(&grabbed) {
                    self.selection.clear();
                }
                Gesture::Moving { grabbed, origin, guides: Vec::new() }
            }
            Grip::Arrow(arrow) => {
                self.select([arrow]);
                Gesture::Bending { arrow }
            }
            Grip::End(arrow, end) => {
                self.select([arrow]);
                Gesture::Reattaching { arrow, end, onto: None }
            }
            Grip::Paper if down.touch => Gesture::Panning { last: down.at },
            Grip::Paper => {
                let kept = if down.shift { self.selection.clone() } else { BTreeSet::new() };
                Gesture::Boxing { corner: origin, kept }
            }
        }
    }

    fn drag(&mut self, pointer: Pointer, world: Point) {
        let under = self.state_under(world).filter(|_| self.viewport.visible().contains(world));
        match &mut self.gesture {
            Gesture::Idle | Gesture::Pressed { .. } | Gesture::Aiming(_) => {}
            Gesture::Linking { to: target, .. } | Gesture::Reattaching { onto: target, .. } => {
                *target = under
            }
            Gesture::Panning { last } => {
                self.viewport.offset += pointer.at - std::mem::replace(last, pointer.at)
            }
            Gesture::Boxing { corner, kept } => {
                let inside = self.scene.within(Rect::from_points(*corner, world));
                self.selection = kept.iter().copied().chain(inside).collect();
            }
            &mut Gesture::Bending { arrow } => self.bend(arrow, world),
            &mut Gesture::Moving { grabbed, origin, .. } => {
                let guides = self.shift(grabbed, world - origin, pointer);
                self.gesture = Gesture::Moving { grabbed, origin, guides };
            }
        }
    }

    /// Moves the selection, or `grabbed` alone if it is no part of it.
    fn shift(&mut self, grabbed: Id, by: Vec2, pointer: Pointer) -> Vec<Guide> {
        let (selection, reach) = (self.selection.clone(), self.snap_reach(pointer));
        let moving = |id| id == grabbed || selection.contains(&id);
        self.draft(|graph| {
            let home = graph.state(grabbed).and_then(|state| state.at).map(point);
            let (by, guides) = home.map_or((by, Vec::new()), |home| {
                let (snapped, guides) = snap(home + by, graph, reach, moving);
                (snapped - home, guides)
            });
            graph.translate(moving, by.x, by.y);
            guides
        })
    }

    fn bend(&mut self, id: Id, through: Point) {
        let ends =
            self.scene.arrow(id).and_then(|a| self.scene.state(a.from).zip(self.scene.state(a.to)));
        if let Some(curve) = ends.map(|(from, to)| curve_through(from, to, through)) {
            self.draft(|graph| graph.arrow_mut(id).map(|arrow| arrow.curve = curve));
        }
    }

    /// The new arrow stays in the draft until its label is typed, so both undo as one.
    pub(super) fn link(&mut self, from: Id, to: Option<Id>, at: Point) {
        self.selection.clear();
        let old = to.and_then(|to| self.graph()?.arrow_between(from, to)).zip(self.drawn());
        let text = old.map_or_else(String::new, |(arrow, drawn)| {
            let separator = if drawn.kind.lists_moves() { moves::SEPARATOR } else { ", " };
            drawn.neaten_label(&arrow.label) + separator
        });
        let arrow = self.draft(|graph| {
            let to = to.unwrap_or_else(|| graph.add_numbered_state(Some(position(at))));
            match graph.arrow_between(from, to) {
                Some(arrow) => arrow.id,
                None => graph.add_arrow(from, to, "").id,
            }
        });
        self.begin_typing(Field::Label(arrow), text, false);
    }

    pub(super) fn reattach(&mut self, id: Id, end: End, state: Id) {
        let Some(arrow) = self.scene.arrow(id) else { return };
        let (from, to) = if end == End::Tail { (state, arrow.to) } else { (arrow.from, state) };
        let survivor = self.edit_graph(|graph| graph.reattach(id, from, to));
        self.select(survivor);
    }

    fn snapped(&self, world: Point, pointer: Pointer) -> Point {
        self.graph()
            .map_or(world, |graph| snap(world, graph, self.snap_reach(pointer), |_| false).0)
    }

    fn snap_reach(&self, pointer: Pointer) -> f64 {
        if pointer.alt { 0.0 } else { SNAP_REACH / self.viewport.zoom }
    }
}
