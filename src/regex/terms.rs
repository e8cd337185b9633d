//! Expressions as shared terms. Equal terms have equal ids, so copying and comparing one is O(1)
//! even when it would print exponentially long.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Kind, Repetition, Tree};
use crate::base::{Alphabet, Symbol};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(u32);

impl Term {
    pub const EMPTY: Self = Self(0);
    pub const EPSILON: Self = Self(1);
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Shape {
    Empty,
    Epsilon,
    Symbol(Symbol),
    /// Two or more, sorted, and none a union.
    Union(Rc<[Term]>),
    /// Two or more, and none a concatenation.
    Concat(Rc<[Term]>),
    Star(Term),
}

#[derive(Clone, Copy, Default)]
pub struct Measures {
    pub nullable: bool,
    /// At least the printed length, counting each symbol as one.
    pub length: usize,
    pub height: usize,
}

pub struct Terms {
    entries: Vec<(Shape, Measures)>,
    ids: FxHashMap<Shape, Term>,
    /// Work done so far, for the budget.
    pub effort: usize,
}

impl Terms {
    pub fn new() -> Self {
        let mut terms = Self { entries: Vec::new(), ids: FxHashMap::default(), effort: 0 };
        terms.intern(Shape::Empty);
        terms.intern(Shape::Epsilon);
        terms
    }

    pub fn shape(&self, term: Term) -> &Shape {
        &self.entries[term.0 as usize].0
    }

    pub fn measures(&self, term: Term) -> Measures {
        self.entries[term.0 as usize].1
    }

    /// Stores a shape as it is, without simplifying.
    pub fn intern(&mut self, shape: Shape) -> Term {
        let parts: &[Term] = match &shape {
            Shape::Union(parts) | Shape::Concat(parts) => parts,
            Shape::Star(inner) => std::slice::from_ref(inner),
            _ => &[],
        };
        self.effort += 4 + parts.len();
        if let Some(&term) = self.ids.get(&shape) {
            return term;
        }
        let parts = || parts.iter().map(|&part| self.measures(part));
        let (nullable, signs) = match &shape {
            Shape::Empty | Shape::Symbol(_) => (false, 1),
            Shape::Epsilon => (true, 1),
            Shape::Union(_) => (parts().any(|part| part.nullable), parts().len() + 1),
            Shape::Concat(_) => (parts().all(|part| part.nullable), 0),
            Shape::Star(inner) => (true, if self.factors(*inner).len() > 1 { 3 } else { 1 }),
        };
        let length = parts().fold(signs, |sum, part| sum.saturating_add(part.length));
        // A union with ε prints as two levels: the union, and a `?` over it.
        let levels = if matches!(shape, Shape::Union(_)) { 2 } else { 1 };
        let height = levels + parts().map(|part| part.height).max().unwrap_or(0);

        let term = Term(self.entries.len() as u32);
        self.entries.push((shape.clone(), Measures { nullable, length, height }));
        self.ids.insert(shape, term);
        term
    }

    /// The term as a union of any number of terms.
    pub fn alternatives(&self, term: Term) -> Rc<[Term]> {
        match self.shape(term) {
            Shape::Empty => Rc::default(),
            Shape::Union(parts) => parts.clone(),
            _ => Rc::from([term]),
        }
    }

    /// The term as a concatenation of any number of terms.
    pub fn factors(&self, term: Term) -> Rc<[Term]> {
        match self.shape(term) {
            Shape::Epsilon => Rc::default(),
            Shape::Concat(parts) => parts.clone(),
            _ => Rc::from([term]),
        }
    }

    pub fn under_star(&self, term: Term) -> Option<Term> {
        match self.shape(term) {
            Shape::Star(inner) => Some(*inner),
            _ => None,
        }
    }

    /// Unfolds the sharing, and writes `r⁺` for `rr*` and `r?` for `ε|r`.
    pub fn tree(&self, term: Term, alphabet: &Alphabet) -> Tree {
        match self.shape(term) {
            Shape::Empty => Kind::Empty.into(),
            Shape::Epsilon => Kind::Epsilon.into(),
            Shape::Symbol(symbol) => Kind::Symbol(alphabet.name(*symbol).clone()).into(),
            Shape::Star(inner) => self.tree(*inner, alphabet).repeated(Repetition::Star),
            Shape::Union(parts) => {
                let others = parts.iter().filter(|&&part| part != Term::EPSILON);
                let trees = others.map(|&part| self.tree(part, alphabet)).collect();
                let union = Tree::chain(with_classes(trees), Kind::Union);
                if parts[0] == Term::EPSILON { union.repeated(Repetition::Optional) } else { union }
            }
            Shape::Concat(parts) => {
                let tree = |(part, plus): (Term, bool)| match self.tree(part, alphabet) {
                    tree if plus => tree.repeated(Repetition::Plus),
                    tree => tree,
                };
                Tree::chain(self.with_pluses(parts).into_iter().map(tree).collect(), Kind::Concat)
            }
        }
    }

    /// The factors, each with whether it stands for one or more of itself.
    fn with_pluses(&self, parts: &[Term]) -> Vec<(Term, bool)> {
        let mut folded: Vec<(Term, bool)> = Vec::new();
        let mut rest = parts;
        while let [part, after @ ..] = rest {
            rest = after;
            let Some(inner) = self.under_star(*part) else {
                folded.push((*part, false));
                continue;
            };
            let once = self.factors(inner);
            let plain: Vec<(Term, bool)> = once.iter().map(|&factor| (factor, false)).collect();
            if folded.ends_with(&plain) {
                folded.truncate(folded.len() - once.len());
            } else if rest.starts_with(&once) {
                rest = &rest[once.len()..];
            } else {
                folded.push((*part, false));
                continue;
            }
            folded.push((inner, true));
        }
        folded
    }
}

/// Gathers four or more letters and digits of a union into one class, such as `[0-9]`.
fn with_classes(alternatives: Vec<Tree>) -> Vec<Tree> {
    let is_letter = |tree: &Tree| match &tree.kind {
        Kind::Symbol(name) => name.len() == 1 && name.bytes().all(|c| c.is_ascii_alphanumeric()),
        _ => false,
    };
    if alternatives.iter().filter(|tree| is_letter(tree)).count() < 4 {
        return alternatives;
    }
    let (letters, mut others): (Vec<Tree>, Vec<Tree>) =
        alternatives.into_iter().partition(is_letter);
    others.insert(0, Kind::Class(letters.iter().flat_map(Tree::symbols).cloned().collect()).into());
    others
}
