//! Terms with de Bruijn indices, which are equal just if they are α-equivalent. Each conversion
//! takes O(n log n) for n nodes.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use super::substitution::{has_one_in, variant};
use super::term::{self, Scope, check_size};
use super::{Definitions, Name, Node, Term};
use crate::base::Result;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Code {
    /// How many abstractions lie between it and its own.
    Bound(usize),
    Free(Name),
    Lambda(Hint),
    Apply,
}

/// What a bound variable was called. All hints are equal.
#[derive(Debug, Clone, Eq)]
pub(super) struct Hint(Name);

impl PartialEq for Hint {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Hash for Hint {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// In prefix order, as a [`Term`] is.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Nameless(pub Vec<Code>);

impl From<&Term> for Nameless {
    fn from(term: &Term) -> Self {
        let (ends, binders) = (term.ends(), term.binders());
        let mut open = Vec::new();
        let code = |(at, node): (usize, &Node)| {
            while open.pop_if(|lambda: &mut usize| ends[*lambda] <= at).is_some() {}
            match (node, binders[at]) {
                (Node::Apply, _) => Code::Apply,
                (Node::Variable(name), None) => Code::Free(name.clone()),
                (Node::Variable(_), Some(binder)) => {
                    Code::Bound(open.len() - open.partition_point(|&lambda| lambda <= binder))
                }
                (Node::Lambda(name), _) => {
                    open.push(at);
                    Code::Lambda(Hint(name.clone()))
                }
            }
        };
        Self(term.nodes.iter().enumerate().map(code).collect())
    }
}

impl Term {
    /// Defined names are compared as they stand.
    pub fn is_alpha_equivalent(&self, other: &Self) -> bool {
        self.nodes.len() == other.nodes.len() && Nameless::from(self) == Nameless::from(other)
    }
}

impl Nameless {
    /// With every defined name written out.
    pub fn unfolded(term: &Term, definitions: &Definitions) -> Result<Self> {
        let mut pending = vec![Self::from(term).0.into_iter()];
        let mut codes = Vec::new();
        // A name is unfolded once, and later copied from where that put it.
        let (mut known, mut unfolding) = (FxHashMap::default(), Vec::new());
        while let Some(rest) = pending.last_mut() {
            match rest.next() {
                Some(Code::Free(name)) => match known.get(&name).cloned() {
                    Some(range) => codes.extend_from_within::<std::ops::Range<usize>>(range),
                    None => match definitions.get(&name) {
                        Some(body) => {
                            pending.push(Self::from(&*body).0.into_iter());
                            unfolding.push((name, codes.len()));
                        }
                        None => codes.push(Code::Free(name)),
                    },
                },
                Some(code) => codes.push(code),
                None => {
                    pending.pop();
                    known.extend(unfolding.pop().map(|(name, start)| (name, start..codes.len())));
                }
            }
            check_size(codes.len()).map_err(|error| error.within("With its names unfolded"))?;
        }
        Ok(Self(codes))
    }

    pub fn ends(&self) -> Vec<usize> {
        term::ends(&self.0, |code| match code {
            Code::Bound(_) | Code::Free(_) => 0,
            Code::Lambda(_) => 1,
            Code::Apply => 2,
        })
    }

    /// Each bound variable gets its hint for a name, unless that would capture something.
    pub fn named(&self) -> Term {
        let ends = self.ends();
        let (mut bound_uses, mut free_uses) =
            (vec![Vec::new(); ends.len()], FxHashMap::<_, Vec<_>>::default());
        let (mut open, mut binders) = (Vec::new(), vec![0; ends.len()]);
        for (at, code) in self.0.iter().enumerate() {
            while open.pop_if(|lambda: &mut usize| ends[*lambda] <= at).is_some() {}
            match code {
                Code::Bound(index) => {
                    binders[at] = open[open.len() - 1 - index];
                    bound_uses[binders[at]].push(at);
                }
                Code::Free(name) => free_uses.entry(name.clone()).or_default().push(at),
                Code::Lambda(_) => open.push(at),
                Code::Apply => {}
            }
        }
        let (mut nodes, mut scope, mut renamed) = (Vec::<Node>::new(), Scope::default(), 0);
        for (at, code) in self.0.iter().enumerate() {
            nodes.push(match code {
                Code::Apply => Node::Apply,
                Code::Free(name) => Node::Variable(name.clone()),
                Code::Bound(_) => {
                    Node::Variable(nodes[binders[at]].name().cloned().unwrap_or_default())
                }
                Code::Lambda(Hint(hint)) => {
                    let mut is_safe = |name: &Name| {
                        let hidden = scope
                            .binder(name, at)
                            .map(|outer| &bound_uses[outer])
                            .or(free_uses.get(name));
                        hidden.is_none_or(|uses| !has_one_in(uses, at..ends[at]))
                    };
                    let name =
                        if is_safe(hint) { hint.clone() } else { variant(hint, renamed, is_safe) };
                    renamed += usize::from(name != *hint && !name.ends_with('′'));
                    scope.bind(name.clone(), at..ends[at]);
                    Node::Lambda(name)
                }
            });
        }
        Term { nodes }
    }
}
