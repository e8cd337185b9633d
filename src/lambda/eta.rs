//! η-reduction: `λx.M x` becomes `M` if `x` is not free in `M`. Linear time.

use super::{Node, Term};

/// For each λ whose variable is used just once, where that is.
fn sole_uses(term: &Term) -> Vec<Option<usize>> {
    let mut uses = vec![(0, 0); term.nodes.len()];
    for (at, binder) in term.binders().into_iter().enumerate() {
        if let Some(binder) = binder {
            uses[binder] = (uses[binder].0 + 1, at);
        }
    }
    uses.into_iter().map(|(count, at)| (count == 1).then_some(at)).collect()
}

pub(super) fn redexes(term: &Term) -> Vec<usize> {
    let (ends, uses) = (term.ends(), sole_uses(term));
    let is_redex = |&at: &usize| {
        uses[at].is_some_and(|used| term.nodes[at + 1] == Node::Apply && used == ends[at + 2])
    };
    (0..term.nodes.len()).filter(is_redex).collect()
}

/// Contracts them all from the inside out, with those that this uncovers.
pub(super) fn normal_form(term: &Term) -> Term {
    let (ends, uses) = (term.ends(), sole_uses(term));
    // For each subterm, the root of what is left of it.
    let mut roots: Vec<usize> = (0..term.nodes.len()).collect();
    let mut is_kept = vec![true; term.nodes.len()];
    for at in (0..term.nodes.len()).rev() {
        let Some(used) = uses[at] else { continue };
        let body = roots[at + 1];
        if term.nodes[body] == Node::Apply && roots[ends[body + 1]] == used {
            roots[at] = roots[body + 1];
            (is_kept[at], is_kept[body], is_kept[used]) = (false, false, false);
        }
    }
    let kept = term.nodes.iter().zip(is_kept).filter(|&(_, is_kept)| is_kept);
    Term { nodes: kept.map(|(node, _)| node.clone()).collect() }
}
