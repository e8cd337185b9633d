use std::ops::Range;

use smol_str::SmolStr;

use crate::base::Alphabet;

/// An expression as it was typed. The parser bounds its height, so recursion on it is safe.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Tree {
    pub kind: Kind,
    /// The bytes of the source. Empty in a computed expression.
    pub span: Range<usize>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Kind {
    Empty,
    Epsilon,
    Symbol(SmolStr),
    /// `Σ`.
    Any,
    /// `[a-z]`, spelled out.
    Class(Vec<SmolStr>),
    Union(Vec<Tree>),
    Intersection(Vec<Tree>),
    Concat(Vec<Tree>),
    /// The other words over the alphabet.
    Complement(Box<Tree>),
    Repeat(Box<Tree>, Repetition),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Repetition {
    Star,
    Plus,
    Optional,
    /// `{min,max}`, or `{min,}` without a maximum.
    Count {
        min: u32,
        max: Option<u32>,
    },
}

impl From<Kind> for Tree {
    fn from(kind: Kind) -> Self {
        Self { kind, span: 0..0 }
    }
}

impl Tree {
    /// Joins one or more parts by an operator. One part stands for itself.
    pub fn chain(mut parts: Vec<Self>, operator: fn(Vec<Self>) -> Kind) -> Self {
        if parts.len() == 1 { parts.remove(0) } else { operator(parts).into() }
    }

    #[must_use]
    pub fn repeated(self, how: Repetition) -> Self {
        Kind::Repeat(Box::new(self), how).into()
    }

    #[must_use]
    pub fn complemented(self) -> Self {
        Kind::Complement(Box::new(self)).into()
    }

    pub fn children(&self) -> &[Tree] {
        match &self.kind {
            Kind::Union(parts) | Kind::Intersection(parts) | Kind::Concat(parts) => parts,
            Kind::Repeat(inner, _) | Kind::Complement(inner) => std::slice::from_ref(inner),
            _ => &[],
        }
    }

    pub(super) fn children_mut(&mut self) -> &mut [Tree] {
        match &mut self.kind {
            Kind::Union(parts) | Kind::Intersection(parts) | Kind::Concat(parts) => parts,
            Kind::Repeat(inner, _) | Kind::Complement(inner) => std::slice::from_mut(inner),
            _ => &mut [],
        }
    }

    /// Whether some node, this one included, is of a kind that passes `test`.
    pub fn has(&self, test: fn(&Kind) -> bool) -> bool {
        test(&self.kind) || self.children().iter().any(|child| child.has(test))
    }

    /// Calls `each` on every node, parents first.
    pub fn visit<'t>(&'t self, each: &mut impl FnMut(&'t Tree)) {
        each(self);
        self.children().iter().for_each(|child| child.visit(each));
    }

    /// The symbols that appear.
    pub fn alphabet(&self) -> Alphabet {
        let mut named = Vec::new();
        self.visit(&mut |node| named.extend_from_slice(node.symbols()));
        named.into_iter().collect()
    }

    /// The symbols that this node names itself.
    pub fn symbols(&self) -> &[SmolStr] {
        match &self.kind {
            Kind::Symbol(symbol) => std::slice::from_ref(symbol),
            Kind::Class(symbols) => symbols,
            _ => &[],
        }
    }
}
