//! The tree of runs as a picture, growing to the right. Nodes that have read equally far stand in
//! one column, or in neighbouring ones where ε-moves part them.

use crate::base::{Input, Result};
use crate::document::{Graph, Id, Machine, Position};
use crate::finite::run_tree::{Ending, Node, RunTree};

const COLUMN_WIDTH: f64 = 150.0;
const ROW_HEIGHT: f64 = 104.0;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TreeFigure {
    /// One state for each node, so names repeat: this is a picture, not a document.
    pub graph: Graph,
    /// The nodes and arrows of one accepting run, if there is any.
    pub accepting_run: Vec<Id>,
}

impl TreeFigure {
    pub fn new(machine: &Machine, word: &[Input]) -> Result<Self> {
        let tree = RunTree::new(&machine.nfa, word)?;
        let (columns, rows) = (columns(&tree.0), rows(&tree.0));
        let mut graph = Graph::default();
        for (index, node) in tree.0.iter().enumerate() {
            let at = Position::near(
                columns[index] as f64 * COLUMN_WIDTH,
                rows[index] as f64 * ROW_HEIGHT,
            );
            let state = graph.add_state(machine.name(node.state).clone(), Some(at));
            state.start = node.parent.is_none();
            state.accepting = machine.nfa.is_accepting(node.state);
            state.caption = node.ending.map_or("", caption).into();
        }
        let run = tree.accepting_run();
        let mut accepting_run: Vec<Id> = run.iter().map(|&node| graph.states[node].id).collect();
        for (index, node) in tree.0.iter().enumerate() {
            let Some((parent, on)) = node.parent else { continue };
            let (from, to) = (graph.states[parent].id, graph.states[index].id);
            let arrow = graph.add_arrow(from, to, machine.say_symbol(on).to_string());
            accepting_run.extend(run.contains(&index).then_some(arrow.id));
        }
        Ok(Self { graph, accepting_run })
    }
}

fn caption(ending: Ending) -> &'static str {
    match ending {
        Ending::Accepts => "accepts",
        Ending::Rejects => "rejects",
        Ending::Stuck => "stuck",
        Ending::Repeats => "seen before",
    }
}

fn columns(nodes: &[Node]) -> Vec<usize> {
    let mut epsilon_depths: Vec<usize> = Vec::new();
    let mut widths = vec![1; nodes.iter().map(|node| node.position + 1).max().unwrap_or(0)];
    for node in nodes {
        let depth = match node.parent {
            Some((parent, None)) => epsilon_depths[parent] + 1,
            _ => 0,
        };
        widths[node.position] = widths[node.position].max(depth + 1);
        epsilon_depths.push(depth);
    }
    let column =
        |(node, depth): (&Node, usize)| widths[..node.position].iter().sum::<usize>() + depth;
    nodes.iter().zip(epsilon_depths).map(column).collect()
}

/// Each leaf has a row of its own, and a parent shares its first child's.
fn rows(nodes: &[Node]) -> Vec<usize> {
    let mut leaves = vec![0; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        leaves[index] = leaves[index].max(1);
        if let Some((parent, _)) = node.parent {
            leaves[parent] += leaves[index];
        }
    }
    let (mut rows, mut next_child_row) = (Vec::new(), Vec::new());
    let mut next_root_row = 0;
    for (node, height) in nodes.iter().zip(leaves) {
        let next =
            node.parent.map_or(&mut next_root_row, |(parent, _)| &mut next_child_row[parent]);
        let row = std::mem::replace(next, *next + height);
        rows.push(row);
        next_child_row.push(row);
    }
    rows
}
