//! Any labelled tree as a picture, with the root on top.
//!
//! After Reingold and Tilford: subtrees stand as close as their outlines allow, and a parent is
//! midway between its outer children. O(nodes × height).

use std::ops::Range;

use kurbo::{Point, Vec2};

use super::lettering::{Lettering, TEXT_SIZE};
use super::{ArrowShape, Scene, Seat, StateShape, Stroke};
use crate::base::{Error, Result, grouped};
use crate::document::Graph;

pub const MOST_NODES: usize = 400;

/// Between the rims of the largest nodes of two levels.
const LEVEL_GAP: f64 = 32.0;
/// Between the rims of neighbours.
const GAP: f64 = 20.0;
const SMALLEST_RADIUS: f64 = 22.0;
const LABEL_PADDING: f64 = 8.0;

/// The scene's states are the nodes, level by level from the left. `Node` is any cheap handle, such
/// as a reference or an index.
pub fn scene<Node: Copy, Children: IntoIterator<Item = Node>>(
    root: Node,
    label: impl Fn(Node) -> String,
    children: impl Fn(Node) -> Children,
) -> Result<Scene> {
    let mut nodes = vec![root];
    let mut families: Vec<Range<usize>> = Vec::new();
    while let Some(&node) = nodes.get(families.len()) {
        let first = nodes.len();
        nodes.extend(children(node).into_iter().take(MOST_NODES));
        if nodes.len() > MOST_NODES {
            let most = grouped(MOST_NODES);
            return Err(Error::limit(format!(
                "A tree is drawn up to a limit of {most} nodes, and this one has more."
            )));
        }
        families.push(first..nodes.len());
    }

    // The graph only hands out the ids.
    let mut graph = Graph::default();
    let mut states: Vec<StateShape> = nodes
        .into_iter()
        .map(|node| disc(StateShape::new(graph.add_state(label(node), None))))
        .collect();
    let offsets = offsets(&states, &families);
    let level_height = LEVEL_GAP + 2.0 * states.iter().map(|node| node.radius).fold(0.0, f64::max);
    let mut arrows = Vec::new();
    for (parent, family) in families.into_iter().enumerate() {
        for child in family {
            let center = states[parent].center + Vec2::new(offsets[child], level_height);
            states[child].center = center;
            states[child].lettering.move_to(center);
            let (from, to) = (states[parent].id, states[child].id);
            arrows.push(ArrowShape {
                id: graph.add_arrow(from, to, "").id,
                from,
                to,
                // A branch has no head to show: it ends under the child's disc.
                stroke: Stroke::preview(&states[parent], None, center),
                label: super::Label {
                    lines: vec![Lettering::centered(Vec::new(), TEXT_SIZE, Point::ZERO)],
                    bounds: kurbo::Rect::ZERO,
                },
                seat: Seat::MIDDLE,
                is_dashed: false,
            });
        }
    }
    let bounds = states.iter().map(StateShape::bounds).reduce(|all, one| all.union(one));
    Ok(Scene { states, arrows, notes: Vec::new(), bounds: bounds.unwrap_or_default() })
}

/// A node needs no room for a ring, so it is smaller than a state.
fn disc(shape: StateShape) -> StateShape {
    let snug = shape.lettering.bounds.width() / 2.0 + LABEL_PADDING;
    StateShape { radius: snug.max(SMALLEST_RADIUS), ..shape }
}

/// How far a subtree reaches to the left and to the right, at each of its levels.
type Outline = Vec<Range<f64>>;

/// How far each node is to the right of its parent.
fn offsets(nodes: &[StateShape], families: &[Range<usize>]) -> Vec<f64> {
    let mut offsets = vec![0.0; nodes.len()];
    let mut outlines = vec![Outline::new(); nodes.len()];
    for (parent, family) in families.iter().enumerate().rev() {
        let mut below = Outline::new();
        for child in family.clone() {
            offsets[child] = append(&mut below, &std::mem::take(&mut outlines[child]));
        }
        let middle = family.clone().next_back().map_or(0.0, |last| offsets[last] / 2.0);
        offsets[family.clone()].iter_mut().for_each(|offset| *offset -= middle);
        let radius = nodes[parent].radius;
        let centered = below.into_iter().map(|level| level.start - middle..level.end - middle);
        outlines[parent] = std::iter::once(-radius..radius).chain(centered).collect();
    }
    offsets
}

/// Puts a subtree to the right of a row of them, and gives its distance from the first.
fn append(row: &mut Outline, next: &Outline) -> f64 {
    let needs = row.iter().zip(next).map(|(left, right)| left.end + GAP - right.start);
    let shift = needs.fold(0.0, f64::max);
    for (depth, level) in next.iter().enumerate() {
        match row.get_mut(depth) {
            Some(shared) => shared.end = level.end + shift,
            None => row.push(level.start + shift..level.end + shift),
        }
    }
    shift
}
