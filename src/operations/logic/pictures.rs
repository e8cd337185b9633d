//! The parse tree and the shared DAG of a formula, node by node.

use super::theory;
use crate::base::{Budget, Prose, Result, counted, grouped, prose};
use crate::diagram::formula_tree::{MOST_NODES, Picture, dag, tree};
use crate::document::Body;
use crate::logic::{Arena, Connective, Formula, Node};
use crate::operations::study::Inputs;
use crate::operations::{Pane, Step, Working};

impl Picture {
    /// A step for each node, and one to conclude.
    fn told(mut self, caption: &str, tell: impl Fn(Formula) -> Prose, end: String) -> Working {
        (0..self.formulas.len()).for_each(|node| self.chart.light(node, node));
        let sentences = self.formulas.into_iter().map(tell).chain([end.into()]);
        let steps = sentences.map(Step::saying).collect();
        Working::new(Pane::NOTHING, Pane::chart(caption, self.chart), steps)
    }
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
