//! Between regular grammars and automata.

mod to_grammar;
mod to_nfa;

use super::{Group, Line, Operation};
use crate::base::{Error, Prose};
use crate::document::{Body, Typed, TypedKind};
use crate::grammar::{Direction, Printer, Rule};

/// Steps are shown up to this many states, and this many rules.
const MOST_STATES: usize = 150;
const MOST_RULES: usize = 400;

pub(super) static OPERATIONS: &[Operation] = &[
    Operation {
        title: "Grammar to NFA",
        summary: "An NFA with a state for each variable and a path for each rule.",
        takes: |body| body.typed().is_some() && body.is_regular(),
        product: "NFA",
        ..Operation::new("nfa", Group::Convert, to_nfa::convert)
    },
    Operation {
        title: "Right-linear grammar",
        summary: "A grammar with a variable for each state and a rule A → aB for each move.",
        product: "grammar",
        ..Operation::new("grammar", Group::Convert, |body, options, budget| {
            to_grammar::convert(body, Direction::Right, options, budget)
        })
    },
    Operation {
        title: "Left-linear grammar",
        summary: "A grammar with a variable for each state and a rule B → Aa for each move.",
        product: "grammar",
        ..Operation::new("left-grammar", Group::Convert, |body, options, budget| {
            to_grammar::convert(body, Direction::Left, options, budget)
        })
    },
];

/// Why a grammar lacks a conversion that a grammar of a higher type has.
pub(super) fn refusal(target: &str, body: &Body) -> Option<Error> {
    let typed = body.typed_as(TypedKind::Grammar)?;
    let suits = |source| {
        let sample = Typed::new(TypedKind::Grammar, source, "").into();
        super::all().any(|operation| operation.target == target && (operation.takes)(&sample))
    };
    match (suits("S -> aSb"), suits("S -> a")) {
        (true, _) => body.context_free_grammar().err(),
        (_, true) => typed.regular_grammar().err(),
        _ => None,
    }
}

pub(super) fn line(printer: &Printer, rule: &Rule, step: usize) -> Line {
    let head = printer.say_form(&rule.left).then(Prose::formula(" →"));
    Line::new(head, printer.say_form(&rule.right), step)
}
