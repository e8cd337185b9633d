//! A formula as its parse tree, and as a DAG in which equal subformulas are one node.

use rustc_hash::FxHashMap;

use super::theory;
use crate::base::{Budget, Error, Prose, Result, counted, grouped, prose};
use crate::diagram::chart::{Arrangement, Chart, Tone};
use crate::document::Body;
use crate::logic::{Arena, Connective, Formula, Node, Theory};
use crate::operations::study::Inputs;
use crate::operations::{Pane, Step, Working};

/// The page draws these at each keystroke.
const MOST_NODES: usize = 400;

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

    pub(super) fn node_of(&self, formula: Formula) -> Option<usize> {
        self.formulas.iter().position(|&own| own == formula)
    }

    /// A step for each node, and one to conclude.
    fn told(mut self, caption: &str, tell: impl Fn(Formula) -> Prose, end: String) -> Working {
        (0..self.formulas.len()).for_each(|node| self.chart.light(node, node));
        let sentences = self.formulas.into_iter().map(tell).chain([end.into()]);
        let steps = sentences.map(Step::saying).collect();
        Working::new(Pane::NOTHING, Pane::chart(caption, self.chart), steps)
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

pub(super) fn work_tree(body: &Body, _: &Inputs, _: &Budget) -> Result<Working> {
    let theory = theory(body)?;
    let (arena, picture) = (&theory.arena, tree(&theory)?);
    let leaves = picture.formulas.iter().filter(|&&formula| arena[formula].is_atom()).count();
    let end = format!(
        "The parse tree has {}: {} and {}.",
        counted(picture.formulas.len(), "node"),
        counted(picture.formulas.len() - leaves, "connective"),
        counted(leaves, "atom"),
    );
    let tell = |formula| match arena[formula] {
        Node::Constant(_) | Node::Variable(_) => prose!("{} is a leaf.", arena.prose(formula)),
        _ => prose!("{} is {}.", arena.prose(formula), make_up(arena, formula)),
    };
    Ok(picture.told("Parse tree", tell, end))
}

pub(super) fn work_dag(body: &Body, _: &Inputs, _: &Budget) -> Result<Working> {
    let theory = theory(body)?;
    let (arena, picture) = (&theory.arena, dag(&theory)?);
    let in_tree = tree(&theory).map_or_else(
        |_| format!("more than {}", grouped(MOST_NODES)),
        |tree| grouped(tree.formulas.len()),
    );
    let nodes = counted(picture.formulas.len(), "node");
    let end = format!("The shared DAG has {nodes}, where the parse tree has {in_tree}.");
    let tell = |formula| match arena[formula] {
        Node::Constant(_) | Node::Variable(_) => {
            prose!("{} gets one node, however often it occurs.", arena.prose(formula))
        }
        _ => prose!("Add a node for {}.", make_up(arena, formula)),
    };
    Ok(picture.told("Shared DAG", tell, end))
}

/// "the conjunction of p and q".
pub(super) fn make_up(arena: &Arena, formula: Formula) -> Prose {
    let [before, between] = match arena[formula] {
        Node::Constant(_) | Node::Variable(_) => return arena.prose(formula),
        Node::Not(_) => ["the negation of ", ""],
        Node::Binary(Connective::And, ..) => ["the conjunction of ", " and "],
        Node::Binary(Connective::Or, ..) => ["the disjunction of ", " and "],
        Node::Binary(Connective::Xor, ..) => ["the exclusive or of ", " and "],
        Node::Binary(Connective::Implies, ..) => ["the implication from ", " to "],
        Node::Binary(Connective::Iff, ..) => ["the biconditional of ", " and "],
    };
    let parts = arena[formula].parts().map(|part| arena.prose(part));
    Prose::from(before).then(Prose::joined(parts, &between.into()))
}
