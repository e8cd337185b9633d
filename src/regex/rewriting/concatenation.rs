//! The laws of concatenation.

use super::judge::{Form, Judge};
use super::law::{Law, Rewrite, beside, factors, law, sequence, starred};
use crate::regex::Repetition::{Plus, Star};
use crate::regex::{Kind, Tree};

const ANNIHILATOR: Law = law("Annihilator", "∅r = r∅ = ∅");
const IDENTITY: Law = law("Identity", "εr = rε = r");
const IDEMPOTENCE: Law = law("Idempotence", "r*r* = r*");
const STAR_ABSORPTION: Law = law("Absorption", "r*s = sr* = r*").when("ε ∈ s ⊆ r*");
const PLUS_ABSORPTION: Law = law("Absorption", "r⁺s = sr⁺ = r⁺").when("ε ∈ s ⊆ r*");
const DENESTING: Law = law("Denesting", "r*(sr*)* = (r*s)*r* = (r ∪ s)*");

pub fn find(parts: &[Tree], judge: &Judge) -> Option<Rewrite> {
    if beside(parts, &Kind::Empty).is_some() {
        return ANNIHILATOR.gives(Kind::Empty);
    }
    if let Some((epsilon, other)) = beside(parts, &Kind::Epsilon) {
        return IDENTITY.replaces([epsilon, other], parts[other].clone());
    }
    let mut neighbours =
        (1..parts.len()).flat_map(|right| [[right - 1, right], [right, right - 1]]);
    neighbours.find_map(|at| absorb(parts, at, judge).or_else(|| denest(parts, at, judge)))
}

fn absorb(parts: &[Tree], at: [usize; 2], judge: &Judge) -> Option<Rewrite> {
    let [repeated, other] = at.map(|index| &parts[index]);
    let Kind::Repeat(body, how @ (Star | Plus)) = &repeated.kind else { return None };
    if *how == Star && judge.same(repeated, other) {
        return IDEMPOTENCE.replaces(at, repeated.clone());
    }
    if !judge.nullable(other) {
        return None;
    }
    judge.weigh(body);
    let absorbs = judge.is_any_symbol(body) || judge.includes(&body.clone().repeated(Star), other);
    let law = if *how == Star { STAR_ABSORPTION } else { PLUS_ABSORPTION };
    absorbs.then(|| law.replaces(at, repeated.clone()))?
}

fn denest(parts: &[Tree], at: [usize; 2], judge: &Judge) -> Option<Rewrite> {
    let [star, other] = at.map(|index| &parts[index]);
    let (body, nested) = (starred(star)?, factors(starred(other)?));
    let (edge, rest) = if at[0] < at[1] { nested.split_last()? } else { nested.split_first()? };
    let either = || Tree::from(Kind::Union(vec![body.clone(), sequence(rest)]));
    judge.same(edge, star).then(|| DENESTING.replaces(at, either().repeated(Star)))?
}

pub fn shorthand(parts: &[Tree], judge: &Judge) -> Option<Rewrite> {
    parts.iter().enumerate().find_map(|(index, part)| {
        let length = factors(starred(part)?).len();
        (index.saturating_sub(length)..=index).find_map(|first| {
            let (once, form) = judge.once_or_more(parts.get(first..=first + length)?)?;
            let identity = match form {
                Form::StarInside => "r(sr)*s = (rs)⁺",
                _ => "rr* = r*r = r⁺",
            };
            law("Shorthand", identity).replaces(first..=first + length, once.repeated(Plus))
        })
    })
}
