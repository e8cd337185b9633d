//! Places one tree or several, with the roots on top.
//!
//! After Reingold and Tilford: subtrees stand as close as their outlines allow, and a parent is
//! midway between its outer children. An outline has two levels for each of the tree's: one for
//! the nodes, and one for the links, labels and captions under them. Neighbouring subtrees that
//! are never visible together share a place. O(nodes), or O(leaves × height) over a line of leaves.

use std::ops::Range;

use kurbo::{Point, Vec2};

use super::forest::Forest;
use super::outline::Outline;
use super::{Arrangement, Chart, LinkShape, NodeShape, curves};

/// Between neighbours, and between whole trees.
const GAP: f64 = 16.0;
const TREE_GAP: f64 = 48.0;
/// Between two levels. It grows with the width that their links span, so those do not lie flat.
const LEVEL_GAP: Range<f64> = 26.0..110.0;
const LEAST_SLOPE: f64 = 0.2;
/// What a label adds to the least gap between levels.
const LABEL_ROOM: f64 = 24.0;
const LABEL_GAP: f64 = 7.0;

pub fn arrange(chart: &Chart, nodes: &mut [NodeShape], links: &mut [LinkShape]) {
    let ends: Vec<_> = links.iter().map(|link| (link.from, link.to)).collect();
    let forest = Forest::from_sources(nodes.len(), &ends);
    let deepest = forest.depths.iter().copied().max().unwrap_or(0);
    let sinks = |node: usize| {
        chart.arrangement == Arrangement::TreeOverLeaves && forest.children[node].is_empty()
    };
    let level = |node| if sinks(node) { deepest } else { forest.depths[node] };
    let levels: Vec<usize> = (0..nodes.len()).map(level).collect();

    let mut spread = Spread::new(chart, &forest, links);
    for &node in forest.order.iter().rev() {
        spread.close(node, &nodes[node], levels[node] - forest.depths[node]);
    }
    spread.line_up(&forest.roots, TREE_GAP);
    let Spread { offsets, sides, .. } = spread;

    let rows = rows(&forest, &levels, &offsets, nodes, links);
    let mut xs = offsets;
    for &node in &forest.order {
        xs[node] += forest.stems[node].map_or(0.0, |stem| xs[links[stem].from]);
        nodes[node]
            .shift(Vec2::new(xs[node], rows[levels[node]].start.midpoint(rows[levels[node]].end)));
    }
    for link in links {
        let (from, to) = (&nodes[link.from], &nodes[link.to]);
        let row = &rows[forest.depths[link.to]];
        let is_sunk = levels[link.to] > forest.depths[link.to];
        let bend = is_sunk.then(|| Point::new(xs[link.to], row.start + GAP / 2.0));
        link.line = curves::branch(from, bend.as_slice(), to);

        let y = rows[levels[link.from]].end.midpoint(row.start);
        let aside = link.label_size().width / 2.0 + LABEL_GAP;
        let across = xs[link.to] - xs[link.from];
        // The flatter the line, the more the label moves up from it.
        let lift = sides[link.to].abs() * (across.abs() / 10.0).min(LABEL_ROOM / 2.0);
        link.put_label(Point::new(xs[link.from] + across / 2.0 + sides[link.to] * aside, y - lift));
    }
}

/// The top and the bottom of the nodes of each level.
fn rows(
    forest: &Forest,
    levels: &[usize],
    offsets: &[f64],
    nodes: &[NodeShape],
    links: &[LinkShape],
) -> Vec<Range<f64>> {
    let count = levels.iter().max().map_or(0, |deepest| deepest + 1);
    let (mut heights, mut gaps) = (vec![0.0_f64; count], vec![0.0_f64; count]);
    for (node, shape) in nodes.iter().enumerate() {
        let (level, depth) = (levels[node], forest.depths[node]);
        heights[level] = heights[level].max(shape.body.height());
        if let Some(below) = gaps.get_mut(level + 1) {
            *below = below.max(shape.bounds().y1 - shape.body.y1 + GAP);
        }
        if let Some(stem) = forest.stems[node] {
            let least = LEVEL_GAP.start + links[stem].label.as_ref().map_or(0.0, |_| LABEL_ROOM);
            let gap = (offsets[node].abs() * LEAST_SLOPE).clamp(least, LEVEL_GAP.end);
            gaps[depth] = gaps[depth].max(gap);
        }
    }
    let stack = |bottom: &mut f64, (gap, height): (f64, f64)| {
        *bottom += gap + height;
        Some(*bottom - height..*bottom)
    };
    gaps.into_iter().zip(heights).scan(0.0, stack).collect()
}

