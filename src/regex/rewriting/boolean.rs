//! The laws of intersection and complement.

use super::judge::Judge;
use super::law::{Law, Operator, Rewrite, beside, complemented, everything, law};
use crate::regex::Repetition::Plus;
use crate::regex::{Kind, Tree};

const ANNIHILATOR: Law = law("Annihilator", "r ∩ ∅ = ∅");
const IDENTITY: Law = law("Identity", "r ∩ Σ* = r");
const IDEMPOTENCE: Law = law("Idempotence", "r ∩ r = r");
const ABSORPTION: Law = law("Absorption", "r ∩ s = r").when("r ⊆ s");
const WITHOUT_EPSILON: Law = law("Disjointness", "ε ∩ r = ∅").when("ε ∉ r");
const OTHER_SYMBOL: Law = law("Disjointness", "a ∩ b = ∅").when("a ≠ b");
const CONTRADICTION: Law = law("Complement", "r ∩ ¬r = ∅");
const NOTHING_OUTSIDE: Law = law("Complement", "r ∩ ¬s = ∅").when("r ⊆ s");
const EXCLUDED_MIDDLE: Law = law("Complement", "r ∪ ¬r = Σ*");
const NOTHING_MISSING: Law = law("Complement", "r ∪ ¬s = Σ*").when("s ⊆ r");
const NEITHER: Law = law("De Morgan", "¬r ∩ ¬s = ¬(r ∪ s)");
const NOT_BOTH: Law = law("De Morgan", "¬r ∪ ¬s = ¬(r ∩ s)");

pub fn find_in_intersection(parts: &[Tree], judge: &Judge) -> Option<Rewrite> {
    if beside(parts, &Kind::Empty).is_some() {
        return ANNIHILATOR.gives(Kind::Empty);
    }
    let shrink = |r: &Tree, s: &Tree, at| match (&r.kind, &s.kind) {
        _ if judge.same(r, s) => IDEMPOTENCE.replaces(at, r.clone()),
        (_, Kind::Complement(s)) if judge.same(r, s) => CONTRADICTION.replaces(at, Kind::Empty),
        (_, Kind::Complement(s)) if judge.includes(s, r) => {
            NOTHING_OUTSIDE.replaces(at, Kind::Empty)
        }
        (Kind::Epsilon, _) if !judge.nullable(s) => WITHOUT_EPSILON.replaces(at, Kind::Empty),
        (Kind::Symbol(_), Kind::Symbol(_)) => OTHER_SYMBOL.replaces(at, Kind::Empty),
        _ if judge.is_everything(s) => IDENTITY.replaces(at, r.clone()),
        _ if judge.includes(s, r) => ABSORPTION.replaces(at, r.clone()),
        _ => None,
    };
    judge.find_pair(parts, shrink).or_else(|| gather_complements(parts, NEITHER, Kind::Union))
}

pub fn find_in_union(parts: &[Tree], judge: &Judge) -> Option<Rewrite> {
    let cover = |r: &Tree, other: &Tree, at| match complemented(other)? {
        s if judge.same(r, s) => EXCLUDED_MIDDLE.replaces(at, everything()),
        s if judge.includes(r, s) => NOTHING_MISSING.replaces(at, everything()),
        _ => None,
    };
    judge
        .find_pair(parts, cover)
        .or_else(|| gather_complements(parts, NOT_BOTH, Kind::Intersection))
}

pub fn find_in_complement(inner: &Tree, judge: &Judge) -> Option<Rewrite> {
    let complement = |identity| law("Complement", identity);
    let opposite =
        |part: &Tree| complemented(part).cloned().unwrap_or_else(|| part.clone().complemented());
    let push_in = |identity, dual: Operator| {
        let parts = inner.children();
        let signs = parts.iter().filter_map(complemented).count();
        (2 * signs >= parts.len())
            .then(|| law("De Morgan", identity).gives(dual(parts.iter().map(opposite).collect())))?
    };
    match &inner.kind {
        Kind::Complement(r) => law("Double complement", "¬¬r = r").gives((**r).clone()),
        Kind::Empty => complement("¬∅ = Σ*").gives(everything()),
        Kind::Epsilon => complement("¬ε = Σ⁺").gives(Tree::from(Kind::Any).repeated(Plus)),
        Kind::Repeat(r, Plus) if judge.is_any_symbol(r) => {
            complement("¬(Σ⁺) = ε").gives(Kind::Epsilon)
        }
        _ if judge.is_everything(inner) => complement("¬(Σ*) = ∅").gives(Kind::Empty),
        Kind::Union(_) => push_in("¬(¬r ∪ s) = r ∩ ¬s", Kind::Intersection),
        Kind::Intersection(_) => push_in("¬(¬r ∩ s) = r ∪ ¬s", Kind::Union),
        _ => None,
    }
}

fn gather_complements(parts: &[Tree], law: Law, dual: Operator) -> Option<Rewrite> {
    let operands = parts
        .iter()
        .enumerate()
        .filter_map(|(index, part)| Some((index, complemented(part)?.clone())));
    let (taken, operands): (Vec<usize>, Vec<Tree>) = operands.unzip();
    (taken.len() > 1).then(|| law.replaces(taken, Tree::from(dual(operands)).complemented()))?
}
