//! Drawing with keys alone. The selection is the cursor.
//!
//! States and notes make one ring, from left to right, and each state makes another with the arrows
//! that leave it. Unlike a search for what is nearest in a direction, that reaches everything.

use super::gesture::Gesture;
use super::{Editor, End};
use crate::base::OrderBy;
use crate::diagram::{Point, Rect, STATE_RADIUS, Vec2, position};
use crate::document::Id;

/// From a state to one that is added beside it.
const SPACING: Vec2 = Vec2::new(160.0, 130.0);
/// Labels that list moves are long.
const WIDE_SPACING: Vec2 = Vec2::new(220.0, 160.0);
/// The rows to try for a new state, counted down from its neighbour's.
const ROWS: [f64; 5] = [0.0, 1.0, -1.0, 2.0, -2.0];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Back,
    On,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Steer {
    /// Selects the state nearest to where the cursor last was, or else the start state.
    Begin,
    /// To the next state or note, or from an arrow to one of its ends.
    Across(Way),
    /// Round a state and the arrows that leave it.
    Around(Way),
    AddState,
    /// Adds a state with an arrow from the selected one, and opens its label.
    AddLinkedState,
    /// Takes up a new arrow from the selected state, or the head of the selected arrow. Moving then
    /// chooses where it goes.
    Aim,
    /// Puts down the arrow that is being aimed.
    Land,
}

/// An arrow whose head is being carried from state to state.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Aim {
    pub from: Id,
    pub to: Id,
    /// `None` for a new one.
    pub arrow: Option<Id>,
}

impl Editor {
    pub fn aim(&self) -> Option<Aim> {
        if let Gesture::Aiming(aim) = self.gesture { Some(aim) } else { None }
    }

    pub fn can_steer(&self, steer: Steer) -> bool {
        let has_states = !self.scene.states.is_empty();
        match steer {
            _ if self.graph().is_none() => false,
            Steer::Begin => has_states && self.selection.is_empty(),
            Steer::Across(_) => has_states || !self.scene.notes.is_empty(),
            Steer::Around(_) => self.selected_source().is_some(),
            Steer::AddState => true,
            Steer::AddLinkedState => self.only_selected_state().is_some(),
            Steer::Aim => self.aim().is_none() && self.selected_source().is_some(),
            Steer::Land => self.aim().is_some(),
        }
    }

    /// Does nothing that [`Self::can_steer`] refuses.
    pub fn steer(&mut self, steer: Steer) {
        let aim = self.aim();
        if !self.can_steer(steer) {
            return;
        }
        self.settle();
        match (steer, aim) {
            (Steer::Across(way) | Steer::Around(way), Some(aim)) => self.carry(aim, way),
            (Steer::Land, Some(aim)) => self.land(aim),
            (Steer::Land, None) => {}
            (Steer::Begin, _) => self.go_to(self.home()),
            (Steer::Across(way), None) => self.go_to(self.across(way)),
            (Steer::Around(way), None) => self.go_to(self.around(way)),
            (Steer::AddState, _) => self.add_state(None),
            (Steer::AddLinkedState, _) => self.add_state(self.only_selected_state()),
            (Steer::Aim, _) => self.take_aim(),
        }
    }

    /// Pans just enough to show the selection, and remembers where it is.
    pub(super) fn follow_selection(&mut self) {
        if let Some(bounds) = self.selection_bounds() {
            self.cursor = Some(bounds.center());
            self.viewport.pan_to(bounds);
        }
    }

    fn only_selected_state(&self) -> Option<Id> {
        self.only_selected().filter(|&id| self.scene.state(id).is_some())
    }

    /// The selected state, or the one that the selected arrow leaves.
    fn selected_source(&self) -> Option<Id> {
        self.only_selected_state().or_else(|| Some(self.scene.arrow(self.only_selected()?)?.from))
    }

    fn go_to(&mut self, id: Option<Id>) {
        self.select(id);
        self.follow_selection();
    }

    fn home(&self) -> Option<Id> {
        let states = &self.scene.states;
        let home = match self.cursor {
            Some(at) => states.iter().min_by_key(|state| state.center.distance(at) as u64),
            None => states.iter().find(|state| state.start.is_some()),
        };
        home.map(|state| state.id).or_else(|| self.stops().first().copied())
    }

