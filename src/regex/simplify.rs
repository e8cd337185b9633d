//! Union, concatenation and star that simplify as they build. Every law used makes the term
//! shorter. They are syntactic, so the result is short but not always the shortest.

use super::terms::{Shape, Term, Terms};

/// How deep [`Terms::includes`] looks. Deeper finds little more, at exponential cost.
const INCLUSION_DEPTH: u8 = 4;

impl Terms {
    pub fn union(&mut self, left: Term, right: Term) -> Term {
        let mut alternatives = self.alternatives(left).to_vec();
        let mut waiting = self.alternatives(right).to_vec();
        while let Some(new) = waiting.pop() {
            self.effort += alternatives.len();
            let merged = (0..alternatives.len())
                .find_map(|index| Some((index, self.merge(alternatives[index], new)?)));
            match merged {
                Some((index, merged)) if merged == alternatives[index] => {}
                Some((index, merged)) => {
                    alternatives.swap_remove(index);
                    waiting.extend_from_slice(&self.alternatives(merged));
                }
                None => alternatives.push(new),
            }
        }
        self.any_of(alternatives)
    }

    pub fn concat(&mut self, parts: &[Term]) -> Term {
        if parts.contains(&Term::EMPTY) {
            return Term::EMPTY;
        }
        let mut factors: Vec<Term> = Vec::new();
        for &part in parts {
            // A part is simplified within itself, so once a factor stays, the rest of it does.
            let mut at_seam = true;
            for mut factor in self.factors(part).iter().copied() {
                let before = factors.len();
                while at_seam
                    && let Some(&last) = factors.last()
                    && let Some(fused) = self.fuse(last, factor)
                {
                    factors.pop();
                    factor = fused;
                }
                at_seam = factors.len() < before;
                factors.push(factor);
            }
        }
        self.sequence(&factors)
    }

    pub fn star(&mut self, inner: Term) -> Term {
        let bare = self.without_repetition(inner);
        if bare == Term::EMPTY { Term::EPSILON } else { self.intern(Shape::Star(bare)) }
    }

    /// A term with the same star, less the repetition and ε that a star makes needless.
    fn without_repetition(&mut self, term: Term) -> Term {
        let parts = match self.shape(term).clone() {
            Shape::Epsilon => return Term::EMPTY,
            Shape::Star(inner) => return inner,
            Shape::Union(parts) => parts,
            // (r*s*)* = (r|s)*
            Shape::Concat(parts) if self.measures(term).nullable => parts,
            _ => return self.under_plus(term).unwrap_or(term),
        };
        parts.iter().fold(Term::EMPTY, |union, &part| {
            let bare = self.without_repetition(part);
            self.union(union, bare)
        })
    }

    /// One alternative that does for two, if a law gives one.
    fn merge(&mut self, left: Term, right: Term) -> Option<Term> {
        for (one, other) in [(left, right), (right, left)] {
            if self.includes(one, other, INCLUSION_DEPTH) {
                return Some(one);
            }
            // ε|rr* = r*
            if one == Term::EPSILON
                && let Some(inner) = self.under_plus(other)
            {
                return Some(self.star(inner));
            }
        }
        // xry|xsy = x(r|s)y
        let (left, right) = (self.factors(left), self.factors(right));
        let prefix = left.iter().zip(right.iter()).take_while(|(a, b)| a == b).count();
        let ends = left[prefix..].iter().rev().zip(right[prefix..].iter().rev());
        let suffix = ends.take_while(|(a, b)| a == b).count();
        if prefix + suffix == 0 {
            return None;
        }
        let [one, other] =
            [&left, &right].map(|all| self.sequence(&all[prefix..all.len() - suffix]));
        let middle = self.union(one, other);
        let [head, tail] =
            [&left[..prefix], &left[left.len() - suffix..]].map(|p| self.sequence(p));
        Some(self.concat(&[head, middle, tail]))
    }

    /// One factor that does for two neighbours, if a law gives one.
    fn fuse(&mut self, left: Term, right: Term) -> Option<Term> {
        for (star, other, star_is_left) in [(left, right, true), (right, left, false)] {
            let Some(repeated) = self.under_star(star) else { continue };
            // r*r? = r*
            if self.measures(other).nullable && self.includes(star, other, INCLUSION_DEPTH) {
                return Some(star);
            }
            // r*(sr*)* = (r*s)*r* = (r|s)*
            let Some(factors) = self.under_star(other).map(|inner| self.factors(inner)) else {
                continue;
            };
            let split = if star_is_left { factors.split_last() } else { factors.split_first() };
            if let Some((&edge, rest)) = split
                && edge == star
            {
                let rest = self.sequence(rest);
                let either = self.union(repeated, rest);
                return Some(self.star(either));
            }
        }
        None
    }

    /// The r of `rr*` or `r*r`.
    fn under_plus(&self, term: Term) -> Option<Term> {
        let factors = self.factors(term);
        [factors.split_last()?, factors.split_first()?].into_iter().find_map(|(&star, rest)| {
            self.under_star(star).filter(|&inner| *self.factors(inner) == *rest)
        })
    }

    /// Whether `outer` plainly has every word of `inner`. A no may be wrong, a yes never is.
    fn includes(&mut self, outer: Term, inner: Term, depth: u8) -> bool {
        self.effort += 1;
        if outer == inner || inner == Term::EPSILON {
            return outer == inner || self.measures(outer).nullable;
        }
        let Some(depth) = depth.checked_sub(1) else { return false };
        match (self.shape(outer).clone(), self.shape(inner).clone()) {
            (_, Shape::Union(parts)) => parts.iter().all(|&part| self.includes(outer, part, depth)),
            (Shape::Union(parts), _) => parts.iter().any(|&part| self.includes(part, inner, depth)),
            (Shape::Star(_), Shape::Star(part)) => self.includes(outer, part, depth),
            (Shape::Star(body), Shape::Concat(parts)) => {
                self.includes(body, inner, depth)
                    || parts.iter().all(|&part| self.includes(outer, part, depth))
            }
            (Shape::Star(body), _) => self.includes(body, inner, depth),
            _ => false,
        }
    }

    /// The union of distinct alternatives, taken as they are.
    pub fn any_of(&mut self, mut alternatives: Vec<Term>) -> Term {
        alternatives.sort_unstable();
        match alternatives[..] {
            [] => Term::EMPTY,
            [only] => only,
            _ => self.intern(Shape::Union(alternatives.into())),
        }
    }

    /// The concatenation of factors, taken as they are.
    fn sequence(&mut self, factors: &[Term]) -> Term {
        match factors {
            [] => Term::EPSILON,
            [only] => *only,
            _ => self.intern(Shape::Concat(factors.into())),
        }
    }
}
