//! The selection, and the commands that act on it.

use std::collections::BTreeSet;

use super::Editor;
use crate::diagram::{Rect, Scene, Vec2};
use crate::document::{Curve, Graph, Id, MachineKind, State, Subroutine};

/// Between a diagram and the copy pasted under it.
const PASTE_GAP: f64 = 50.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Start,
    Accepting,
    Rejecting,
}

impl Mark {
    pub fn suits(self, kind: MachineKind) -> bool {
        match self {
            Self::Start => true,
            Self::Accepting => !kind.is_transducer(),
            Self::Rejecting => kind.traits().has_rejecting_states,
        }
    }

    pub fn is_on(self, state: &State) -> bool {
        match self {
            Self::Start => state.start,
            Self::Accepting => state.accepting,
            Self::Rejecting => state.rejecting,
        }
    }

    pub fn set(self, state: &mut State, on: bool) {
        match self {
            Self::Start => state.start = on,
            Self::Accepting => (state.accepting, state.rejecting) = (on, state.rejecting && !on),
            Self::Rejecting => (state.accepting, state.rejecting) = (state.accepting && !on, on),
        }
    }
}

impl Editor {
    pub fn selection(&self) -> &BTreeSet<Id> {
        &self.selection
    }

    pub fn only_selected(&self) -> Option<Id> {
        self.selection.first().copied().filter(|_| self.selection.len() == 1)
    }

    pub fn selected_states(&self) -> impl Iterator<Item = &State> {
        self.selection.iter().filter_map(|&id| self.graph()?.state(id))
    }

    pub fn select(&mut self, ids: impl IntoIterator<Item = Id>) {
        self.selection = ids.into_iter().collect();
    }

    pub fn select_all(&mut self) {
        self.selection = self.graph().into_iter().flat_map(Graph::ids).collect();
    }

    /// Covers what is selected, with the loops of selected states.
    pub fn selection_bounds(&self) -> Option<Rect> {
        let selected = |id| self.selection.contains(&id);
        let states = self.scene.states.iter().filter(|s| selected(s.id)).map(|s| s.bounds());
        let arrows = self
            .scene
            .arrows
            .iter()
            .filter(|a| selected(a.id) || (a.from == a.to && selected(a.to)));
        let notes =
            self.scene.notes.iter().filter(|note| selected(note.id)).map(|note| note.bounds);
        states.chain(arrows.map(|arrow| arrow.bounds())).chain(notes).reduce(|a, b| a.union(b))
    }

    /// Whether every selected state has the mark.
    pub fn has_mark(&self, mark: Mark) -> bool {
        self.selected_states().all(|state| mark.is_on(state))
    }

    pub fn toggle_mark(&mut self, mark: Mark) {
        let on = !self.has_mark(mark) && mark.suits(self.kind());
        self.edit_selection(None, |graph, selected| {
            graph
                .states
                .iter_mut()
                .filter(|s| selected.contains(&s.id))
                .for_each(|s| mark.set(s, on));
        });
    }

    pub fn delete_selection(&mut self) {
        self.edit_selection(None, |graph, selected| graph.retain(|id| !selected.contains(&id)));
    }

    /// Moves the selection. An arrow that is selected alone bends that way.
    pub fn nudge(&mut self, by: Vec2) {
        let bent = self.only_selected().and_then(|id| Some((id, self.nudged_curve(id, by)?)));
        self.edit_selection(Some("nudge"), |graph, selected| {
            graph.translate(|id| selected.contains(&id), by.x, by.y);
            if let Some((arrow, curve)) = bent.and_then(|(id, it)| Some((graph.arrow_mut(id)?, it)))
            {
                arrow.curve = curve;
            }
        });
        self.follow_selection();
    }

    fn nudged_curve(&self, arrow: Id, by: Vec2) -> Option<Curve> {
        let arrow = self.graph()?.arrow(arrow)?;
        if arrow.from == arrow.to {
            return Some(Curve::Loop((-by.y).atan2(by.x).to_degrees().rem_euclid(360.0) as i32));
        }
        let along = self.scene.state(arrow.to)?.center - self.scene.state(arrow.from)?.center;
        let leftwards = (by.cross(along) / along.length().max(1.0)).round() as i32;
        let bow = if let Curve::Bow(bow) = arrow.curve { bow } else { 0 };
        (leftwards != 0).then_some(Curve::Bow(bow.saturating_add(leftwards)))
    }

    pub fn has_bent_arrow(&self) -> bool {
        let mut arrows = self.selection.iter().filter_map(|&id| self.graph()?.arrow(id));
        arrows.any(|arrow| arrow.curve != Curve::Auto)
    }

    pub fn straighten(&mut self) {
        self.edit_selection(None, |graph, selected| {
            let arrows = graph.arrows.iter_mut().filter(|arrow| selected.contains(&arrow.id));
            arrows.for_each(|arrow| arrow.curve = Curve::Auto);
        });
    }

    /// The selected states and notes, the ends of selected arrows, and the arrows among those.
    pub fn copy(&self) -> Option<Graph> {
        let graph = self.graph()?;
        let ends =
            self.selection.iter().filter_map(|&id| graph.arrow(id)).flat_map(|a| [a.from, a.to]);
        let chosen: BTreeSet<Id> = ends.chain(self.selection.iter().copied()).collect();
        (!chosen.is_empty()).then(|| graph.excerpt(|id| chosen.contains(&id)))
    }

    /// Adds `piece`, which has positions, and selects it. It goes under the pointer if that spot
    /// is free, and else below the diagram.
    pub fn paste(&mut self, piece: Graph) {
        self.paste_with(piece, Vec::new());
    }

    /// Like [`Self::paste`], for a piece that brings the subroutines that it calls.
    pub fn paste_with(&mut self, mut piece: Graph, subroutines: Vec<Subroutine>) {
        self.settle();
        let bounds = Scene::new(&piece).bounds;
        let is_free =
            |by: &Vec2| self.scene.states.iter().all(|s| !s.bounds().overlaps(bounds + *by));
        let here = self.pointer.unwrap_or(self.viewport.visible().center()) - bounds.center();
        let taken = self.scene.bounds;
        let below = Vec2::new(taken.x0 - bounds.x0, taken.y1 + PASTE_GAP - bounds.y0);
        let by = Some(here).filter(is_free).unwrap_or(below).round();
        piece.translate(|_| true, by.x, by.y);
        let (kind, shown) = (self.kind(), self.subroutine.clone());
        let added = self.edit(|document| {
            if let Some(device) = document.body.device_mut() {
                device.adopt(&mut piece, subroutines);
            }
            let graph = document.body.part_mut(shown.as_deref())?.graph;
            let added = graph.paste(&piece);
            kind.conform(graph);
            Some(added)
        });
        self.select(added.unwrap_or_default());
        if !self.viewport.visible().contains_rect(bounds + by) {
            self.fit();
        }
    }

    fn edit_selection(
        &mut self,
        burst: Option<&'static str>,
        change: impl FnOnce(&mut Graph, &BTreeSet<Id>),
    ) {
        let selected = self.selection.clone();
        self.edit_graph_in_burst(burst, |graph| change(graph, &selected));
    }
}
