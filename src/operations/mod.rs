//! The one table of what can be done to which kind of document.
//!
//! The page, the worker and the command line all go through here. Each conversion has a file that
//! calls the algorithm and, when steps are wanted, turns the algorithm's steps into a [`Working`].

pub mod algebra;
mod closure;
mod compare;
mod conversions;
mod determinize;
mod drawing;
mod film;
mod job;
pub mod language;
pub mod machines;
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
pub use conversions::CONVERSIONS;
pub use drawing::placed;
pub use film::Film;
pub use job::{Answer, Job, Message, OpenedFile, Parcel};
pub use playback::{Moment, Playback, TraceLine};
pub use tree_figure::TreeFigure;
pub use working::{Cell, Figure, Line, Mark, Pane, Row, Sheet, Step, Working};

use crate::base::{Budget, Error, Result};
use crate::document::{Body, Document};

/// Makes a new document from one that is given.
pub struct Operation {
    /// Its name after `--to`. Operations that take different kinds of document may share one.
    pub target: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub group: Group,
    /// The kinds of document that it works on.
    pub takes: fn(&Body) -> bool,
    /// Whether the page offers it, among those. On the others it has little effect.
    pub suits: fn(&Body) -> bool,
    /// Whether [`Options::hide_dead_state`] means anything to it.
    pub has_dead_state: bool,
    /// What the result is, for its title.
    product: &'static str,
    convert: fn(&Body, &Options, &Budget) -> Result<Converted>,
}

/// The headings of the menu, in order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    Convert,
    Minimize,
    /// The same kind of document and the same language, in a better form.
    Rewrite,
    /// A new language from two.
    Combine,
    /// A new language from one.
    Transform,
}

/// Each family of operations lists its own.
pub fn all() -> impl Iterator<Item = &'static Operation> + Clone {
    let families = [
        CONVERSIONS,
        algebra::OPERATIONS,
        closure::OPERATIONS,
        language::OPERATIONS,
        machines::OPERATIONS,
    ];
    families.into_iter().flatten()
}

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

pub fn find(target: &str, source: &Body) -> Result<&'static Operation> {
    let possible = all().filter(|operation| (operation.takes)(source));
    possible.clone().find(|operation| operation.target == target).ok_or_else(|| {
        let targets: Vec<&str> = possible.map(|operation| operation.target).collect();
        let targets = targets.join(", ");
        Error::unsupported(format!(
            "There is no conversion to {target} for this kind of document. Choose from {targets}."
        ))
    })
}

impl Operation {
    /// What most operations have in common.
    const fn new(
        target: &'static str,
        group: Group,
        convert: fn(&Body, &Options, &Budget) -> Result<Converted>,
    ) -> Self {
        Self {
            target,
            title: target,
            summary: "",
            group,
            takes: Body::is_regular,
            suits: |_| true,
            has_dead_state: false,
            product: target,
            convert,
        }
    }

    pub fn is_offered_for(&self, source: &Body) -> bool {
        (self.takes)(source) && (self.suits)(source)
    }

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
        match all().find_map(stem).unwrap_or(title) {
            "" => String::new(),
            stem => format!("{stem} ({})", self.product),
        }
    }
}
