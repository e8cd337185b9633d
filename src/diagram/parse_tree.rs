//! A parse tree as a chart. Nodes have the same numbers in both.

use super::chart::{Arrangement, Chart, MOST_NODES, Tone};
use crate::base::{Error, Prose, Result, grouped};
use crate::grammar::parsing::{Order, ParseTree};
use crate::grammar::{Grammar, Item, Name};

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
        add_node(&mut chart, grammar, node.item, 0);
    }
    for (parent, node) in tree.nodes().iter().enumerate() {
        node.children.clone().for_each(|child| _ = chart.link(parent, child, ""));
    }
    Ok(chart)
}

/// `None` is the leaf ε.
pub fn add_node(chart: &mut Chart, grammar: &Grammar, item: Option<Item>, step: usize) -> usize {
    match item.map(|item| grammar.name(item)) {
        Some(Name::Variable(name)) => chart.add(Prose::name(&name), Tone::Plain, step),
        Some(Name::Terminal(name)) => chart.add(Prose::formula(&name), Tone::Bare, step),
        None => chart.add(Prose::word(""), Tone::Bare, step),
    }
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
