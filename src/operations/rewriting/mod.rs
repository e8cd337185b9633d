//! New grammars from old.
//!
//! Each operation runs its algorithm once on a draft with a log, and replays the log on a board.

mod board;
pub(super) mod combine;
mod present;
mod sentences;
mod sheets;

use present::Task;

use super::Group::{Combine, Rewrite, Transform};
use super::{Family, Operation, Parameter};
use crate::document::Body;
use crate::grammar::transform::{
    chomsky, closure, epsilon, factoring, greibach, left_recursion, units, useless,
};

pub(super) const FAMILY: Family = Family::of(OPERATIONS);

/// A grammar with a mistake is taken too, so that the mistake is what gets reported.
fn is_grammar(body: &Body) -> bool {
    body.typed().is_some() && has_grammar(body)
}

fn has_grammar(body: &Body) -> bool {
    body.is_regular() || body.is_context_free_grammar()
}

/// The regular languages have constructions of their own, under the same targets.
fn is_beyond_regular(body: &Body) -> bool {
    has_grammar(body) && !body.is_regular()
}

const OPERATIONS: &[Operation] = &[
    Operation {
        title: "Remove useless symbols",
        summary: "Removes the variables that derive no word, and then those that the start cannot \
                  reach.",
        takes: is_grammar,
        product: "no useless symbols",
        ..Operation::new("useful", Rewrite, |body, options, budget| {
            Task::new(useless::remove, "has no useless variable").run(body, options, budget)
        })
    },
    Operation {
        title: "Remove ε-rules",
        summary: "A grammar with no rule A → ε, except for the start if ε is in the language.",
        takes: is_grammar,
        product: "no ε-rules",
        ..Operation::new("no-epsilon-rules", Rewrite, |body, options, budget| {
            let claim = "has no ε-rule that the language can do without";
            Task::new(epsilon::remove, claim).run(body, options, budget)
        })
    },
    Operation {
        title: "Remove unit rules",
        summary: "A grammar with no rule A → B.",
        takes: is_grammar,
        product: "no unit rules",
        ..Operation::new("no-unit-rules", Rewrite, |body, options, budget| {
            Task::new(units::remove, "has no unit rule").run(body, options, budget)
        })
    },
    Operation {
        title: "Chomsky normal form",
        summary: "A grammar whose rules are A → BC and A → a, with S → ε if ε is in the language.",
        takes: has_grammar,
        suits: is_grammar,
        product: "Chomsky form",
        ..Operation::new("cnf", Rewrite, |body, options, budget| {
            Task::new(chomsky::convert, "is in Chomsky normal form").run(body, options, budget)
        })
    },
    Operation {
        title: "Remove left recursion",
        summary: "A grammar in which no variable derives a form that begins with itself.",
        takes: is_grammar,
        product: "no left recursion",
        ..Operation::new("no-left-recursion", Rewrite, |body, options, budget| {
            Task::new(left_recursion::remove, "has no left recursion").run(body, options, budget)
        })
    },
    Operation {
        title: "Left-factor",
        summary: "A grammar in which no two rules of a variable begin with the same symbol.",
        takes: is_grammar,
        product: "left-factored",
        ..Operation::new("left-factored", Rewrite, |body, options, budget| {
            let claim = "has no variable with two rules that begin alike";
            Task::new(factoring::left_factor, claim).run(body, options, budget)
        })
    },
    Operation {
        title: "Greibach normal form",
        summary: "A grammar whose right sides are a terminal and then variables, with S → ε if ε is \
                  in the language.",
        takes: has_grammar,
        suits: is_grammar,
        product: "Greibach form",
        ..Operation::new("gnf", Rewrite, |body, options, budget| {
            Task::new(greibach::convert, "is in Greibach normal form").run(body, options, budget)
        })
    },
    Operation {
        title: "Union",
        summary: "The words in either language: a new start derives both of the old ones.",
        notation: "L ∪ M",
        parameter: Some(Parameter::Operand),
        check_operand: combine::check_operand,
        takes: is_beyond_regular,
        new_language: Some(|l, m| format!("Union of {l} and {m}")),
        ..Operation::new("union", Combine, combine::union)
    },
    Operation {
        title: "Intersection",
        summary: "Its words that are also in a regular language: each variable gets a copy for each \
                  pair of states.",
        notation: "L ∩ M",
        parameter: Some(Parameter::Operand),
        check_operand: combine::check_intersected,
        takes: is_beyond_regular,
        new_language: Some(|l, m| format!("Intersection of {l} and {m}")),
        ..Operation::new("intersection", Combine, combine::intersection)
    },
    Operation {
        title: "Concatenation",
        summary: "A word of this language, followed by a word of the second.",
        notation: "LM",
        parameter: Some(Parameter::Operand),
        check_operand: combine::check_operand,
        takes: is_beyond_regular,
        new_language: Some(|l, m| format!("Concatenation of {l} and {m}")),
        ..Operation::new("concatenation", Combine, combine::concatenation)
    },
    Operation {
        title: "Star",
        summary: "Zero or more of its words in a row.",
        notation: "L*",
        takes: is_beyond_regular,
        new_language: Some(|l, _| format!("Star of {l}")),
        ..Operation::new("star", Transform, |body, options, budget| {
            let claim = "derives any number of the given words in a row";
            Task::changing(closure::star, claim).run(body, options, budget)
        })
    },
    Operation {
        title: "Reversal",
        summary: "Its words, read backwards.",
        takes: is_beyond_regular,
        new_language: Some(|l, _| format!("Reversal of {l}")),
        ..Operation::new("reversal", Transform, |body, options, budget| {
            let claim = "derives the given words backwards";
            Task::changing(closure::reverse, claim).run(body, options, budget)
        })
    },
];
