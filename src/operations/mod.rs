//! The one table of what can be done to which kind of document.
//!
//! The page, the worker and the command line all go through here. Each conversion has a file that
//! calls the algorithm and, when steps are wanted, turns the algorithm's steps into a [`Working`].

mod compare;
mod determinize;
mod drawing;
mod film;
mod job;
mod minimize;
mod minimize_by_partition;
mod minimize_by_table;
mod playback;
mod to_expression;
mod to_nfa;
mod tree_figure;
mod working;

use serde::{Deserialize, Serialize};

pub use compare::compare;
pub use drawing::placed;
pub use film::Film;
pub use job::{Answer, Job, Message, OpenedFile, Parcel};
pub use playback::{Moment, Playback, TraceLine};
pub use tree_figure::TreeFigure;
pub use working::{Cell, Figure, Pane, Row, Sheet, Step, Working};

use crate::base::{Budget, Error, Result};
use crate::document::{Body, Document};

/// A conversion from one document to a new one.
pub struct Operation {
    /// Its name after `--to`.
    pub target: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// Whether the page offers it for this document. It works on the others too, to little effect.
    pub suits: fn(&Body) -> bool,
    /// Whether [`Options::hide_dead_state`] means anything to it.
    pub has_dead_state: bool,
    /// What the result is, for its title.
    product: &'static str,
    convert: fn(&Body, &Options, &Budget) -> Result<Converted>,
}

pub static OPERATIONS: &[Operation] = &[
    Operation {
        target: "nfa",
        title: "Thompson’s construction",
        summary: "An ε-NFA, built part by part from the expression.",
        suits: |body| matches!(body, Body::Expression(_)),
        has_dead_state: false,
        product: "NFA",
        convert: to_nfa::convert,
    },
    Operation {
        target: "dfa",
        title: "Subset construction",
        summary: "A DFA whose states are sets of the NFA’s states.",
        suits: |_| true,
        has_dead_state: true,
        product: "DFA",
        convert: determinize::convert,
    },
    Operation {
        target: "min-table",
        title: "Minimize by table filling",
        summary: "The smallest DFA: mark each pair of states that a word tells apart.",
        suits: |_| true,
        has_dead_state: true,
        product: "minimal DFA",
        convert: minimize_by_table::convert,
    },
    Operation {
        target: "min",
        title: "Minimize by partition refinement",
        summary: "The smallest DFA: split groups of states until none can be split.",
        suits: |_| true,
        has_dead_state: true,
        product: "minimal DFA",
        convert: minimize_by_partition::convert,
    },
    Operation {
        target: "regex",
        title: "State elimination",
        summary: "A regular expression, by removing the states one at a time.",
        suits: |body| matches!(body, Body::Automaton(_)),
        has_dead_state: false,
        product: "expression",
        convert: to_expression::convert,
    },
];

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Options {
    /// Record the working.
    pub steps: bool,
    pub hide_dead_state: bool,
    /// For state elimination: the names of the states to remove first.
    pub order: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Outcome {
    /// It keeps the source's test words. Its states may have no positions yet.
    pub result: Document,
    pub working: Option<Working>,
    /// Why there is no working, though it was asked for.
    pub remark: Option<String>,
}

struct Converted {
    body: Body,
    /// The error says why there are no steps to show.
    working: Result<Working, String>,
}

impl Converted {
    fn without_steps(body: impl Into<Body>, why: impl Into<String>) -> Self {
        Self { body: body.into(), working: Err(why.into()) }
    }
}

pub fn find(target: &str) -> Result<&'static Operation> {
    OPERATIONS.iter().find(|operation| operation.target == target).ok_or_else(|| {
        let targets: Vec<&str> = OPERATIONS.iter().map(|operation| operation.target).collect();
        let targets = targets.join(", ");
        Error::unsupported(format!("There is no conversion to {target}. Choose from {targets}."))
    })
}

impl Operation {
    pub fn run(&self, source: &Document, options: &Options, budget: &Budget) -> Result<Outcome> {
        let Converted { body, working } = (self.convert)(&source.body, options, budget)?;
        let result =
            Document { title: self.retitle(&source.title), body, words: source.words.clone() };
        let (working, remark) = match working {
            _ if !options.steps => (None, None),
            Ok(working) => (Some(working), None),
            Err(why) => (None, Some(why)),
        };
        Ok(Outcome { result, working, remark })
    }

    /// "Ends in abb (DFA)" becomes "Ends in abb (minimal DFA)": the endings do not pile up.
    fn retitle(&self, title: &str) -> String {
        let stem = |other: &Self| title.strip_suffix(&format!(" ({})", other.product));
        match OPERATIONS.iter().find_map(stem).unwrap_or(title) {
            "" => String::new(),
            stem => format!("{stem} ({})", self.product),
        }
    }
}
