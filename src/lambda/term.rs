//! Terms with named variables.

use std::collections::BTreeSet;
use std::ops::Range;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use crate::base::{Error, Result, grouped};

/// Variables, abstractions and applications in a term, typed or computed.
pub const MOST_NODES: usize = 250_000;

pub type Name = SmolStr;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Node {
    Variable(Name),
    /// Its body follows.
    Lambda(Name),
    /// Its function follows, and then its argument.
    Apply,
}

/// The nodes in prefix order. A subterm is a range of them, and is known by where that starts.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Term {
    pub(super) nodes: Vec<Node>,
}

impl Node {
    pub fn name(&self) -> Option<&Name> {
        match self {
            Self::Variable(name) | Self::Lambda(name) => Some(name),
            Self::Apply => None,
        }
    }
}

impl Term {
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn subterm(&self, range: Range<usize>) -> Self {
        Self { nodes: self.nodes[range].to_vec() }
    }

    /// Where the subterm at each node ends.
    pub fn ends(&self) -> Vec<usize> {
        ends(&self.nodes, |node| match node {
            Node::Variable(_) => 0,
            Node::Lambda(_) => 1,
            Node::Apply => 2,
        })
    }

    /// For each node that is a bound variable, where its λ is.
    pub fn binders(&self) -> Vec<Option<usize>> {
        let (ends, mut scope) = (self.ends(), Scope::default());
        let binder = |(at, node): (usize, &Node)| match node {
            Node::Variable(name) => scope.binder(name, at),
            Node::Lambda(name) => {
                scope.bind(name.clone(), at..ends[at]);
                None
            }
            Node::Apply => None,
        };
        self.nodes.iter().enumerate().map(binder).collect()
    }

    /// The variables that no λ binds, with their places. Defined names are among them.
    pub fn unbound(&self) -> impl Iterator<Item = (usize, &Name)> {
        self.nodes.iter().zip(self.binders()).enumerate().filter_map(|(at, pair)| match pair {
            (Node::Variable(name), None) => Some((at, name)),
            _ => None,
        })
    }

    pub(super) fn unbound_names(&self) -> BTreeSet<&Name> {
        self.unbound().map(|(_, name)| name).collect()
    }

    /// `λf.λx.f (f … x)`.
    pub(super) fn church(number: usize) -> Self {
        let [f, x] = ["f", "x"].map(Name::new_inline);
        let mut nodes = vec![Node::Lambda(f.clone()), Node::Lambda(x.clone())];
        nodes.extend((0..number).flat_map(|_| [Node::Apply, Node::Variable(f.clone())]));
        nodes.push(Node::Variable(x));
        Self { nodes }
    }

    /// The number of which this is the Church numeral, whatever its variables are called.
    pub fn numeral(&self) -> Option<usize> {
        let [Node::Lambda(f), Node::Lambda(x), calls @ .., Node::Variable(last)] = &self.nodes[..]
        else {
            return None;
        };
        let is_call = |call: &[Node]| matches!(call, [Node::Apply, Node::Variable(name)] if name == f && f != x);
        (last == x && calls.chunks(2).all(is_call)).then_some(calls.len() / 2)
    }

    pub fn boolean(&self) -> Option<bool> {
        match &self.nodes[..] {
            [Node::Lambda(_), Node::Lambda(second), Node::Variable(name)] if name == second => {
                Some(false)
            }
            [Node::Lambda(first), Node::Lambda(_), Node::Variable(name)] if name == first => {
                Some(true)
            }
            _ => None,
        }
    }
}

/// Where the subtree at each node ends, for a tree in prefix order.
pub(super) fn ends<N>(nodes: &[N], children: impl Fn(&N) -> usize) -> Vec<usize> {
    let mut ends = vec![0; nodes.len()];
    for (at, node) in nodes.iter().enumerate().rev() {
        ends[at] = (0..children(node)).fold(at + 1, |child, _| ends[child]);
    }
    ends
}

pub(super) fn check_size(nodes: usize) -> Result<()> {
    if nodes > MOST_NODES {
        return Err(Error::limit(format!("A term has a limit of {} nodes.", grouped(MOST_NODES))));
    }
    Ok(())
}

/// The abstractions around a node, while a term is walked from left to right.
#[derive(Default)]
pub(super) struct Scope(FxHashMap<Name, Vec<Range<usize>>>);

impl Scope {
    pub fn bind(&mut self, name: Name, abstraction: Range<usize>) {
        self.0.entry(name).or_default().push(abstraction);
    }

    pub fn binder(&mut self, name: &Name, at: usize) -> Option<usize> {
        let abstractions = self.0.get_mut(name)?;
        while abstractions.pop_if(|abstraction| abstraction.end <= at).is_some() {}
        abstractions.last().map(|abstraction| abstraction.start)
    }
}
