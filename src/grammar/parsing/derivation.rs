//! A derivation from the start, by a grammar of any type. Its forms are made on demand.

use std::ops::Range;

use super::{Order, ParseTree};
use crate::grammar::{Grammar, Item};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Derivation(pub Vec<Rewrite>);

/// One rule, applied at one place of a sentential form.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Rewrite {
    pub rule: usize,
    pub at: usize,
}

impl Rewrite {
    /// The ways to rewrite a part of `form` that includes `place`.
    pub fn around(grammar: &Grammar, form: &[Item], place: usize) -> Vec<Self> {
        let all = grammar.rules().iter().enumerate().flat_map(|(rule, written)| {
            let starts = (place + 1).saturating_sub(written.left.len())..=place;
            let fitting = starts.filter(|&at| form[at..].starts_with(&written.left));
            fitting.map(move |at| Self { rule, at })
        });
        all.collect()
    }

    /// Its left side, in the form before it.
    pub fn taken(self, grammar: &Grammar) -> Range<usize> {
        self.at..self.at + grammar.rules()[self.rule].left.len()
    }

    /// Its right side, in the form after it.
    pub fn given(self, grammar: &Grammar) -> Range<usize> {
        self.at..self.at + grammar.rules()[self.rule].right.len()
    }
}

impl Derivation {
    /// Leftmost for that order, and rightmost for the others. Every leaf must be a terminal or ε.
    pub fn of(grammar: &Grammar, tree: &ParseTree, order: Order) -> Self {
        let spans = tree.spans();
        let order = if order == Order::BottomUp { Order::Rightmost } else { order };
        let mut length = 1;
        let rewrite = |node: usize| {
            let rule = tree.nodes()[node].rule?;
            let at = match order {
                Order::Leftmost => spans[node].start,
                _ => length - 1 - (spans[ParseTree::ROOT].end - spans[node].end),
            };
            length = length - 1 + grammar.rules()[rule].right.len();
            Some(Rewrite { rule, at })
        };
        Self(tree.inner_nodes(order).into_iter().filter_map(rewrite).collect())
    }

    /// The form after `count` rewrites. The cost is the distance that they travel.
    pub fn form(&self, grammar: &Grammar, count: usize) -> Vec<Item> {
        // The part after the last rewrite is kept backwards, so that both parts are stacks.
        let (mut before, mut after) = (Vec::new(), vec![Item::Variable(grammar.start())]);
        for &Rewrite { rule, at } in &self.0[..count] {
            match at.checked_sub(before.len()) {
                Some(ahead) => before.extend(after.drain(after.len() - ahead..).rev()),
                None => after.extend(before.drain(at..).rev()),
            }
            let rule = &grammar.rules()[rule];
            after.truncate(after.len() - rule.left.len());
            after.extend(rule.right.iter().rev());
        }
        before.extend(after.into_iter().rev());
        before
    }

    pub fn last_form(&self, grammar: &Grammar) -> Vec<Item> {
        self.form(grammar, self.0.len())
    }

    /// Its tree so far, if the grammar is context-free.
    pub fn tree(&self, grammar: &Grammar) -> Option<ParseTree> {
        let mut tree = grammar.is_context_free().then(|| ParseTree::new(grammar.start()))?;
        let mut frontier = vec![ParseTree::ROOT];
        for &Rewrite { rule, at } in &self.0 {
            let children = tree.expand(grammar, frontier[at], rule);
            frontier.splice(at..=at, children.take(grammar.rules()[rule].right.len()));
        }
        Some(tree)
    }
}
