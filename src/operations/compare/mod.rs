//! Whether two documents have the same language, or two transducers the same outputs.

pub mod bounded;

use crate::base::{Alphabet, Budget, Error, Result, Silent};
use crate::document::{Body, Typed, TypedKind};
use crate::finite::Nfa;
use crate::finite::equivalence::{Difference, distinguishing_word};
use crate::regex::{self, Tree, thompson::thompson};

/// What two documents must share to be equivalent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sameness {
    /// The words that they accept, or their outputs on each.
    Words,
    Models,
    NormalForms,
}

impl Sameness {
    pub fn of(bodies: [&Body; 2]) -> Result<Self> {
        let alone = |noun| {
            Error::unsupported(format!("A {noun} can be compared only with another {noun}."))
        };
        match bodies.map(|body| body.typed().map(Typed::kind)) {
            [Some(TypedKind::Formula), Some(TypedKind::Formula)] => Ok(Self::Models),
            [Some(TypedKind::Term), Some(TypedKind::Term)] => Ok(Self::NormalForms),
            kinds if kinds.contains(&Some(TypedKind::Formula)) => Err(alone("formula")),
            kinds if kinds.contains(&Some(TypedKind::Term)) => Err(alone("lambda term")),
            _ => Ok(Self::Words),
        }
    }
}

/// `None` for the same language.
pub fn compare(left: &Body, right: &Body, budget: &Budget) -> Result<Option<Difference>> {
    if left.is_transducer() || right.is_transducer() {
        return super::machines::compare(left, right, budget);
    }
    let [one, other] = comparable(left, right, budget)?;
    distinguishing_word(&one, &other, budget)
}

/// An expression that declares no alphabet is read in the light of the other side: its `Σ` ranges
/// over the symbols of both, and `coin` is one symbol if the other side has only that reading.
pub(super) fn comparable(left: &Body, right: &Body, budget: &Budget) -> Result<[Nfa; 2]> {
    let (one, other) = (left.compile(budget)?.nfa, right.compile(budget)?.nfa);
    if one.alphabet() == other.alphabet() {
        return Ok([one, other]);
    }
    let others_symbols = other.alphabet().clone();
    let other = Side::read(right, other, one.alphabet())?;
    let one = Side::read(left, one, &others_symbols)?;
    let alphabet = one.symbols().union(&other.symbols());
    Ok([one.over(&alphabet, budget)?, other.over(&alphabet, budget)?])
}

pub(super) enum Side {
    Settled(Nfa),
    /// An expression whose alphabet is still to be decided.
    Open(Tree),
}

impl Side {
    pub(super) fn read(body: &Body, nfa: Nfa, theirs: &Alphabet) -> Result<Self> {
        let typed = match body {
            Body::Expression(typed) if typed.alphabet.is_none() => typed,
            _ => return Ok(Self::Settled(nfa)),
        };
        let own = nfa.alphabet();
        let is_also_a_word =
            |name: &str| name.chars().all(|c| theirs.find(c.encode_utf8(&mut [0; 4])).is_some());
        let names = theirs.names().iter();
        let lent: Alphabet = names
            .filter(|name| own.find(name).is_none() && !is_also_a_word(name))
            .cloned()
            .collect();
        let known = (!lent.is_empty()).then(|| own.union(&lent));
        Ok(Self::Open(regex::parse(&typed.text, typed.plus, known.as_ref())?.tree))
    }

    pub(super) fn symbols(&self) -> Alphabet {
        match self {
            Self::Settled(nfa) => nfa.alphabet().clone(),
            Self::Open(tree) => {
                let mut named = Vec::new();
                tree.visit(&mut |node| named.extend_from_slice(node.symbols()));
                named.into_iter().collect()
            }
        }
    }

    pub(super) fn over(self, alphabet: &Alphabet, budget: &Budget) -> Result<Nfa> {
        match self {
            Self::Settled(nfa) => Ok(nfa),
            Self::Open(tree) => thompson(&tree, alphabet, budget, &mut Silent),
        }
    }
}
