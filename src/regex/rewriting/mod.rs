//! Simplifies an expression by the laws of algebra, one named law at a time, parts before the whole.
//!
//! A law is used only where it lowers the [`Cost`], so the work ends and the result is never
//! longer. Finding a step compares pairs of parts, which makes the whole cubic, so it has a limit.
//! The result is short but not always the shortest, which is PSPACE-hard to find.

mod boolean;
mod concatenation;
mod cost;
mod factoring;
mod judge;
mod law;
mod repetition;
mod union;

use std::mem::discriminant;

use cost::Cost;
use judge::Judge;
pub use law::Law;
use law::{Rewrite, operator, without};

use super::{Kind, Tree};
use crate::base::{Alphabet, Error, Observer, Result, grouped, limits};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub law: Law,
    /// The whole expression on either side of the step, with the part that changed.
    pub before: Excerpt,
    pub after: Excerpt,
}

/// A node of an expression, or some of that node's children.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Excerpt {
    pub whole: Tree,
    /// The child to take at each level.
    path: Vec<usize>,
    /// In order. Empty for the node itself.
    children: Vec<usize>,
}

impl Excerpt {
    /// The nodes, within [`Self::whole`].
    pub fn nodes(&self) -> Vec<&Tree> {
        let node = descend(&self.whole, &self.path);
        match self.children[..] {
            [] => vec![node],
            _ => self.children.iter().map(|&index| &node.children()[index]).collect(),
        }
    }

    /// The part as an expression of its own.
    pub fn part(&self) -> Tree {
        let nodes = self.nodes().into_iter().cloned().collect();
        Tree::chain(nodes, operator(descend(&self.whole, &self.path)))
    }
}

pub fn simplify(
    tree: Tree,
    alphabet: &Alphabet,
    observer: &mut impl Observer<Step>,
) -> Result<Tree> {
    let mut rewriter =
        Rewriter { whole: tree, path: Vec::new(), judge: Judge::new(alphabet), observer };
    // Factoring can hide a part from the other laws, and many courses do without ⁺ and ?. So each
    // of these comes only when the laws before it have run out.
    let finders: [Finder; 3] = [basic_law, factoring::find, shorthand];
    for count in 1..=finders.len() {
        rewriter.settle(&finders[..count])?;
    }
    Ok(rewriter.whole)
}

type Finder = fn(&Tree, &Judge) -> Option<Rewrite>;

fn basic_law(node: &Tree, judge: &Judge) -> Option<Rewrite> {
    match &node.kind {
        Kind::Union(parts) => union::find(parts, judge),
        Kind::Intersection(parts) => boolean::find_in_intersection(parts, judge),
        Kind::Concat(parts) => concatenation::find(parts, judge),
        Kind::Complement(inner) => boolean::find_in_complement(inner, judge),
        Kind::Repeat(inner, how) => repetition::find(inner, *how, judge),
        _ => None,
    }
}

fn shorthand(node: &Tree, judge: &Judge) -> Option<Rewrite> {
    match &node.kind {
        Kind::Union(parts) => union::shorthand(parts),
        Kind::Concat(parts) => concatenation::shorthand(parts, judge),
        _ => None,
    }
}

struct Rewriter<'a, O> {
    whole: Tree,
    /// Leads to the node in hand.
    path: Vec<usize>,
    judge: Judge<'a>,
    observer: &'a mut O,
}

impl<O: Observer<Step>> Rewriter<'_, O> {
    /// Rewrites the node in hand until no law applies within it.
    fn settle(&mut self, finders: &[Finder]) -> Result<()> {
        loop {
            for index in 0..descend(&self.whole, &self.path).children().len() {
                self.path.push(index);
                self.settle(finders)?;
                self.path.pop();
            }
            if !self.rewrite(finders)? {
                return Ok(());
            }
        }
    }

    /// Whether some law applied to the node in hand.
    // Not inlined, to keep the frames of `settle` small.
    #[inline(never)]
    fn rewrite(&mut self, finders: &[Finder]) -> Result<bool> {
        flatten(descend_mut(&mut self.whole, &self.path));
        self.judge.spend(1 + self.path.len());
        let node = descend(&self.whole, &self.path);
        let found = finders.iter().filter_map(|find| find(node, &self.judge));
        let chosen = found.map(|rewrite| apply(node, rewrite)).find(|(_, _, new)| {
            self.judge.weigh(node);
            let (old, new) = (Cost::of(node), Cost::of(new));
            new.is_below(old) && self.path.len() + new.height <= limits::NESTING
        });
        if self.judge.is_spent() {
            let most = grouped(judge::MOST_EFFORT);
            return Err(Error::limit(format!(
                "Simplifying this needs more than the limit of {most} comparisons."
            )));
        }
        let Some((law, taken, new)) = chosen else { return Ok(false) };
        self.observer.observe(|| {
            let excerpt =
                |children| Excerpt { whole: self.whole.clone(), path: self.path.clone(), children };
            let mut after = excerpt(taken.first().copied().into_iter().collect());
            *descend_mut(&mut after.whole, &self.path) = new.clone();
            Step { law, before: excerpt(taken), after }
        });
        *descend_mut(&mut self.whole, &self.path) = new;
        Ok(true)
    }
}

/// The law, the children that it took unless it took them all, and the new node.
fn apply(node: &Tree, Rewrite { law, taken, made }: Rewrite) -> (Law, Vec<usize>, Tree) {
    if taken.is_empty() || taken.len() == node.children().len() {
        return (law, Vec::new(), made);
    }
    let mut parts = without(node.children(), &taken);
    parts.insert(taken[0], made);
    (law, taken, operator(node)(parts).into())
}

fn descend<'t>(tree: &'t Tree, path: &[usize]) -> &'t Tree {
    path.iter().fold(tree, |node, &index| &node.children()[index])
}

fn descend_mut<'t>(tree: &'t mut Tree, path: &[usize]) -> &'t mut Tree {
    path.iter().fold(tree, |node, &index| &mut node.children_mut()[index])
}

/// Associativity goes without saying: it changes nothing in print.
fn flatten(node: &mut Tree) {
    let own = discriminant(&node.kind);
    let (Kind::Union(parts) | Kind::Intersection(parts) | Kind::Concat(parts)) = &mut node.kind
    else {
        return;
    };
    for part in std::mem::take(parts) {
        let is_alike = discriminant(&part.kind) == own;
        match part.kind {
            Kind::Union(inner) | Kind::Intersection(inner) | Kind::Concat(inner) if is_alike => {
                parts.extend(inner)
            }
            _ => parts.push(part),
        }
    }
}
