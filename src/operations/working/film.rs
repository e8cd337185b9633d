//! A diagram that changes from step to step, in space linear in the changes.

use std::ops::Range;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::onwards;
use crate::base::OrderBy;
use crate::document::{Curve, Graph, Id, Position, State};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Film {
    /// Everything that is ever shown. An arrow whose label changes is here once for each label.
    graph: Graph,
    /// The steps at which each part is visible, sorted by id.
    lives: Vec<(Id, Range<usize>)>,
    /// How a state looks from some step on, in the order of the steps.
    revisions: Vec<(usize, State)>,
}

impl Film {
    /// The diagram at one step.
    pub fn at(&self, step: usize) -> Graph {
        let alive = self.lives.iter().filter(|(_, life)| life.contains(&step));
        let alive: FxHashSet<Id> = alive.map(|&(id, _)| id).collect();
        let mut graph = self.graph.clone();
        graph.retain(|id| alive.contains(&id));
        self.apply_revisions(&mut graph, step);
        graph
    }

    /// Every part at once, with one arrow for each pair: what the view must have room for.
    pub fn whole(&self) -> Graph {
        let mut graph = self.graph.clone();
        let mut pairs = FxHashSet::default();
        graph.arrows.retain(|arrow| pairs.insert((arrow.from, arrow.to)));
        self.apply_revisions(&mut graph, usize::MAX);
        graph
    }

    pub(in crate::operations) fn showing(graph: Graph) -> Self {
        Self::new(graph, &onwards(0))
    }

    pub(in crate::operations) fn hiding(graph: Graph) -> Self {
        Self::new(graph, &(0..0))
    }

    fn new(mut graph: Graph, life: &Range<usize>) -> Self {
        graph.notes.clear();
        let mut lives: Vec<_> = graph.ids().map(|id| (id, life.clone())).collect();
        lives.order_by_key(|&(id, _)| id);
        Self { graph, lives, revisions: Vec::new() }
    }

    /// Shows those parts that have not been shown yet.
    pub(in crate::operations) fn show(&mut self, ids: &[Id], step: usize) {
        for &id in ids {
            let life = self.life(id);
            if *life == (0..0) {
                *life = onwards(step);
            }
        }
    }

    /// A hidden state takes its arrows with it.
    pub(in crate::operations) fn hide(&mut self, id: Id, step: usize) {
        let life = self.life(id);
        life.end = life.end.min(step);
    }

    /// Hides the pair's arrow, and gives its curve.
    pub(in crate::operations) fn hide_arrow(
        &mut self,
        from: Id,
        to: Id,
        step: usize,
    ) -> Option<Curve> {
        let arrow = self.graph.arrows.iter().rfind(|arrow| (arrow.from, arrow.to) == (from, to))?;
        let (id, curve) = (arrow.id, arrow.curve);
        self.hide(id, step);
        Some(curve)
    }

    pub(in crate::operations) fn add_state(
        &mut self,
        name: &str,
        at: Option<Position>,
        accepting: bool,
        step: usize,
    ) -> Id {
        let state = self.graph.add_state(name, at);
        state.accepting = accepting;
        self.lives.push((state.id, onwards(step)));
        state.id
    }

    /// From this step on, the state has these marks and this caption. Steps must come in order.
    pub(in crate::operations) fn revise(&mut self, state: State, step: usize) {
        self.revisions.push((step, state));
    }

    /// From this step on, the pair's arrow has this label.
    pub(in crate::operations) fn relabel(
        &mut self,
        from: Id,
        to: Id,
        label: &str,
        step: usize,
    ) -> Id {
        let curve = self.hide_arrow(from, to, step).unwrap_or_default();
        let arrow = self.graph.add_arrow(from, to, label);
        arrow.curve = curve;
        self.lives.push((arrow.id, onwards(step)));
        arrow.id
    }

    fn apply_revisions(&self, graph: &mut Graph, step: usize) {
        for (_, revised) in self.revisions.iter().take_while(|&&(from, _)| from <= step) {
            if let Some(state) = graph.state_mut(revised.id) {
                state.clone_from(revised);
            }
        }
    }

    fn life(&mut self, id: Id) -> &mut Range<usize> {
        let index = self.lives.partition_point(|&(other, _)| other < id);
        &mut self.lives[index].1
    }
}
