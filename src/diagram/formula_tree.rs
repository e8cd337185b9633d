//! A formula as its parse tree, and as a DAG in which equal subformulas are one node.

use rustc_hash::FxHashMap;

use super::chart::{Arrangement, Chart, Tone};
use crate::base::{Error, Prose, Result, grouped};
use crate::logic::{Arena, Connective, Formula, Node, Theory};

/// The page draws these at each keystroke.
pub const MOST_NODES: usize = 400;

pub struct Picture {
    /// Node `i` appears at step `i`.
    pub chart: Chart,
    /// What each node stands for.
    pub formulas: Vec<Formula>,
}

impl Picture {
    fn new(arrangement: Arrangement) -> Self {
        Self { chart: Chart::new(arrangement), formulas: Vec::new() }
    }

    fn add(&mut self, arena: &Arena, formula: Formula) -> usize {
        let (text, tone) = match arena[formula] {
            Node::Constant(_) | Node::Variable(_) => (arena.prose(formula), Tone::Bare),
            Node::Not(_) => (Prose::formula("¬"), Tone::Plain),
            Node::Binary(connective, ..) => (Prose::formula(connective.sign()), Tone::Plain),
        };
        self.formulas.push(formula);
        self.chart.add(text, tone, self.formulas.len() - 1)
    }

    /// With every node there from the start.
    pub fn still(mut self) -> Self {
        self.chart.nodes.iter_mut().for_each(|node| node.life.start = 0);
        self
    }

    pub fn node_of(&self, formula: Formula) -> Option<usize> {
        self.formulas.iter().position(|&own| own == formula)
    }
}

/// A tree for each formula, with its nodes in preorder.
pub fn tree(Theory { arena, formulas, .. }: &Theory) -> Result<Picture> {
    let mut picture = Picture::new(Arrangement::Tree);
    let mut stack: Vec<_> = formulas.iter().rev().map(|&root| (root, None)).collect();
    while let Some((formula, parent)) = stack.pop() {
        let node = picture.add(arena, formula);
        check_size("parse tree", node + 1)?;
        if let Some(parent) = parent {
            picture.chart.link(parent, node, "");
        }
        stack.extend(arena[formula].parts().rev().map(|part| (part, Some(node))));
    }
    Ok(picture)
}

/// Each node comes after its parts.
pub fn dag(Theory { arena, formulas, .. }: &Theory) -> Result<Picture> {
    let order = arena.subformulas(formulas);
    check_size("shared DAG", order.len())?;
    let (mut picture, mut nodes) = (Picture::new(Arrangement::Layers), FxHashMap::default());
    for formula in order {
        let node = picture.add(arena, formula);
        nodes.insert(formula, node);
        // A shared part can stand on either side, and only for → does the side matter.
        let labels: &[&str] = match arena[formula] {
            Node::Binary(_, left, right) if left == right => &["twice"],
            Node::Binary(Connective::Implies, ..) => &["if", "then"],
            _ => &["", ""],
        };
        for (part, &label) in arena[formula].parts().zip(labels) {
            picture.chart.link(node, nodes[&part], label);
        }
    }
    Ok(picture)
}

fn check_size(what: &str, nodes: usize) -> Result<()> {
    if nodes > MOST_NODES {
        let most = grouped(MOST_NODES);
        return Err(Error::limit(format!("The {what} has more than the limit of {most} nodes.")));
    }
    Ok(())
}
