//! The textbook's evaluator: a tree with de Bruijn indices, and shifting.

use deltahat::lambda::{Node, Term};
use fastrand::Rng;

#[derive(Debug, Clone, PartialEq)]
pub enum Tree {
    Index(usize),
    Free(String),
    Lambda(Box<Tree>),
    Apply(Box<Tree>, Box<Tree>),
}
use Tree::*;

fn apply(function: Tree, argument: Tree) -> Tree {
    Apply(function.into(), argument.into())
}

fn variable(name: &str, scope: &[String]) -> Tree {
    scope.iter().rev().position(|bound| bound == name).map_or(Free(name.into()), Index)
}

/// A term as text and as a tree. It has few names, so that they often clash.
pub fn random(rng: &mut Rng, size: usize, scope: &[String]) -> (String, Tree) {
    let name = ["x", "y", "z", "x′"][rng.usize(..4)];
    if size <= 1 {
        return (name.into(), variable(name, scope));
    }
    if size == 2 || rng.u8(..5) < 2 {
        let (text, body) = random(rng, size - 1, &[scope, &[name.into()]].concat());
        return (format!("(λ{name}.{text})"), Lambda(body.into()));
    }
    let left = rng.usize(1..size - 1);
    let [function, argument] = [left, size - 1 - left].map(|size| random(rng, size, scope));
    (format!("({} {})", function.0, argument.0), apply(function.1, argument.1))
}

impl Tree {
    pub fn of(term: &Term) -> Self {
        Self::read(&mut term.nodes().iter(), &[])
    }

    fn read(nodes: &mut std::slice::Iter<Node>, scope: &[String]) -> Self {
        match nodes.next().unwrap() {
            Node::Variable(name) => variable(name, scope),
            Node::Lambda(name) => {
                Lambda(Self::read(nodes, &[scope, &[name.to_string()]].concat()).into())
            }
            Node::Apply => apply(Self::read(nodes, scope), Self::read(nodes, scope)),
        }
    }

    fn size(&self) -> usize {
        match self {
            Lambda(body) => 1 + body.size(),
            Apply(function, argument) => 1 + function.size() + argument.size(),
            _ => 1,
        }
    }

    /// `leaf` is also told the number of abstractions around it.
    fn map(&self, depth: usize, leaf: &dyn Fn(&Self, usize) -> Self) -> Self {
        match self {
            Lambda(body) => Lambda(body.map(depth + 1, leaf).into()),
            Apply(function, argument) => {
                apply(function.map(depth, leaf), argument.map(depth, leaf))
            }
            _ => leaf(self, depth),
        }
    }

    fn shifted(&self, by: usize) -> Self {
        self.map(0, &|leaf, depth| match *leaf {
            Index(index) if index >= depth => Index(index + by),
            _ => leaf.clone(),
        })
    }

    fn instantiated(&self, argument: &Self) -> Self {
        self.map(0, &|leaf, depth| match *leaf {
            Index(index) if index == depth => argument.shifted(depth),
            Index(index) if index > depth => Index(index - 1),
            _ => leaf.clone(),
        })
    }

    pub fn with(&self, name: &str, value: &Self) -> Self {
        self.map(0, &|leaf, _| if *leaf == Free(name.into()) { value } else { leaf }.clone())
    }

    pub fn step(&self, is_outermost: bool) -> Option<Self> {
        match self {
            Lambda(body) => Some(Lambda(body.step(is_outermost)?.into())),
            Apply(function, argument) => {
                let here = || {
                    if let Lambda(body) = &**function {
                        Some(body.instantiated(argument))
                    } else {
                        None
                    }
                };
                let left = || Some(apply(function.step(is_outermost)?, (**argument).clone()));
                let right = || Some(apply((**function).clone(), argument.step(is_outermost)?));
                if is_outermost {
                    here().or_else(left).or_else(right)
                } else {
                    left().or_else(right).or_else(here)
                }
            }
            _ => None,
        }
    }

    /// The term and those that follow it, while they are few and small.
    pub fn trail(self, is_outermost: bool) -> Vec<Self> {
        let all = std::iter::successors(Some(self), |tree| tree.step(is_outermost));
        all.take(40).take_while(|tree| tree.size() < 300).collect()
    }

    pub fn without_eta(&self) -> Self {
        match self {
            Apply(function, argument) => apply(function.without_eta(), argument.without_eta()),
            Lambda(body) => {
                let body = body.without_eta();
                if let Apply(function, argument) = &body {
                    let outside = function.instantiated(&Free("unused".into()));
                    if **argument == Index(0) && outside.shifted(1) == **function {
                        return outside;
                    }
                }
                Lambda(body.into())
            }
            _ => self.clone(),
        }
    }
}
