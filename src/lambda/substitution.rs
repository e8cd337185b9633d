//! Capture-avoiding substitution, in O(n log n) for terms of n nodes.
//!
//! A bound variable is renamed only if it would really capture something.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::term::check_size;
use super::{Name, Node, Term};
use crate::base::Result;

/// The α-conversion that makes a substitution safe.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Renaming {
    /// Each old name with its new one.
    pub names: Vec<(Name, Name)>,
    /// The term after it. Every node keeps its place.
    pub term: Term,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Substitution {
    pub renaming: Option<Renaming>,
    /// Where the variable stood, in order.
    pub targets: Vec<usize>,
    pub result: Term,
}

/// `term[variable := value]`.
pub fn substitute(term: &Term, variable: &Name, value: &Term) -> Result<Substitution> {
    let targets = term.unbound().filter(|&(_, name)| name == variable).map(|(at, _)| at).collect();
    let whole = 0..term.nodes.len();
    replace(term, whole.clone(), whole, targets, value)
}

/// Replaces the subterm `outer` by its part `body`, with `value` for the variables at `targets`.
pub(super) fn replace(
    term: &Term,
    outer: Range<usize>,
    body: Range<usize>,
    targets: Vec<usize>,
    value: &Term,
) -> Result<Substitution> {
    let growth = targets.len().saturating_mul(value.nodes.len() - 1);
    check_size((term.nodes.len() - outer.len() + body.len()).saturating_add(growth))?;
    let renaming = avoid_capture(term, body.clone(), &targets, value);
    let source = &renaming.as_ref().map_or(term, |renaming| &renaming.term).nodes;

    let (mut nodes, mut done) = (source[..outer.start].to_vec(), body.start);
    for &target in &targets {
        nodes.extend_from_slice(&source[done..target]);
        nodes.extend_from_slice(&value.nodes);
        done = target + 1;
    }
    nodes.extend_from_slice(&source[done..body.end]);
    nodes.extend_from_slice(&source[outer.end..]);
    Ok(Substitution { renaming, targets, result: Term { nodes } })
}

fn avoid_capture(
    term: &Term,
    body: Range<usize>,
    targets: &[usize],
    value: &Term,
) -> Option<Renaming> {
    let (free, ends) = (value.unbound_names(), term.ends());
    let captures = |&at: &usize| {
        matches!(&term.nodes[at], Node::Lambda(name) if free.contains(name))
            && has_one_in(targets, at..ends[at])
    };
    let capturing: Vec<usize> = body.filter(captures).collect();
    if capturing.is_empty() {
        return None;
    }
    let mut taken: FxHashSet<Name> =
        term.nodes.iter().chain(&value.nodes).filter_map(Node::name).cloned().collect();
    let (mut names, mut fresh) = (Vec::new(), FxHashMap::default());
    let mut nodes = term.nodes.clone();
    for (at, (node, binder)) in nodes.iter_mut().zip(term.binders()).enumerate() {
        let (Node::Lambda(name) | Node::Variable(name)) = node else { continue };
        if capturing.binary_search(&binder.unwrap_or(at)).is_ok() {
            let new = fresh.entry(name.clone()).or_insert_with(|| {
                let new = variant(name, names.len(), |new| taken.insert(new.clone()));
                names.push((name.clone(), new.clone()));
                new
            });
            *name = new.clone();
        }
    }
    Some(Renaming { names, term: Term { nodes } })
}

pub(super) fn has_one_in(sorted: &[usize], range: Range<usize>) -> bool {
    sorted.get(sorted.partition_point(|&at| at < range.start)).is_some_and(|&at| at < range.end)
}

/// The first of `x′`, `x′′`, `x′′′` and then `x1`, `x2`, … that will do, skipping some numbers.
pub(super) fn variant(name: &str, skipped: usize, mut will_do: impl FnMut(&Name) -> bool) -> Name {
    let stem = name.trim_end_matches('′');
    let primed = (1..=3).map(|primes| format!("{stem}{}", "′".repeat(primes)));
    let stem = stem.trim_end_matches(|c: char| c.is_ascii_digit());
    let numbered = (skipped + 1..).map(|number| format!("{stem}{number}"));
    primed
        .chain(numbered)
        .map(Name::from)
        .find(|name| will_do(name))
        .expect("numbers never run out")
}
