//! The laws of union. Its parts commute, so a law takes them from anywhere in it.

use super::boolean;
use super::judge::{Form, Judge};
use super::law::{Law, Rewrite, beside, everything, factors, law, sequence, starred, without};
use crate::regex::Repetition::{Optional, Star};
use crate::regex::{Kind, Tree};

const IDENTITY: Law = law("Identity", "r ∪ ∅ = r");
const IDEMPOTENCE: Law = law("Idempotence", "r ∪ r = r");
const ANNIHILATOR: Law = law("Annihilator", "r ∪ Σ* = Σ*");
const ABSORPTION: Law = law("Absorption", "r ∪ s = s").when("r ⊆ s");
const LEFT_FACTORING: Law = law("Factoring", "rs ∪ rt = r(s ∪ t)");
const RIGHT_FACTORING: Law = law("Factoring", "sr ∪ tr = (s ∪ t)r");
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
        .or_else(|| factor(parts, End::Left, judge))
        .or_else(|| factor(parts, End::Right, judge))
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

#[derive(Clone, Copy)]
enum End {
    Left,
    Right,
}

impl End {
    /// The `count` factors at this end, and the rest.
    fn split(self, factors: &[Tree], count: usize) -> (&[Tree], &[Tree]) {
        match self {
            Self::Left => factors.split_at(count),
            Self::Right => {
                let (rest, end) = factors.split_at(factors.len() - count);
                (end, rest)
            }
        }
    }

    /// How many factors two parts share at this end.
    fn shared(self, one: &Tree, other: &Tree, judge: &Judge) -> usize {
        let (ones, others) = (factors(one).iter(), factors(other).iter());
        let agree = |(a, b): &(&Tree, &Tree)| judge.same(a, b);
        match self {
            Self::Left => ones.zip(others).take_while(agree).count(),
            Self::Right => ones.rev().zip(others.rev()).take_while(agree).count(),
        }
    }
}

/// Takes at once all the parts that begin alike, or that end alike.
fn factor(parts: &[Tree], end: End, judge: &Judge) -> Option<Rewrite> {
    let model = judge.find_pair(parts, |r, s, [first, _]| {
        (end.shared(r, s, judge) > 0).then_some(&parts[first])
    })?;
    let shares = parts.iter().map(|part| end.shared(model, part, judge));
    let (taken, shares): (Vec<usize>, Vec<usize>) =
        shares.enumerate().filter(|&(_, count)| count > 0).unzip();
    let count = shares.into_iter().min()?;
    let rests = taken.iter().map(|&index| sequence(end.split(factors(&parts[index]), count).1));
    let (common, rest) =
        (end.split(factors(model), count).0, [Tree::chain(rests.collect(), Kind::Union)]);
    match end {
        End::Left => LEFT_FACTORING.replaces(taken, sequence(&[common, &rest].concat())),
        End::Right => RIGHT_FACTORING.replaces(taken, sequence(&[&rest, common].concat())),
    }
}
