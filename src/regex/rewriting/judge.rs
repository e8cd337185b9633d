//! The conditions of the laws, judged by the look of expressions. A no may be wrong, a yes never is.

use std::cell::Cell;
use std::mem::discriminant;
use std::slice;

use super::law::{alternatives, complemented, factors, sequence, starred};
use crate::base::Alphabet;
use crate::regex::Repetition::{Count, Optional, Plus, Star};
use crate::regex::{Kind, Tree};

pub const MOST_EFFORT: usize = 50_000_000;
/// The matches that one inclusion may try. It backtracks, and this bounds its time and its depth.
const MOST_TRIES: usize = 300;

/// The ways to write one or more.
pub enum Form {
    /// `r⁺`.
    Plus,
    /// `rr*`.
    StarLast,
    /// `r*r`.
    StarFirst,
    /// `r(sr)*s`, which repeats `rs`.
    StarInside,
}

pub struct Judge<'a> {
    alphabet: &'a Alphabet,
    effort: Cell<usize>,
    tries: Cell<usize>,
}

impl<'a> Judge<'a> {
    pub fn new(alphabet: &'a Alphabet) -> Self {
        Self { alphabet, effort: Cell::new(0), tries: Cell::new(0) }
    }

    /// Whether the work may go on.
    pub fn spend(&self, effort: usize) -> bool {
        self.effort.set(self.effort.get().saturating_add(effort));
        !self.is_spent()
    }

    /// Counts the work of copying a tree.
    pub fn weigh(&self, tree: &Tree) {
        tree.visit(&mut |node| _ = self.spend(1 + node.symbols().len()));
    }

    pub fn is_spent(&self) -> bool {
        self.effort.get() > MOST_EFFORT
    }

    /// The first answer for two different parts, taken in either order with their places.
    pub fn find_pair<T>(
        &self,
        parts: &[Tree],
        test: impl Fn(&Tree, &Tree, [usize; 2]) -> Option<T>,
    ) -> Option<T> {
        let places = 0..parts.len();
        let pairs = places.clone().flat_map(|one| places.clone().map(move |other| [one, other]));
        pairs
            .filter(|[one, other]| one != other)
            .take_while(|_| self.spend(1))
            .find_map(|[one, other]| test(&parts[one], &parts[other], [one, other]))
    }

    /// Equal but for the order within unions and intersections.
    pub fn same(&self, one: &Tree, other: &Tree) -> bool {
        let (ones, others) = (one.children(), other.children());
        let among = |parts: &[Tree], all: &[Tree]| {
            parts.iter().all(|part| all.iter().any(|any| self.same(part, any)))
        };
        if !self.spend(1)
            || discriminant(&one.kind) != discriminant(&other.kind)
            || ones.len() != others.len()
        {
            return false;
        }
        match (&one.kind, &other.kind) {
            (Kind::Union(_) | Kind::Intersection(_), _) => {
                let aligned = ones.iter().zip(others).take_while(|(a, b)| self.same(a, b)).count();
                let (ones, others) = (&ones[aligned..], &others[aligned..]);
                ones.len() != 1 && among(ones, others) && among(others, ones)
            }
            (Kind::Repeat(_, how), Kind::Repeat(_, other_how)) if how != other_how => false,
            _ => one.symbols() == other.symbols() && self.same_sequence(ones, others),
        }
    }

    pub fn same_sequence(&self, ones: &[Tree], others: &[Tree]) -> bool {
        ones.len() == others.len() && ones.iter().zip(others).all(|(a, b)| self.same(a, b))
    }

    /// Whether it has ε. This answer is exact.
    pub fn nullable(&self, tree: &Tree) -> bool {
        self.spend(1);
        match &tree.kind {
            Kind::Empty | Kind::Any | Kind::Symbol(_) | Kind::Class(_) => false,
            Kind::Epsilon | Kind::Repeat(_, Star | Optional | Count { min: 0, .. }) => true,
            Kind::Repeat(inner, _) => self.nullable(inner),
            Kind::Complement(inner) => !self.nullable(inner),
            Kind::Union(parts) => parts.iter().any(|part| self.nullable(part)),
            Kind::Concat(parts) | Kind::Intersection(parts) => {
                parts.iter().all(|part| self.nullable(part))
            }
        }
    }

