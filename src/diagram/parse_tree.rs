//! A parse tree as a chart. Nodes have the same numbers in both.

use super::chart::{Arrangement, Chart, MOST_NODES, Tone};
use crate::base::{Error, Prose, Result, grouped};
use crate::grammar::parsing::{Order, ParseTree};
use crate::grammar::{Grammar, Name};

/// The whole tree, visible from step 0 on.
pub fn chart(grammar: &Grammar, tree: &ParseTree) -> Result<Chart> {
    if tree.nodes().len() > MOST_NODES {
        return Err(Error::limit(format!(
            "The parse tree has {} nodes. The limit for drawing one is {}.",
            grouped(tree.nodes().len()),
            grouped(MOST_NODES)
        )));
    }
    let mut chart = Chart::new(Arrangement::TreeOverLeaves);
    for node in tree.nodes() {
        match node.item.map(|item| grammar.name(item)) {
            Some(Name::Variable(name)) => chart.add(Prose::name(&name), Tone::Plain, 0),
            Some(Name::Terminal(name)) => chart.add(Prose::formula(&name), Tone::Bare, 0),
            None => chart.add(Prose::word(""), Tone::Bare, 0),
        };
    }
    for (parent, node) in tree.nodes().iter().enumerate() {
        node.children.clone().for_each(|child| _ = chart.link(parent, child, ""));
    }
    Ok(chart)
}

/// Step 0 shows the root, or for [`Order::BottomUp`] the word. Step k adds and lights the k-th rule.
pub fn growing(grammar: &Grammar, tree: &ParseTree, order: Order) -> Result<Chart> {
    let mut chart = chart(grammar, tree)?;
    for (step, parent) in (1..).zip(tree.inner_nodes(order)) {
        chart.light(parent, step);
        if order == Order::BottomUp {
            chart.nodes[parent].life.start = step;
        }
        for child in tree.nodes()[parent].children.clone() {
            chart.light(child, step);
            if order != Order::BottomUp || tree.nodes()[child].item.is_none() {
                chart.nodes[child].life.start = step;
            }
        }
    }
    Ok(chart)
}
