//! The laws of union. Its parts commute, so a law takes them from anywhere in it.

use super::boolean;
use super::judge::{Form, Judge};
use super::law::{Law, Rewrite, beside, everything, factors, law, starred, without};
use crate::regex::Repetition::{Optional, Star};
use crate::regex::{Kind, Tree};

const IDENTITY: Law = law("Identity", "r ∪ ∅ = r");
const IDEMPOTENCE: Law = law("Idempotence", "r ∪ r = r");
const ANNIHILATOR: Law = law("Annihilator", "r ∪ Σ* = Σ*");
const ABSORPTION: Law = law("Absorption", "r ∪ s = s").when("r ⊆ s");
const OPTIONAL: Law = law("Shorthand", "ε ∪ r = r?");

pub fn find(parts: &[Tree], judge: &Judge) -> Option<Rewrite> {
    if let Some((empty, other)) = beside(parts, &Kind::Empty) {
        return IDENTITY.replaces([empty, other], parts[other].clone());
    }
    if parts.iter().any(|part| starred(part).is_some_and(|inner| inner.kind == Kind::Any)) {
        return ANNIHILATOR.gives(everything());
    }
    let keep_first = |law: Law, holds: &dyn Fn(&Tree, &Tree) -> bool| {
        judge.find_pair(parts, |r, s, at| holds(r, s).then(|| law.replaces(at, r.clone()))?)
    };
    keep_first(IDEMPOTENCE, &|r, s| judge.same(r, s))
        .or_else(|| unroll(parts, judge))
        .or_else(|| keep_first(ABSORPTION, &|r, s| judge.includes(r, s) || judge.is_everything(r)))
        .or_else(|| boolean::find_in_union(parts, judge))
}

pub fn shorthand(parts: &[Tree]) -> Option<Rewrite> {
    let (epsilon, _) = beside(parts, &Kind::Epsilon)?;
    OPTIONAL.gives(Tree::chain(without(parts, &[epsilon]), Kind::Union).repeated(Optional))
}

fn unroll(parts: &[Tree], judge: &Judge) -> Option<Rewrite> {
    let (epsilon, _) = beside(parts, &Kind::Epsilon)?;
    parts.iter().enumerate().find_map(|(index, part)| {
        let (once, form) = judge.once_or_more(factors(part))?;
        let identity = match form {
            Form::Plus => "ε ∪ r⁺ = r*",
            Form::StarLast => "ε ∪ rr* = r*",
            Form::StarFirst => "ε ∪ r*r = r*",
            Form::StarInside => "ε ∪ r(sr)*s = (rs)*",
        };
        law("Unrolling", identity).replaces([epsilon, index], once.repeated(Star))
    })
}