    /// `Σ`, or all its symbols spelled out.
    pub fn is_any_symbol(&self, tree: &Tree) -> bool {
        let is_letter = |part: &Tree| !part.symbols().is_empty();
        let parts = alternatives(tree);
        let count: usize = parts.iter().map(|part| part.symbols().len()).sum();
        self.spend(parts.len() + count);
        tree.kind == Kind::Any
            || (parts.iter().all(is_letter)
                && count >= self.alphabet.len()
                && tree.alphabet() == *self.alphabet)
    }

    pub fn is_everything(&self, tree: &Tree) -> bool {
        starred(tree).is_some_and(|inner| self.is_any_symbol(inner))
    }

    /// What these factors repeat once or more, if they spell that.
    pub fn once_or_more(&self, all: &[Tree]) -> Option<(Tree, Form)> {
        if let [Tree { kind: Kind::Repeat(inner, Plus), .. }] = all {
            return Some(((**inner).clone(), Form::Plus));
        }
        all.iter().enumerate().take_while(|_| self.spend(1)).find_map(|(index, factor)| {
            let (before, after) = (&all[..index], &all[index + 1..]);
            let (front, back) = factors(starred(factor)?).split_at_checked(after.len())?;
            let form = match (before, after) {
                (_, []) => Form::StarLast,
                ([], _) => Form::StarFirst,
                _ => Form::StarInside,
            };
            (self.same_sequence(back, before) && self.same_sequence(front, after))
                .then(|| (sequence(&[before, after].concat()), form))
        })
    }

    /// Whether `outer` has every word of `inner`.
    pub fn includes(&self, outer: &Tree, inner: &Tree) -> bool {
        self.tries.set(0);
        self.has(outer, slice::from_ref(inner))
    }

    /// Whether `outer` has every word of a concatenation.
    fn has(&self, outer: &Tree, inner: &[Tree]) -> bool {
        if !self.may_try() {
            return false;
        }
        match inner {
            [] => return self.nullable(outer),
            [only] if self.same(outer, only) || self.has_parts_of(outer, only) => return true,
            _ => {}
        }
        let one = |test: &dyn Fn(&Tree) -> bool| matches!(inner, [only] if test(only));
        match &outer.kind {
            Kind::Any => one(&|only| !only.symbols().is_empty()),
            Kind::Class(all) => one(&|only| {
                let names = only.symbols();
                self.spend(names.len())
                    && !names.is_empty()
                    && names.iter().all(|name| all.binary_search(name).is_ok())
            }),
            Kind::Union(parts) => parts.iter().any(|part| self.has(part, inner)),
            Kind::Intersection(parts) => parts.iter().all(|part| self.has(part, inner)),
            Kind::Concat(parts) => self.sequence_has(parts, inner),
            Kind::Complement(less) => one(&|only| {
                complemented(only).is_some_and(|more| self.has(more, slice::from_ref(less)))
            }),
            Kind::Repeat(body, Optional) => self.has(body, inner),
            // These are closed under concatenation.
            Kind::Repeat(body, Star | Plus) => {
                let splits = |at| self.has(outer, &inner[..at]) && self.has(outer, &inner[at..]);
                self.has(body, inner) || (1..inner.len().min(MOST_TRIES)).any(splits)
            }
            _ => false,
        }
    }

    fn has_parts_of(&self, outer: &Tree, inner: &Tree) -> bool {
        let has = |part: &Tree| self.has(outer, slice::from_ref(part));
        let is_closed = matches!(outer.kind, Kind::Repeat(_, Star | Plus));
        match &inner.kind {
            Kind::Empty => true,
            Kind::Epsilon => self.nullable(outer),
            Kind::Union(parts) => parts.iter().all(has),
            Kind::Intersection(parts) => parts.iter().any(has),
            Kind::Concat(parts) => self.has(outer, parts),
            Kind::Repeat(body, how) if is_closed || *how == Optional => {
                has(body) && (self.nullable(outer) || !self.nullable(inner))
            }
            _ => false,
        }
    }

    fn sequence_has(&self, outer: &[Tree], inner: &[Tree]) -> bool {
        match outer {
            [] => inner.is_empty(),
            [only] => self.has(only, inner),
            [first, rest @ ..] => (0..=inner.len())
                .take_while(|_| self.may_try())
                .any(|at| self.has(first, &inner[..at]) && self.sequence_has(rest, &inner[at..])),
        }
    }

    fn may_try(&self) -> bool {
        self.tries.set(self.tries.get() + 1);
        self.spend(1) && self.tries.get() <= MOST_TRIES
    }
}
