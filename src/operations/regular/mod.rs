//! Between expressions, NFAs, DFAs and minimal DFAs.

pub(super) mod determinize;
pub(super) mod minimize;
mod minimize_by_partition;
mod minimize_by_table;
pub(super) mod search;
pub(super) mod to_expression;
mod to_nfa;

use super::{Group, Operation};
use crate::document::Body;

pub static CONVERSIONS: &[Operation] = &[
    Operation {
        title: "Thompson’s construction",
        summary: "An ε-NFA, built part by part from the expression.",
        suits: |body| matches!(body, Body::Expression(_)),
        takes: |body| matches!(body, Body::Automaton(_) | Body::Expression(_)),
        product: "NFA",
        ..Operation::new("nfa", Group::Convert, to_nfa::convert)
    },
    Operation {
        title: "Subset construction",
        summary: "A DFA whose states are sets of the NFA’s states.",
        has_dead_state: true,
        is_cheap_per_state: true,
        takes: Body::is_one_way,
        product: "DFA",
        ..Operation::new("dfa", Group::Convert, determinize::convert)
    },
    Operation {
        title: "Minimize by table filling",
        summary: "The smallest DFA: mark each pair of states that a word tells apart.",
        has_dead_state: true,
        is_cheap_per_state: true,
        product: "minimal DFA",
        ..Operation::new("min-table", Group::Minimize, minimize_by_table::convert)
    },
    Operation {
        title: "Minimize by partition refinement",
        summary: "The smallest DFA: split groups of states until none can be split.",
        has_dead_state: true,
        is_cheap_per_state: true,
        product: "minimal DFA",
        ..Operation::new("min", Group::Minimize, minimize_by_partition::convert)
    },
    Operation {
        title: "State elimination",
        summary: "A regular expression, by removing the states one at a time.",
        suits: |body| matches!(body, Body::Automaton(_) | Body::Typed(_)),
        product: "expression",
        ..Operation::new("regex", Group::Convert, to_expression::convert)
    },
];
