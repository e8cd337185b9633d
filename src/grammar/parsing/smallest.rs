//! For each variable of a context-free grammar, a shortest word with its smallest tree, by Knuth's
//! generalisation of Dijkstra's algorithm. Takes O(g log g) time for a grammar of size g.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::ParseTree;
use crate::base::{Budget, Error, Result, grouped};
use crate::grammar::{Grammar, Item, Variable};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Smallest(Vec<Option<Best>>);

/// The counts saturate, since they can double with each rule.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Best {
    length: usize,
    expansions: usize,
    rule: usize,
}

impl Smallest {
    pub fn new(grammar: &Grammar) -> Self {
        let mut uses = vec![Vec::new(); grammar.variables().len()];
        // For each rule: its cost so far, and how many of its variables are not yet settled.
        let mut offers = Vec::new();
        for (rule, written) in grammar.rules().iter().enumerate() {
            let variables = written.right.iter().filter_map(|item| item.variable());
            let open = variables.map(|variable| uses[variable.index()].push(rule)).count();
            offers.push((Best { length: written.right.len() - open, expansions: 1, rule }, open));
        }
        let ready = offers.iter().filter(|(_, open)| *open == 0);
        let mut ready: BinaryHeap<_> = ready.map(|&(offer, _)| Reverse(offer)).collect();
        let mut settled = vec![None; uses.len()];
        while let Some(Reverse(best)) = ready.pop() {
            let head = grammar.head(best.rule).index();
            settled[head].get_or_insert(best);
            for rule in std::mem::take(&mut uses[head]) {
                let (offer, open) = &mut offers[rule];
                offer.length = offer.length.saturating_add(best.length);
                offer.expansions = offer.expansions.saturating_add(best.expansions);
                *open -= 1;
                ready.extend((*open == 0).then_some(Reverse(*offer)));
            }
        }
        Self(settled)
    }

    /// The length of a shortest word that `item` derives, if it derives any.
    pub fn length(&self, item: Item) -> Option<usize> {
        match item {
            Item::Terminal(_) => Some(1),
            Item::Variable(variable) => self.0[variable.index()].map(|best| best.length),
        }
    }

    /// The same for several items in a row.
    pub fn total(&self, items: &[Item]) -> Option<usize> {
        items.iter().try_fold(0_usize, |sum, &item| Some(sum.saturating_add(self.length(item)?)))
    }

    pub fn is_nullable(&self, variable: Variable) -> bool {
        self.length(Item::Variable(variable)) == Some(0)
    }

    /// Grows the smallest tree under `leaf`, if it is a variable that derives a word.
    pub fn grow(
        &self,
        grammar: &Grammar,
        tree: &mut ParseTree,
        leaf: usize,
        budget: &Budget,
    ) -> Result<()> {
        let mut open = vec![leaf];
        while let Some(leaf) = open.pop() {
            if let Some(best) = tree.nodes()[leaf].variable().and_then(|v| self.0[v.index()]) {
                open.extend(tree.expand(grammar, leaf, best.rule));
                check_size(tree, budget)?;
            }
        }
        Ok(())
    }
}

pub(super) fn check_size(tree: &ParseTree, budget: &Budget) -> Result<()> {
    if tree.nodes().len() <= budget.max_states {
        return Ok(());
    }
    let most = grouped(budget.max_states);
    Err(Error::over_budget(format!("The parse tree has more than the limit of {most} nodes.")))
}
