//! Conversions of pushdown automata, their runs, and the check for determinism.

mod acceptance;
mod determinism;
mod from_automaton;
mod from_grammar;
mod run;
mod sketch;
mod to_grammar;

use super::study::Asks;
use super::{Family, Group, Operation, Study};
use crate::base::{Error, Result};
use crate::document::pushdown::{Conventions, PushdownRunner};
use crate::document::{Body, Graph, MachineKind};
use crate::pushdown::Acceptance;
use crate::pushdown::from_grammar::Strategy;

pub(super) const FAMILY: Family = Family { studies: STUDIES, ..Family::of(OPERATIONS) };

/// Steps are shown up to this many moves, and this many rules.
const MOST_STEPS: usize = 300;

const OPERATIONS: &[Operation] = &[
    Operation {
        title: "Grammar to PDA, top-down",
        summary: "A pushdown automaton that expands variables on its stack, and matches terminals.",
        takes: Body::is_context_free_grammar,
        product: "PDA",
        ..Operation::new("pda", Group::Convert, |body, options, _| {
            from_grammar::convert(body, Strategy::TopDown, options)
        })
    },
    Operation {
        title: "Grammar to PDA, bottom-up",
        summary: "A pushdown automaton that shifts terminals, and reduces right sides to variables.",
        takes: Body::is_context_free_grammar,
        product: "bottom-up PDA",
        ..Operation::new("bottom-up-pda", Group::Convert, |body, options, _| {
            from_grammar::convert(body, Strategy::BottomUp, options)
        })
    },
    Operation {
        title: "Pushdown automaton",
        summary: "The same states and moves, with a stack that is left alone.",
        suits: |body| body.kind() == Some(MachineKind::Finite),
        product: "PDA",
        ..Operation::new("pda", Group::Convert, from_automaton::convert)
    },
    Operation {
        title: "PDA to grammar",
        summary: "A variable for each way to pop a symbol between two states, less the useless ones.",
        takes: Body::has_one_stack,
        product: "grammar",
        ..Operation::new("grammar", Group::Convert, to_grammar::convert)
    },
    Operation {
        title: "Accept by final state",
        summary: "A new bottom symbol shows when the old stack is empty.",
        takes: Body::has_one_stack,
        suits: |body| !accepts_by(body, Acceptance::FinalState),
        product: "by final state",
        ..Operation::new("final-state", Group::Rewrite, |body, options, _| {
            acceptance::convert(body, Acceptance::FinalState, options)
        })
    },
    Operation {
        title: "Accept by empty stack",
        summary: "The stack runs empty exactly where the old machine accepts.",
        takes: Body::has_one_stack,
        suits: |body| !accepts_by(body, Acceptance::EmptyStack),
        product: "by empty stack",
        ..Operation::new("empty-stack", Group::Rewrite, |body, options, _| {
            acceptance::convert(body, Acceptance::EmptyStack, options)
        })
    },
    Operation {
        title: "Accept by both at once",
        summary: "One accepting state, in which the stack ends up empty.",
        takes: Body::has_one_stack,
        suits: |body| !accepts_by(body, Acceptance::Both),
        product: "by final state and empty stack",
        ..Operation::new("final-and-empty", Group::Rewrite, |body, options, _| {
            acceptance::convert(body, Acceptance::Both, options)
        })
    },
];

const STUDIES: &[Study] = &[
    Study {
        title: "Write out a run",
        summary: "The ⊢ sequence of a shortest accepting run, or of one that reads furthest.",
        heading: "The machine",
        asks: Some(Asks::WORD),
        ..Study::new("run", is_pushdown, run::work)
    },
    Study {
        title: "Is it deterministic?",
        summary: "Looks in each state for two moves that can be taken in the same configuration.",
        heading: "The machine",
        ..Study::new("determinism", is_pushdown, determinism::work)
    },
];

fn is_pushdown(body: &Body) -> bool {
    body.kind() == Some(MachineKind::Pushdown)
}

fn accepts_by(body: &Body, acceptance: Acceptance) -> bool {
    body.drawn().is_some_and(|drawn| Conventions::of(drawn.settings).acceptance == acceptance)
}

fn compile(body: &Body) -> Result<(PushdownRunner, &Graph)> {
    let drawn =
        body.drawn().ok_or_else(|| Error::unsupported("This needs a pushdown automaton."))?;
    Ok((drawn.pushdown()?, drawn.graph))
}
