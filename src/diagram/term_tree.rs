//! A term as a tree.

use crate::base::Prose;
use crate::diagram::chart::{self, Arrangement, Chart, Tone};
use crate::lambda::{Definitions, Node, Redex, Role, Rule, Term};

/// In a larger tree, bound variables are told only by having no ring, so that it stays narrow.
const SMALL_TREE: usize = 30;

/// Its nodes are the term's, in the same order, with the roots of β- and η-redexes lit. There is
/// none for a term that is too large to draw.
pub fn tree(term: &Term, definitions: &Definitions, redexes: &[Redex]) -> Option<Chart> {
    if term.nodes().len() > chart::MOST_NODES {
        return None;
    }
    let (mut chart, ends) = (Chart::new(Arrangement::Tree), term.ends());
    let bound = if ends.len() <= SMALL_TREE { "bound" } else { "" };
    for (node, binder) in term.nodes().iter().zip(term.binders()) {
        let (text, tone, caption) = match node {
            Node::Apply => ("@".into(), Tone::Plain, ""),
            Node::Lambda(name) => (Prose::formula(&format!("λ{name}")), Tone::Plain, ""),
            Node::Variable(name) if binder.is_some() => (Prose::formula(name), Tone::Bare, bound),
            Node::Variable(name) => match definitions.role(name) {
                Role::Free => (Prose::formula(name), Tone::Marked, "free"),
                Role::Defined => (name.as_str().into(), Tone::Plain, ""),
            },
        };
        let at = chart.add(text, tone, 0);
        chart.nodes[at].caption = caption.into();
    }
    for at in 0..ends.len() {
        let children = std::iter::successors(Some(at + 1), |&child| ends.get(child).copied());
        for child in children.take_while(|&child| child < ends[at]) {
            chart.link(at, child, "");
        }
    }
    for Redex { rule, nodes } in redexes.iter().filter(|redex| redex.rule != Rule::Unfold) {
        chart.nodes[nodes.start].caption =
            if *rule == Rule::Beta { "β-redex" } else { "η-redex" }.into();
        chart.light(nodes.start, 0);
    }
    Some(chart)
}
