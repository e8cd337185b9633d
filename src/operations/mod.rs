//! The one table of what can be done to which kind of document.
//!
//! The page, the worker and the command line all go through here. Each subject has a folder that
//! lists its [`Family`]. In it, each conversion has a file that calls the algorithm and, when steps
//! are wanted, turns the algorithm's steps into a [`Working`].

// The three kinds of entry, and what they take and give.
mod argument;
mod operation;
mod query;
pub mod study;
mod working;

// What serves every subject.
mod compare;
pub mod export;
mod job;
pub mod playback;

// The subjects.
pub mod algebra;
pub mod circuits;
mod closure;
pub mod computability;
pub mod deduction;
mod grammars;
pub mod lambda;
pub mod language;
pub mod logic;
pub mod machines;
pub mod marking;
pub mod parsing;
pub mod pcp;
pub mod practice;
pub mod pumping_game;
pub mod pushdown;
mod regular;
pub mod rewriting;
pub mod tables;
pub mod tree_pumping;
pub mod turing;

use rustc_hash::FxHashSet;

pub use argument::{Argument, Parameter};
pub use compare::{Sameness, bounded, compare};
pub use job::{Answer, File, Found, Job, Message, OpenedFile, Packet, Parcel};
use operation::Converted;
pub use operation::{Group, Operation, Options, Outcome};
pub use playback::{Moment, Playback, TraceLine, TreeFigure};
pub use query::Query;
pub use regular::CONVERSIONS;
pub use study::Study;
pub use turing::LongWords;
pub use working::{Cell, Figure, Film, Line, Mark, Pane, Row, Sheet, Step, Working};

use crate::base::{Error, OrderBy, Result};
use crate::document::Body;

/// All that one subject offers.
struct Family {
    operations: &'static [Operation],
    studies: &'static [Study],
    queries: &'static [query::Answerer],
}

impl Family {
    const fn of(operations: &'static [Operation]) -> Self {
        Self { operations, studies: &[], queries: &[] }
    }
}

static FAMILIES: &[Family] = &[
    Family::of(CONVERSIONS),
    Family::of(algebra::OPERATIONS),
    Family::of(closure::OPERATIONS),
    Family::of(grammars::OPERATIONS),
    Family::of(language::OPERATIONS),
    Family::of(machines::OPERATIONS),
    Family::of(regular::search::OPERATIONS),
    parsing::FAMILY,
    rewriting::FAMILY,
    tables::FAMILY,
    tree_pumping::FAMILY,
    pumping_game::FAMILY,
    pushdown::FAMILY,
    turing::FAMILY,
    computability::FAMILY,
    pcp::FAMILY,
    logic::FAMILY,
    circuits::FAMILY,
    deduction::FAMILY,
    lambda::FAMILY,
    marking::FAMILY,
    practice::FAMILY,
];

pub fn all() -> impl Iterator<Item = &'static Operation> + Clone {
    FAMILIES.iter().flat_map(|family| family.operations)
}

/// The first of `operations` for each target, group by group.
pub fn by_target(operations: impl Iterator<Item = &'static Operation>) -> Vec<&'static Operation> {
    let mut seen = FxHashSet::default();
    let mut firsts: Vec<_> = operations.filter(|operation| seen.insert(operation.target)).collect();
    firsts.order_by_key(|operation| operation.group);
    firsts
}

pub fn find(target: &str, source: &Body) -> Result<&'static Operation> {
    let possible = all().filter(|operation| (operation.takes)(source));
    possible.clone().find(|operation| operation.target == target).ok_or_else(|| {
        if let Some(refusal) = grammars::refusal(target, source) {
            return refusal;
        }
        let targets: Vec<&str> =
            by_target(possible).iter().map(|operation| operation.target).collect();
        let targets = targets.join(", ");
        if targets.is_empty() {
            return Error::unsupported("There is no conversion for this kind of document.");
        }
        Error::unsupported(format!(
            "There is no conversion to {target} for this kind of document. Choose from {targets}."
        ))
    })
}