    /// The states and notes, from left to right.
    fn stops(&self) -> Vec<Id> {
        let states = self.scene.states.iter().map(|state| (state.center, state.id));
        let notes = self.scene.notes.iter().map(|note| (note.bounds.origin(), note.id));
        let mut stops: Vec<_> = states.chain(notes).collect();
        stops.order_by_key(|(at, _)| (at.x as i32, at.y as i32));
        stops.into_iter().map(|(_, id)| id).collect()
    }

    fn across(&self, way: Way) -> Option<Id> {
        let Some(&id) = self.selection.first() else { return self.home() };
        match self.scene.arrow(id) {
            Some(arrow) => Some(if way == Way::On { arrow.to } else { arrow.from }),
            None => neighbour(&self.stops(), id, way),
        }
    }

    fn around(&self, way: Way) -> Option<Id> {
        let source = self.selected_source()?;
        let leaving = self.scene.arrows.iter().filter(|arrow| arrow.from == source);
        let ring: Vec<Id> = [source].into_iter().chain(leaving.map(|arrow| arrow.id)).collect();
        neighbour(&ring, self.only_selected()?, way)
    }

    fn take_aim(&mut self) {
        let arrow = self.only_selected().and_then(|id| self.scene.arrow(id));
        let (to, arrow) = arrow.map(|arrow| (arrow.to, arrow.id)).unzip();
        if let Some(from) = self.selected_source() {
            self.gesture = Gesture::Aiming(Aim { from, to: to.unwrap_or(from), arrow });
        }
    }

    fn carry(&mut self, aim: Aim, way: Way) {
        let mut states = self.stops();
        states.retain(|&id| self.scene.state(id).is_some());
        if let Some(to) = neighbour(&states, aim.to, way).and_then(|id| self.scene.state(id)) {
            self.gesture = Gesture::Aiming(Aim { to: to.id, ..aim });
            self.viewport.pan_to(to.bounds());
        }
    }

    fn land(&mut self, Aim { from, to, arrow }: Aim) {
        match arrow {
            Some(arrow) => self.reattach(arrow, End::Tip, to),
            None => self.link_and_follow(from, Some(to), Point::ZERO),
        }
    }

    fn add_state(&mut self, linked_from: Option<Id>) {
        let at = self.free_place(linked_from);
        let showed_all = self.viewport.visible().contains_rect(self.scene.bounds);
        if let Some(from) = linked_from {
            self.link_and_follow(from, None, at);
        } else {
            let state = self.edit_graph(|graph| graph.add_numbered_state(Some(position(at))));
            self.go_to(state);
        }
        if showed_all {
            self.reveal();
        }
    }

    /// The cursor goes to the arrow's head, so that a path is drawn in the order that it is read.
    fn link_and_follow(&mut self, from: Id, to: Option<Id>, at: Point) {
        self.link(from, to, at);
        let arrow = self.typing().and_then(|typing| self.scene.arrow(typing.field.owner()));
        if let Some((to, label)) = arrow.map(|arrow| (arrow.to, arrow.label.bounds)) {
            self.go_to(Some(to));
            self.viewport.pan_to(label);
        }
    }

    /// To the right of `beside`, or else of the whole diagram.
    fn free_place(&self, beside: Option<Id>) -> Point {
        let states = &self.scene.states;
        let rightmost = || states.iter().map(|it| &**it).max_by_key(|it| it.center.x as i32);
        let spacing = if self.kind().lists_moves() { WIDE_SPACING } else { SPACING };
        let Some(beside) = beside.and_then(|id| self.scene.state(id)).or_else(rightmost) else {
            return self.viewport.visible().center();
        };
        let is_free = |&at: &Point| {
            let room = Rect::from_center_size(at, (4.0 * STATE_RADIUS, 4.0 * STATE_RADIUS));
            let notes = self.scene.notes.iter().map(|note| note.bounds);
            !states.iter().map(|state| state.bounds()).chain(notes).any(|it| it.overlaps(room))
        };
        let column = |column: u32| {
            ROWS.map(|row| beside.center + (f64::from(column) * spacing.x, row * spacing.y))
        };
        (1..).flat_map(column).find(is_free).unwrap_or(beside.center)
    }
}

fn neighbour(ring: &[Id], of: Id, way: Way) -> Option<Id> {
    let place = ring.iter().position(|&id| id == of)?;
    let by = if way == Way::On { 1 } else { ring.len() - 1 };
    Some(ring[(place + by) % ring.len()])
}
