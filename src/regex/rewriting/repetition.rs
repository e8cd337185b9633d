//! The laws of star, plus, option and counts.

use super::judge::Judge;
use super::law::{Law, Rewrite, alternatives, beside, factors, law, sequence, starred, without};
use crate::regex::Repetition::{self, Count, Optional, Plus, Star};
use crate::regex::{Kind, Tree};

const NESTED: &str = "Nested repetition";
const NEEDLESS_EPSILON: Law = law("Absorption", "(ε ∪ r)* = r*");
const STAR_ABSORPTION: Law = law("Absorption", "(r ∪ s)* = r*").when("s ⊆ r*");
const NEEDLESS_END: Law = law("Absorption", "(rs)* = (sr)* = r*").when("ε ∈ s ⊆ r*");
const STARRED_FACTORS: Law = law("Denesting", "(r*s*)* = (r ∪ s)*");
const NULLABLE_FACTORS: Law = law("Denesting", "(rs)* = (r ∪ s)*").when("ε ∈ r ∩ s");

pub fn find(inner: &Tree, how: Repetition, judge: &Judge) -> Option<Rewrite> {
    let again = |how| inner.clone().repeated(how);
    let count = |identity| law("Count", identity);
    match (&inner.kind, how) {
        (_, Count { max: Some(0), .. }) => count("r{0} = ε").gives(Kind::Epsilon),
        (_, Count { min: 1, max: Some(1) }) => count("r{1} = r").gives(inner.clone()),
        (_, Count { min: 0, max: Some(1) }) => count("r{0,1} = r?").gives(again(Optional)),
        (_, Count { min: 0, max: None }) => count("r{0,} = r*").gives(again(Star)),
        (_, Count { min: 1, max: None }) => count("r{1,} = r⁺").gives(again(Plus)),

        (Kind::Empty, Star) => law("Star of ∅", "∅* = ε").gives(Kind::Epsilon),
        (Kind::Empty, Optional) => law("Identity", "∅? = ε").gives(Kind::Epsilon),
        (Kind::Empty, Plus) => law("Annihilator", "∅⁺ = ∅").gives(Kind::Empty),
        (Kind::Empty, Count { min: 0, .. }) => count("∅{0,n} = ε").gives(Kind::Epsilon),
        (Kind::Empty, Count { .. }) => count("∅{n} = ∅").when("n > 0").gives(Kind::Empty),
        (Kind::Epsilon, Star) => law("Star of ε", "ε* = ε").gives(Kind::Epsilon),
        (Kind::Epsilon, Plus) => law("Identity", "ε⁺ = ε").gives(Kind::Epsilon),
        (Kind::Epsilon, Count { .. }) => count("ε{n} = ε").gives(Kind::Epsilon),

        (Kind::Repeat(_, Star), Star) => law("Star of a star", "(r*)* = r*").gives(inner.clone()),
        (Kind::Repeat(_, Star), Plus) => law(NESTED, "(r*)⁺ = r*").gives(inner.clone()),
        (Kind::Repeat(_, Star), Count { .. }) => {
            count("(r*){n} = r*").when("n > 0").gives(inner.clone())
        }
        (Kind::Repeat(_, Plus), Plus) => law(NESTED, "(r⁺)⁺ = r⁺").gives(inner.clone()),
        (Kind::Repeat(body, Optional), Star | Plus) => {
            law(NESTED, "(r?)* = (r?)⁺ = r*").gives(body.clone().repeated(Star))
        }

        (_, Optional) if judge.nullable(inner) => {
            law("Absorption", "r? = r").when("ε ∈ r").gives(inner.clone())
        }
        (_, Plus) if judge.nullable(inner) => {
            law("Absorption", "r⁺ = r*").when("ε ∈ r").gives(again(Star))
        }
        (_, Optional) => unnest(inner, "(r⁺)? = (rr*)? = r*", judge),
        (Kind::Union(parts), Star) => under_star(parts, judge),
        (_, Star) => unnest(inner, "(r⁺)* = (rr*)* = r*", judge)
            .or_else(|| denest(inner, judge))
            .or_else(|| absorb_end(inner, judge)),
        _ => None,
    }
}

fn unnest(inner: &Tree, identity: &'static str, judge: &Judge) -> Option<Rewrite> {
    let (once, _) = judge.once_or_more(factors(inner))?;
    law(NESTED, identity).gives(once.repeated(Star))
}

fn star_of_union(parts: Vec<Tree>) -> Tree {
    Tree::chain(parts, Kind::Union).repeated(Star)
}

/// The laws of a starred union.
fn under_star(parts: &[Tree], judge: &Judge) -> Option<Rewrite> {
    if let Some((epsilon, _)) = beside(parts, &Kind::Epsilon) {
        return NEEDLESS_EPSILON.gives(star_of_union(without(parts, &[epsilon])));
    }
    let bare = |(index, part): (usize, &Tree)| {
        let (identity, body) = match &part.kind {
            Kind::Repeat(body, Star) => ("(r* ∪ s)* = (r ∪ s)*", (**body).clone()),
            Kind::Repeat(body, Optional) => ("(r? ∪ s)* = (r ∪ s)*", (**body).clone()),
            _ => match judge.once_or_more(factors(part)) {
                Some((once, _)) => ("(r⁺ ∪ s)* = (r ∪ s)*", once),
                None => {
                    ("(r*s* ∪ t)* = (r ∪ s ∪ t)*", Kind::Union(bare_factors(part, judge)?).into())
                }
            },
        };
        let mut parts = parts.to_vec();
        parts[index] = body;
        law("Denesting", identity).gives(star_of_union(parts))
    };
    let absorbed = |(index, part): (usize, &Tree)| {
        let rest = star_of_union(without(parts, &[index]));
        judge.weigh(&rest);
        judge.includes(&rest, part).then(|| STAR_ABSORPTION.gives(rest))?
    };
    let numbered = || parts.iter().enumerate().take_while(|_| !judge.is_spent());
    numbered().find_map(bare).or_else(|| numbered().find_map(absorbed))
}

fn denest(inner: &Tree, judge: &Judge) -> Option<Rewrite> {
    let all_starred = factors(inner).iter().all(|factor| starred(factor).is_some());
    let law = if all_starred { STARRED_FACTORS } else { NULLABLE_FACTORS };
    law.gives(star_of_union(bare_factors(inner, judge)?))
}

fn absorb_end(inner: &Tree, judge: &Judge) -> Option<Rewrite> {
    let Kind::Concat(parts) = &inner.kind else { return None };
    [parts.split_last()?, parts.split_first()?]
        .into_iter()
        .filter(|(end, _)| judge.nullable(end))
        .find_map(|(end, rest)| {
            let star = sequence(rest).repeated(Star);
            judge.weigh(&star);
            judge.includes(&star, end).then(|| NEEDLESS_END.gives(star))?
        })
}

/// For a concatenation whose factors each spell out that they may be left out: what they repeat.
fn bare_factors(tree: &Tree, judge: &Judge) -> Option<Vec<Tree>> {
    let Kind::Concat(parts) = &tree.kind else { return None };
    let bare = |part: &Tree| match &part.kind {
        Kind::Repeat(body, Star | Optional) => Some((**body).clone()),
        _ => {
            let (epsilon, _) = beside(alternatives(part), &Kind::Epsilon)?;
            Some(Tree::chain(without(part.children(), &[epsilon]), Kind::Union))
        }
    };
    judge.nullable(tree).then(|| parts.iter().map(bare).collect())?
}
