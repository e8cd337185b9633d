//! The top of the tree of configurations, for a picture. Linear in its nodes times their size.

use rustc_hash::FxHashMap;

use super::{Configuration, Machine, MoveId, Stop};

pub struct Node {
    /// The parent's place in the tree, and the move from it.
    pub from: Option<(usize, MoveId)>,
    pub configuration: Configuration,
    pub fate: Fate,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    /// All its children are in the tree.
    Expanded,
    Stopped(Stop),
    /// It goes on as this earlier node does.
    Repeats(usize),
    /// Its children did not fit.
    Cut,
}

/// At most `most_nodes` nodes in breadth-first order, the root first.
pub fn grow(machine: &Machine, root: Configuration, most_nodes: usize) -> Vec<Node> {
    let mut nodes = vec![Node { from: None, configuration: root, fate: Fate::Cut }];
    let mut seen = FxHashMap::default();
    let mut index = 0;
    while let Some(now) = nodes.get(index).map(|node| node.configuration.clone()) {
        let first = *seen.entry(now.key(machine.ends)).or_insert(index);
        nodes[index].fate = match now.next(machine) {
            Err(stop) if stop != Stop::Choice => Fate::Stopped(stop),
            _ if first != index => Fate::Repeats(first),
            _ if nodes.len() + now.choices(machine).count() > most_nodes => Fate::Cut,
            _ => {
                nodes.extend(now.choices(machine).map(|id| {
                    let mut configuration = now.clone();
                    configuration.take(machine, id);
                    Node { from: Some((index, id)), configuration, fate: Fate::Cut }
                }));
                Fate::Expanded
            }
        };
        index += 1;
    }
    nodes
}
