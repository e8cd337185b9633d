//! A chart with a place for everything: what the page draws, and an export could.

use kurbo::{BezPath, Rect, Shape};

use super::{Arrangement, Chart, LinkShape, MOST_NODES, NodeShape, curves, layers, tree};

const MOST_LINKS: usize = 4 * MOST_NODES;

#[derive(Debug, Clone, PartialEq)]
pub struct Picture {
    /// One for each of the chart's nodes, up to [`MOST_NODES`].
    pub nodes: Vec<NodeShape>,
    /// Links to nodes that are not there are left out.
    pub links: Vec<LinkShape>,
    /// The line and the head of the arrow into an automaton's first node.
    pub start: Option<(BezPath, BezPath)>,
    pub bounds: Rect,
}

impl Picture {
    pub fn new(chart: &Chart) -> Self {
        let count = chart.nodes.len().min(MOST_NODES);
        let links = chart.links.iter().enumerate();
        let sound = links.filter(|(_, link)| link.from < count && link.to < count).take(MOST_LINKS);
        let mut links: Vec<_> = sound.map(|(index, link)| LinkShape::new(index, link)).collect();

        let is_automaton = chart.arrangement == Arrangement::Automaton;
        let mut is_clear_below = vec![true; count];
        links.iter().for_each(|link| is_clear_below[link.from] = is_automaton);
        let nodes = chart.nodes.iter().zip(is_clear_below);
        let mut nodes: Vec<_> = nodes.map(|(node, clear)| NodeShape::new(node, clear)).collect();

        match chart.arrangement {
            Arrangement::Tree | Arrangement::TreeOverLeaves => {
                tree::arrange(chart, &mut nodes, &mut links);
            }
            Arrangement::Layers => layers::downwards(&mut nodes, &mut links),
            Arrangement::Automaton => layers::rightwards(&mut nodes, &mut links),
        }
        let start = nodes.first().filter(|_| is_automaton).map(curves::start_mark);
        let areas = (nodes.iter().map(NodeShape::bounds))
            .chain(links.iter().map(LinkShape::bounds))
            .chain(start.iter().map(|(line, _)| line.bounding_box()));
        let bounds = areas.reduce(|all, one| all.union(one)).unwrap_or_default();
        Self { nodes, links, start, bounds }
    }
}
