//! The distributive laws, used from the long side to the short one.

use super::judge::Judge;
use super::law::{Law, Operator, Rewrite, factors, law, sequence, without};
use crate::regex::{Kind, Tree};

const LEFT_FACTORING: Law = law("Factoring", "rs ∪ rt = r(s ∪ t)");
const RIGHT_FACTORING: Law = law("Factoring", "sr ∪ tr = (s ∪ t)r");
const COMMON_SIDE: Law = law("Factoring", "(r ∩ s) ∪ (r ∩ t) = r ∩ (s ∪ t)");
const COMMON_CHOICE: Law = law("Factoring", "(r ∪ s) ∩ (r ∪ t) = r ∪ (s ∩ t)");

pub fn find(node: &Tree, judge: &Judge) -> Option<Rewrite> {
    match &node.kind {
        Kind::Union(parts) => common_end(parts, End::Left, judge)
            .or_else(|| common_end(parts, End::Right, judge))
            .or_else(|| {
                common_member(parts, COMMON_SIDE, [Kind::Union, Kind::Intersection], judge)
            }),
        Kind::Intersection(parts) => {
            common_member(parts, COMMON_CHOICE, [Kind::Intersection, Kind::Union], judge)
        }
        _ => None,
    }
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
fn common_end(parts: &[Tree], end: End, judge: &Judge) -> Option<Rewrite> {
    // `1 ∪ 011` reads better than `(01)?1`, but `b ∪ aa*b` is on its way to `a*b`.
    let is_petty = |lone: &Tree, other: &Tree| {
        let rest = end.split(factors(other), 1).1;
        lone.children().is_empty() && rest.len() > 1 && judge.once_or_more(rest).is_none()
    };
    let model = judge.find_pair(parts, |r, s, [first, _]| {
        (end.shared(r, s, judge) > 0 && !is_petty(r, s) && !is_petty(s, r)).then_some(&parts[first])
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

/// `own` joins the parts. They are flattened, so any that has members joins them by the `dual`.
fn common_member(
    parts: &[Tree],
    law: Law,
    [own, dual]: [Operator; 2],
    judge: &Judge,
) -> Option<Rewrite> {
    let has_members = |part: &Tree| matches!(part.kind, Kind::Union(_) | Kind::Intersection(_));
    judge.find_pair(parts, |one, other, at| {
        if !has_members(one) || !has_members(other) {
            return None;
        }
        let (ones, others) = (one.children(), other.children());
        let place = |member| others.iter().position(|other| judge.same(member, other));
        let mut members = ones.iter().enumerate().take_while(|_| !judge.is_spent());
        let (here, there) = members.find_map(|(here, member)| Some((here, place(member)?)))?;
        let rests = [without(ones, &[here]), without(others, &[there])];
        let rest = own(rests.map(|rest| Tree::chain(rest, dual)).into());
        law.replaces(at, dual(vec![ones[here].clone(), rest.into()]))
    })
}
