//! Parse trees with the parts of a split marked.

use std::ops::Range;

use crate::base::{Prose, Result};
use crate::diagram::chart::{Chart, Link, Tone};
use crate::diagram::parse_tree;
use crate::grammar::Grammar;
use crate::grammar::pumping::{Pumped, Region};

pub const PART_NAMES: [&str; 5] = ["u", "v", "w", "x", "y"];

/// Each leaf stands over the name of its part, and each region has a tone.
pub fn marked(grammar: &Grammar, pumped: &Pumped, parts: &[Range<usize>; 5]) -> Result<Chart> {
    let mut chart = parse_tree::chart(grammar, &pumped.tree)?;
    let nodes = chart.nodes.iter_mut().zip(pumped.tree.nodes()).zip(&pumped.regions);
    for ((drawn, _), region) in nodes.filter(|((_, node), _)| node.item.is_some()) {
        drawn.tone = match region {
            Region::Outside => drawn.tone,
            Region::Between(_) => Tone::Marked,
            Region::Inside => Tone::Good,
        };
    }
    let names =
        parts.iter().zip(PART_NAMES).flat_map(|(part, name)| part.clone().map(move |_| name));
    for (leaf, name) in pumped.tree.frontier().zip(names) {
        chart.nodes[leaf].caption = Prose::formula(name);
    }
    Ok(chart)
}

pub fn light(chart: &mut Chart, pumped: &Pumped, region: Region, step: usize) {
    let nodes = (0..pumped.regions.len()).filter(|&node| pumped.regions[node] == region);
    nodes.for_each(|node| chart.light(node, step));
}

/// One chart that shows `first` at these steps, and `second` in its place from then on.
pub fn in_turn(mut first: Chart, steps: Range<usize>, mut second: Chart) -> Chart {
    first.nodes.iter_mut().for_each(|node| node.life = steps.clone());
    second.nodes.iter_mut().for_each(|node| node.life.start = steps.end);
    let offset = first.nodes.len();
    let shifted = |link: Link| Link { from: link.from + offset, to: link.to + offset, ..link };
    first.nodes.extend(second.nodes);
    first.links.extend(second.links.into_iter().map(shifted));
    first
}
