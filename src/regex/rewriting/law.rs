//! What the laws are written with.

use std::slice;

use crate::regex::Repetition::Star;
use crate::regex::{Kind, Tree};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Law {
    pub name: &'static str,
    pub identity: &'static str,
    /// When the identity holds. Empty if it always does.
    pub condition: &'static str,
}

/// What a law makes of one node.
pub struct Rewrite {
    pub law: Law,
    /// The children that go, in order. Empty if the node itself does.
    pub taken: Vec<usize>,
    /// It stands where the first of them stood.
    pub made: Tree,
}

pub const fn law(name: &'static str, identity: &'static str) -> Law {
    Law { name, identity, condition: "" }
}

impl Law {
    pub(super) const fn when(self, condition: &'static str) -> Self {
        Self { condition, ..self }
    }

    pub(super) fn gives(self, made: impl Into<Tree>) -> Option<Rewrite> {
        self.replaces([], made)
    }

    pub(super) fn replaces(
        self,
        taken: impl IntoIterator<Item = usize>,
        made: impl Into<Tree>,
    ) -> Option<Rewrite> {
        let mut taken: Vec<usize> = taken.into_iter().collect();
        taken.sort_unstable();
        Some(Rewrite { law: self, taken, made: made.into() })
    }
}

pub type Operator = fn(Vec<Tree>) -> Kind;

/// What joins the children of a node that has several.
pub fn operator(node: &Tree) -> Operator {
    match node.kind {
        Kind::Union(_) => Kind::Union,
        Kind::Intersection(_) => Kind::Intersection,
        _ => Kind::Concat,
    }
}

/// `gone` is in order.
pub fn without(parts: &[Tree], gone: &[usize]) -> Vec<Tree> {
    let kept = parts.iter().enumerate().filter(|(index, _)| gone.binary_search(index).is_err());
    kept.map(|(_, part)| part.clone()).collect()
}

/// The first part of this kind, and a neighbour of it.
pub fn beside(parts: &[Tree], kind: &Kind) -> Option<(usize, usize)> {
    let index = parts.iter().position(|part| part.kind == *kind)?;
    Some((index, index.checked_sub(1).unwrap_or(1)))
}

pub fn starred(tree: &Tree) -> Option<&Tree> {
    if let Kind::Repeat(inner, Star) = &tree.kind { Some(inner) } else { None }
}

pub fn complemented(tree: &Tree) -> Option<&Tree> {
    if let Kind::Complement(inner) = &tree.kind { Some(inner) } else { None }
}

/// The tree as a concatenation of one or more.
pub fn factors(tree: &Tree) -> &[Tree] {
    if let Kind::Concat(parts) = &tree.kind { parts } else { slice::from_ref(tree) }
}

/// The tree as a union of one or more.
pub fn alternatives(tree: &Tree) -> &[Tree] {
    if let Kind::Union(parts) = &tree.kind { parts } else { slice::from_ref(tree) }
}

pub fn sequence(factors: &[Tree]) -> Tree {
    if factors.is_empty() {
        Kind::Epsilon.into()
    } else {
        Tree::chain(factors.into(), Kind::Concat)
    }
}

/// `Σ*`.
pub fn everything() -> Tree {
    Tree::from(Kind::Any).repeated(Star)
}