/// The horizontal half of the work, done from the leaves up.
struct Spread<'a> {
    forest: &'a Forest,
    /// Of the label over each node.
    label_widths: Vec<f64>,
    /// From the first step at which any of a subtree is visible, to the last.
    lives: Vec<Range<usize>>,
    outlines: Vec<Outline>,
    /// How far each node is to the right of its parent.
    offsets: Vec<f64>,
    /// The label over each node is left of its link (−1), on it (0) or right of it (1).
    sides: Vec<f64>,
}

impl<'a> Spread<'a> {
    fn new(chart: &Chart, forest: &'a Forest, links: &[LinkShape]) -> Self {
        let count = forest.stems.len();
        let width = |stem: &Option<usize>| stem.map_or(0.0, |it| links[it].label_size().width);
        Self {
            forest,
            label_widths: forest.stems.iter().map(width).collect(),
            lives: chart.nodes[..count].iter().map(|node| node.life.clone()).collect(),
            outlines: vec![Outline::default(); count],
            offsets: vec![0.0; count],
            sides: vec![0.0; count],
        }
    }

    /// Finds the outline of a node whose children have theirs. A leaf may sink some levels.
    fn close(&mut self, node: usize, shape: &NodeShape, sunk: usize) {
        let children = &self.forest.children[node];
        let mut outline = self.line_up(children, 0.0);
        let bounds = shape.bounds().inflate(GAP / 2.0, 0.0);
        if !children.is_empty() {
            let reaches = children.iter().map(|&child| self.link_reach(child));
            outline.crown(reaches.fold(0.0..0.0, |all: Range<f64>, one| {
                all.start.min(one.start)..all.end.max(one.end)
            }));
        } else if shape.caption.is_some() {
            outline.crown(bounds.x0..bounds.x1);
        }
        outline.crown(bounds.x0..bounds.x1);
        (0..2 * sunk).for_each(|_| outline.crown(-GAP / 2.0..GAP / 2.0));
        self.outlines[node] = outline;
        for &child in children {
            let (own, more) = (&self.lives[node], &self.lives[child]);
            self.lives[node] = own.start.min(more.start)..own.end.max(more.end);
        }
    }

    /// Stands subtrees side by side, centred on zero, and gives the outline of them all.
    fn line_up(&mut self, siblings: &[usize], gap: f64) -> Outline {
        let places = self.places(siblings);
        let (mut row, mut x, mut previous_label) = (Outline::default(), 0.0, 0.0);
        for (position, place) in places.iter().enumerate() {
            let outlines = place.iter().map(|&node| std::mem::take(&mut self.outlines[node]));
            let outline = outlines.fold(Outline::default(), Outline::join);
            let (side, label) = match (position, places.len()) {
                (0, 2..) => (-1.0, 0.0),
                _ if position + 1 == places.len() => (1.0, 0.0),
                _ => (0.0, place.iter().map(|&node| self.label_widths[node]).fold(0.0, f64::max)),
            };
            // Halfway down, where the labels are, links are only half as far apart.
            let for_labels = x + previous_label + label + 2.0 * GAP;
            x = row.clearance(&outline).map_or(0.0, |least| (least + gap).max(for_labels));
            (row, previous_label) = (row.join(outline.shifted(x)), label);
            for &node in *place {
                (self.offsets[node], self.sides[node]) = (x, side);
            }
        }
        siblings.iter().for_each(|&node| self.offsets[node] -= x / 2.0);
        row.shifted(-x / 2.0)
    }

    /// Runs of siblings that follow one another in time.
    fn places<'s>(&self, siblings: &'s [usize]) -> Vec<&'s [usize]> {
        let is_lived = |node: usize| !self.lives[node].is_empty();
        let follows = |&one: &usize, &next: &usize| {
            is_lived(one) && self.lives[one].end <= self.lives[next].start
        };
        siblings.chunk_by(follows).collect()
    }

    /// What the link to a child takes up halfway down, with its label.
    fn link_reach(&self, child: usize) -> Range<f64> {
        let half = self.label_widths[child] / 2.0 + LABEL_GAP;
        let middle = self.offsets[child] / 2.0 + self.sides[child] * half;
        middle - half..middle + half
    }
}
