//! The tree of an NFA's runs on one word.
//!
//! The full tree can be exponential, or infinite by ε-cycles. A branch therefore ends where it
//! repeats itself, and if the tree is still large, wherever it meets an earlier branch: that leaves
//! at most |word| × moves nodes, and an accepting run if there is one.

use rustc_hash::FxHashSet;

use super::{Nfa, StateId};
use crate::base::{Error, Input, Result, Symbol};

const MOST_NODES_IN_FULL: usize = 80;
const MOST_NODES: usize = 600;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    /// The word is read, in an accepting state.
    Accepts,
    /// The word is read, in another state, with nowhere to go.
    Rejects,
    /// No move fits the next symbol.
    Stuck,
    /// Another node has this state and position, and shows what follows.
    Repeats,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Node {
    pub state: StateId,
    /// Symbols read so far.
    pub position: usize,
    /// An earlier node, and the symbol read since (`None` for ε). Start states have no parent.
    pub parent: Option<(usize, Option<Symbol>)>,
    pub ending: Option<Ending>,
}

/// Nodes in breadth-first order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RunTree(pub Vec<Node>);

impl RunTree {
    pub fn new(nfa: &Nfa, word: &[Input]) -> Result<Self> {
        let tree = Self::grow(nfa, word, false).or_else(|| Self::grow(nfa, word, true));
        tree.ok_or_else(|| {
            Error::limit(format!("This tree has more than the limit of {MOST_NODES} nodes."))
        })
    }

    /// The nodes of a shortest accepting run, last first. Empty if the word is rejected.
    pub fn accepting_run(&self) -> Vec<usize> {
        let last = self.0.iter().position(|node| node.ending == Some(Ending::Accepts));
        last.into_iter().flat_map(|last| self.path_from(last)).collect()
    }

    fn path_from(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| Some(self.0[node].parent?.0))
    }

    fn grow(nfa: &Nfa, word: &[Input], fold_branches: bool) -> Option<Self> {
        let most = if fold_branches { MOST_NODES } else { MOST_NODES_IN_FULL };
        let root = |&state: &StateId| Node { state, position: 0, parent: None, ending: None };
        let mut tree = Self(nfa.starts().iter().map(root).collect());
        let mut seen = FxHashSet::default();
        let mut index = 0;
        while let Some(&Node { state, position, .. }) = tree.0.get(index) {
            let same =
                |other: usize| (tree.0[other].state, tree.0[other].position) == (state, position);
            let repeats = match fold_branches {
                true => !seen.insert((state, position)),
                false => tree.path_from(index).skip(1).any(same),
            };
            let before = tree.0.len();
            let finished = position == word.len();
            let ending = if repeats {
                Some(Ending::Repeats)
            } else if finished && nfa.is_accepting(state) {
                Some(Ending::Accepts)
            } else {
                let next = word.get(position).and_then(|input| input.symbol);
                let moves = nfa.moves_from(state).iter().filter(|m| m.on.is_none() || m.on == next);
                tree.0.extend(moves.map(|step| Node {
                    state: step.to,
                    position: position + usize::from(step.on.is_some()),
                    parent: Some((index, step.on)),
                    ending: None,
                }));
                let dead_end = if finished { Ending::Rejects } else { Ending::Stuck };
                (tree.0.len() == before).then_some(dead_end)
            };
            if tree.0.len() > most {
                return None;
            }
            tree.0[index].ending = ending;
            index += 1;
        }
        Some(tree)
    }
}
