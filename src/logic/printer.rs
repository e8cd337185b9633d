//! Writes formulas in symbols, so that they read back the same.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Arena, Connective, Formula, Literal, Node, Variable};
use crate::base::{Piece, Prose, limits};

/// Shared parts are spelled out each time, so the text is cut off with `…` at a length.
#[derive(Clone, Copy)]
pub struct Printer<'a> {
    arena: &'a Arena,
    /// Brackets `p ∧ q` before an arrow too, so that no rule of precedence is needed.
    is_explicit: bool,
    names: Option<&'a FxHashMap<Formula, String>>,
    most_characters: usize,
}

enum Task {
    Formula(Formula),
    Sign(&'static str),
    Edge,
}

enum Part<'a> {
    Sign(&'a str),
    Name(&'a str),
    /// The start or the end of the marked formula.
    Edge,
}

impl Arena {
    pub fn printer(&self) -> Printer<'_> {
        let most_characters = limits::EXPRESSION_LENGTH;
        Printer { arena: self, is_explicit: false, names: None, most_characters }
    }

    pub fn text(&self, formula: Formula) -> String {
        self.printer().text(formula)
    }

    /// Short enough for a sentence.
    pub fn prose(&self, formula: Formula) -> Prose {
        self.printer().within(160).prose(formula)
    }

    pub fn variable_prose(&self, variable: Variable) -> Prose {
        Prose::name(self.name(variable))
    }

    pub fn literal_prose(&self, literal: Literal) -> Prose {
        let sign = if literal.is_positive() { Prose::default() } else { Prose::formula("¬") };
        sign.then(self.variable_prose(literal.variable()))
    }

    /// The empty clause is □, and a clause too long to read is cut short.
    pub fn clause_prose(&self, clause: &[Literal]) -> Prose {
        const SHOWN: usize = 40;
        if clause.is_empty() {
            return Prose::formula("□");
        }
        let shown = clause.iter().take(SHOWN).map(|&literal| self.literal_prose(literal));
        let rest = (clause.len() > SHOWN).then(|| Prose::formula("…"));
        Prose::joined(shown.chain(rest), &Prose::formula(" ∨ "))
    }
}

impl<'a> Printer<'a> {
    pub fn explicit(self) -> Self {
        Self { is_explicit: true, ..self }
    }

    pub fn within(self, most_characters: usize) -> Self {
        Self { most_characters, ..self }
    }

    /// Proper parts that have a name are written as that name.
    pub fn naming(self, names: &'a FxHashMap<Formula, String>) -> Self {
        Self { names: Some(names), ..self }
    }

    pub fn text(self, formula: Formula) -> String {
        let mut text = String::new();
        self.write(formula, None, |part| {
            if let Part::Sign(piece) | Part::Name(piece) = part {
                text.push_str(piece);
            }
        });
        text
    }

    /// Variables are names, so that `x1` is set with an index.
    pub fn prose(self, formula: Formula) -> Prose {
        self.marking(formula, None).0
    }

    /// Also gives the pieces that each occurrence of `marked` takes up.
    pub fn marking(self, formula: Formula, marked: Option<Formula>) -> (Prose, Vec<Range<usize>>) {
        let (mut pieces, mut edges) = (Vec::new(), Vec::new());
        self.write(formula, marked, |part| {
            let is_at_edge = edges.last() == Some(&pieces.len());
            match (part, pieces.last_mut()) {
                (Part::Edge, _) => edges.push(pieces.len()),
                (Part::Name(name), _) => pieces.push(Piece::Name(name.into())),
                (Part::Sign(sign), Some(Piece::Formula(signs))) if !is_at_edge => *signs += sign,
                (Part::Sign(sign), _) => pieces.push(Piece::Formula(sign.into())),
            }
        });
        (Prose(pieces), edges.chunks_exact(2).map(|pair| pair[0]..pair[1]).collect())
    }

    fn write(self, root: Formula, marked: Option<Formula>, mut emit: impl FnMut(Part)) {
        let name = |part| self.names.filter(|_| part != root)?.get(&part);
        let mut room = self.most_characters;
        let mut tasks = vec![Task::Formula(root)];
        while let Some(task) = tasks.pop() {
            if matches!(task, Task::Formula(formula) if Some(formula) == marked) {
                emit(Part::Edge);
                tasks.push(Task::Edge);
            }
            let mut push = |part, parent, is_left, before: &[&'static str]| {
                let is_bracketed =
                    name(part).is_none() && self.needs_brackets(part, parent, is_left);
                tasks.extend(is_bracketed.then_some(Task::Sign(")")));
                tasks.push(Task::Formula(part));
                tasks.extend(is_bracketed.then_some(Task::Sign("(")));
                tasks.extend(before.iter().copied().map(Task::Sign));
            };
            let (text, is_name) = match task {
                Task::Edge => {
                    emit(Part::Edge);
                    continue;
                }
                Task::Sign(sign) => (sign, false),
                Task::Formula(formula) => match (name(formula), self.arena[formula]) {
                    (Some(name), _) => (name.as_str(), true),
                    (_, Node::Variable(variable)) => (self.arena.name(variable), true),
                    (_, Node::Constant(value)) => (if value { "⊤" } else { "⊥" }, false),
                    (_, Node::Not(inner)) => {
                        push(inner, None, false, &[]);
                        ("¬", false)
                    }
                    (_, Node::Binary(connective, left, right)) => {
                        push(right, Some(connective), false, &[" ", connective.sign(), " "]);
                        push(left, Some(connective), true, &[]);
                        continue;
                    }
                },
            };
            let Some(left) = room.checked_sub(text.chars().count()) else {
                return emit(Part::Sign("…"));
            };
            room = left;
            emit(if is_name { Part::Name(text) } else { Part::Sign(text) });
        }
    }

    /// Books differ on ∧ against ∨ and on chains of arrows, so those always get brackets.
    fn needs_brackets(self, part: Formula, parent: Option<Connective>, is_left: bool) -> bool {
        let Node::Binary(own, ..) = self.arena[part] else { return false };
        let is_arrow = |connective| connective <= Connective::Implies;
        match parent {
            Some(parent) if is_arrow(parent) => is_arrow(own) || self.is_explicit,
            parent => parent != Some(own) || !is_left,
        }
    }
}
