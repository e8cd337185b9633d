//! Builds a sound [`Graph`] from whatever a file holds, in linear time.

use rustc_hash::FxHashMap;
use smol_str::{SmolStr, format_smolstr};

use super::edit::join_labels;
use super::{Arrow, Graph, Id, MachineKind, Position, State};

#[derive(Default)]
pub struct GraphBuilder {
    graph: Graph,
    states: FxHashMap<SmolStr, usize>,
    arrows: FxHashMap<(Id, Id), usize>,
    /// Further labels of arrows, joined at the end: one at a time would be quadratic.
    more_labels: FxHashMap<usize, Vec<SmolStr>>,
}

impl GraphBuilder {
    pub fn find(&mut self, name: &str) -> Option<&mut State> {
        self.states.get(name).map(|&index| &mut self.graph.states[index])
    }

    /// The state of that name, added if it is new. The name is not empty.
    pub fn state(&mut self, name: &str) -> &mut State {
        match self.states.get(name) {
            Some(&index) => &mut self.graph.states[index],
            None => self.add(name.into()),
        }
    }

    /// Always a new state. If its name is taken, it gets one like it.
    pub fn new_state(&mut self, name: &str) -> &mut State {
        let numbered = (self.graph.states.len()..).map(|n| format_smolstr!("{name}_{n}"));
        let mut candidates = [name.into(), format_smolstr!("{name}′")].into_iter().chain(numbered);
        let free = candidates.find(|name| !name.is_empty() && !self.states.contains_key(name));
        self.add(free.unwrap_or_default())
    }

    pub fn find_arrow(&mut self, from: Id, to: Id) -> Option<&mut Arrow> {
        self.arrows.get(&(from, to)).map(|&index| &mut self.graph.arrows[index])
    }

    /// Adds an arrow, or adds the label to the pair's existing one.
    pub fn arrow(&mut self, from: Id, to: Id, label: &str) -> &mut Arrow {
        let next = self.graph.arrows.len();
        let index = *self.arrows.entry((from, to)).or_insert(next);
        if index == next {
            return self.graph.add_arrow(from, to, label);
        }
        self.more_labels.entry(index).or_default().push(label.into());
        &mut self.graph.arrows[index]
    }

    pub fn note(&mut self, at: Position, text: &str) {
        self.graph.add_note(at, text);
    }

    /// For a kind whose labels are parted by commas.
    pub fn finish(self) -> Graph {
        self.finish_as(MachineKind::Finite)
    }

    pub fn finish_as(mut self, kind: MachineKind) -> Graph {
        self.graph.lists_moves = kind.lists_moves();
        for (index, more) in self.more_labels {
            let arrow = &mut self.graph.arrows[index];
            let labels = [&arrow.label].into_iter().chain(&more).map(SmolStr::as_str);
            arrow.label = join_labels(kind.lists_moves(), labels);
        }
        self.graph
    }

    fn add(&mut self, name: SmolStr) -> &mut State {
        self.states.insert(name.clone(), self.graph.states.len());
        self.graph.add_state(name, None)
    }
}
