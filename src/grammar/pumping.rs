//! The pumping lemma on a parse tree: a variable that stands above itself, with more of the word
//! under the upper one. Finding it takes O(nodes × height).

use std::iter::successors;
use std::ops::Range;

use super::Grammar;
use super::parsing::ParseTree;

/// Two nodes on one path that hold the same variable.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Repeat {
    pub upper: usize,
    pub lower: usize,
    /// The lengths of u, v, w, x and y. The upper node derives vwx, and the lower one w.
    lengths: [usize; 5],
}

/// Where a node stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Region {
    /// In what derives u and y.
    Outside,
    /// In this copy, counted from 1, of what derives v and x.
    Between(usize),
    /// In what derives w.
    Inside,
}

pub struct Pumped {
    pub tree: ParseTree,
    /// For each node.
    pub regions: Vec<Region>,
}

impl Repeat {
    /// The one with the shortest vwx, of those whose vx is not empty.
    pub fn find(tree: &ParseTree) -> Option<Self> {
        let (nodes, spans) = (tree.nodes(), tree.spans());
        let mut parents = vec![None; nodes.len()];
        for (index, node) in nodes.iter().enumerate() {
            parents[node.children.clone()].fill(Some(index));
        }
        let pairs = (0..nodes.len()).filter_map(|lower| {
            let repeats = |&upper: &usize| {
                nodes[upper].item == nodes[lower].item && spans[upper].len() > spans[lower].len()
            };
            Some((successors(parents[lower], |&node| parents[node]).find(repeats)?, lower))
        });
        let (upper, lower) = pairs.min_by_key(|&(upper, _)| spans[upper].len())?;
        let [whole, vwx, w] = [ParseTree::ROOT, upper, lower].map(|node| &spans[node]);
        let lengths =
            [vwx.start, w.start - vwx.start, w.len(), vwx.end - w.end, whole.end - vwx.end];
        Some(Self { upper, lower, lengths })
    }

    /// Where u, vⁱ, w, xⁱ and y stand in their word.
    pub fn parts(&self, i: usize) -> [Range<usize>; 5] {
        let ([u, v, w, x, y], mut end) = (self.lengths, 0);
        [u, v * i, w, x * i, y].map(|length| {
            end += length;
            end - length..end
        })
    }

    /// The tree of uvⁱwxⁱy, from the tree that this was found in.
    pub fn pump(&self, grammar: &Grammar, given: &ParseTree, i: usize) -> Pumped {
        let (mut tree, mut regions) = (ParseTree::new(grammar.start()), Vec::new());
        let enter = |copy| match copy <= i {
            true => (self.upper, Region::Between(copy)),
            false => (self.lower, Region::Inside),
        };
        // Each new node, with the node that it copies and the region of its parent.
        let mut sources = vec![(ParseTree::ROOT, Region::Outside)];
        while let Some(&source) = sources.get(regions.len()) {
            let (old, region) = match source {
                (old, Region::Outside) if old == self.upper => enter(1),
                (old, Region::Between(copy)) if old == self.lower => enter(copy + 1),
                _ => source,
            };
            let node = &given.nodes()[old];
            if let Some(rule) = node.rule {
                tree.expand(grammar, regions.len(), rule);
                sources.extend(node.children.clone().map(|child| (child, region)));
            }
            regions.push(region);
        }
        Pumped { tree, regions }
    }
}

/// Every tree of a word this long has a [`Repeat`], whose vwx is no longer. It is bᵏ⁺¹ for k
/// variables and right sides of up to b symbols, and is given as the base and the exponent.
pub fn pumping_length(grammar: &Grammar) -> (usize, usize) {
    let widest = grammar.rules().iter().map(|rule| rule.right.len()).fold(2, usize::max);
    (widest, grammar.variables().len() + 1)
}
