//! Parse trees, whole or still growing. They are flat, so that no depth overflows the stack.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::base::Symbol;
use crate::grammar::{Grammar, Item, Variable};

/// Nodes are known by their place in [`Self::nodes`]. Each comes after its parent.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseTree {
    nodes: Vec<Node>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Node {
    /// `None` for the leaf ε, which is the only child under an ε-rule.
    pub item: Option<Item>,
    /// `None` at a leaf.
    pub rule: Option<usize>,
    pub children: Range<usize>,
}

/// The order in which a tree's rules are taken.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Order {
    #[default]
    Leftmost,
    Rightmost,
    /// A rightmost derivation backwards, from the word to the start.
    BottomUp,
}

impl Order {
    pub const ALL: [Self; 3] = [Self::Leftmost, Self::Rightmost, Self::BottomUp];
}

impl Node {
    fn leaf(item: Option<Item>) -> Self {
        Self { item, rule: None, children: 0..0 }
    }

    pub fn variable(&self) -> Option<Variable> {
        self.item?.variable()
    }
}

impl ParseTree {
    pub const ROOT: usize = 0;

    pub fn new(root: Variable) -> Self {
        Self { nodes: vec![Node::leaf(Some(Item::Variable(root)))] }
    }

    /// The tree of a leftmost derivation from the start.
    pub fn from_leftmost(grammar: &Grammar, rules: impl IntoIterator<Item = usize>) -> Self {
        let mut tree = Self::new(grammar.start());
        let mut open = vec![Self::ROOT];
        for rule in rules {
            let leaf = open.pop().expect("a derivation has a variable for each rule");
            let children = tree.expand(grammar, leaf, rule);
            open.extend(children.rev().filter(|&child| tree.nodes[child].variable().is_some()));
        }
        tree
    }

    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// Applies `rule` at a leaf that holds its left side. Gives the new children.
    pub fn expand(&mut self, grammar: &Grammar, leaf: usize, rule: usize) -> Range<usize> {
        debug_assert_eq!(self.nodes[leaf].variable(), grammar.rules()[rule].head());
        let (first, right) = (self.nodes.len(), &grammar.rules()[rule].right);
        self.nodes.extend(right.iter().map(|&item| Node::leaf(Some(item))));
        self.nodes.extend(right.is_empty().then(|| Node::leaf(None)));
        self.nodes[leaf].rule = Some(rule);
        self.nodes[leaf].children = first..self.nodes.len();
        first..self.nodes.len()
    }

    /// The leaves other than ε, from left to right.
    pub fn frontier(&self) -> impl Iterator<Item = usize> {
        let is_shown = |node: &Node| node.rule.is_none() && node.item.is_some();
        self.preorder(Order::Leftmost).filter(move |&node| is_shown(&self.nodes[node]))
    }

    /// The terminals at the leaves.
    pub fn word(&self) -> Vec<Symbol> {
        self.frontier().filter_map(|leaf| self.nodes[leaf].item?.terminal()).collect()
    }

    /// For each node, the part of the frontier that is under it.
    pub fn spans(&self) -> Vec<Range<usize>> {
        let mut widths = vec![0; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate().rev() {
            widths[index] = match node.rule {
                Some(_) => widths[node.children.clone()].iter().sum(),
                None => usize::from(node.item.is_some()),
            };
        }
        let mut spans: Vec<_> = widths.iter().map(|&width| 0..width).collect();
        for (index, node) in self.nodes.iter().enumerate() {
            let mut start = spans[index].start;
            for child in node.children.clone() {
                spans[child] = start..start + widths[child];
                start += widths[child];
            }
        }
        spans
    }

    /// The nodes that have a rule, as `order` takes them.
    pub fn inner_nodes(&self, order: Order) -> Vec<usize> {
        let inner = self.preorder(order).filter(|&node| self.nodes[node].rule.is_some());
        let mut inner: Vec<usize> = inner.collect();
        if order == Order::BottomUp {
            inner.reverse();
        }
        inner
    }

    fn preorder(&self, order: Order) -> impl Iterator<Item = usize> {
        let mut waiting = vec![Self::ROOT];
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            let children = self.nodes[node].children.clone();
            match order {
                Order::Leftmost => waiting.extend(children.rev()),
                Order::Rightmost | Order::BottomUp => waiting.extend(children),
            }
            Some(node)
        })
    }
}
