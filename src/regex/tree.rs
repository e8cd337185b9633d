use std::ops::Range;

use smol_str::SmolStr;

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
    Concat(Vec<Tree>),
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
    pub fn children(&self) -> &[Tree] {
        match &self.kind {
            Kind::Union(parts) | Kind::Concat(parts) => parts,
            Kind::Repeat(inner, _) => std::slice::from_ref(inner),
            _ => &[],
        }
    }

    /// Calls `each` on every node, parents first.
    pub fn visit<'t>(&'t self, each: &mut impl FnMut(&'t Tree)) {
        each(self);
        self.children().iter().for_each(|child| child.visit(each));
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
