//! Writes formulas in symbols, so that they read back the same.

use rustc_hash::FxHashMap;

use super::{Arena, Connective, Formula, Node};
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
        self.write(formula, |piece, _| text.push_str(piece));
        text
    }

    /// Variables are names, so that `x1` is set with an index.
    pub fn prose(self, formula: Formula) -> Prose {
        let mut pieces = Vec::new();
        self.write(formula, |text, is_name| match pieces.last_mut() {
            _ if is_name => pieces.push(Piece::Name(text.into())),
            Some(Piece::Formula(signs)) => signs.push_str(text),
            _ => pieces.push(Piece::Formula(text.into())),
        });
        Prose(pieces)
    }

    fn write(self, root: Formula, mut emit: impl FnMut(&str, bool)) {
        let name = |part| self.names.filter(|_| part != root)?.get(&part);
        let mut room = self.most_characters;
        let mut tasks = vec![Task::Formula(root)];
        while let Some(task) = tasks.pop() {
            let mut push = |part, parent, is_left, before: &[&'static str]| {
                let is_bracketed =
                    name(part).is_none() && self.needs_brackets(part, parent, is_left);
                tasks.extend(is_bracketed.then_some(Task::Sign(")")));
                tasks.push(Task::Formula(part));
                tasks.extend(is_bracketed.then_some(Task::Sign("(")));
                tasks.extend(before.iter().copied().map(Task::Sign));
            };
            let (text, is_name) = match task {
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
                return emit("…", false);
            };
            room = left;
            emit(text, is_name);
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
