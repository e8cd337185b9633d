//! FIRST and FOLLOW, and the parsers that are driven by a table.

mod first_follow;
mod ll1_parse;
mod ll1_table;
mod lr0;
mod slr1_parse;
mod slr1_table;
mod trace;
mod voice;

use super::study::{Asks, Switch};
use super::{Family, Study};
use crate::base::{Error, Observer, Result, grouped};
use crate::document::Body;

const TOP_DOWN: &str = "Top-down parsing tables";
const BOTTOM_UP: &str = "Bottom-up parsing tables";

const MOST_STEPS: usize = 1_000;
const MOST_CELLS: usize = 10_000;

const RESOLVE: Switch = Switch {
    name: "resolve",
    label: "At a conflict, shift or take the earliest rule",
    is_on: false,
};

pub(super) const FAMILY: Family = Family { studies: STUDIES, ..Family::of(&[]) };

const STUDIES: &[Study] = &[
    Study {
        title: "FIRST and FOLLOW",
        summary: "The terminals that can begin each variable, and those that can come after it.",
        heading: TOP_DOWN,
        ..Study::new("first-follow", Body::is_context_free_grammar, first_follow::work)
    },
    Study {
        title: "LL(1) table",
        summary: "The rule to take for each variable and next symbol, with any conflicts.",
        heading: TOP_DOWN,
        ..Study::new("ll1-table", Body::is_context_free_grammar, ll1_table::work)
    },
    Study {
        title: "LL(1) parse",
        summary: "Parses a word by the LL(1) table, growing its tree from the root.",
        heading: TOP_DOWN,
        asks: Some(Asks::WORD),
        switches: &[RESOLVE],
        ..Study::new("ll1-parse", Body::is_context_free_grammar, ll1_parse::work)
    },
    Study {
        title: "LR(0) automaton",
        summary: "The sets of items that a shift-reduce parser can be in, and the moves between them.",
        heading: BOTTOM_UP,
        ..Study::new("lr0", Body::is_context_free_grammar, lr0::work)
    },
    Study {
        title: "SLR(1) table",
        summary: "When to shift and when to reduce, for each state and next symbol, with any \
                  conflicts.",
        heading: BOTTOM_UP,
        ..Study::new("slr1-table", Body::is_context_free_grammar, slr1_table::work)
    },
    Study {
        title: "SLR(1) parse",
        summary: "Parses a word by the SLR(1) table, building its tree from the leaves.",
        heading: BOTTOM_UP,
        asks: Some(Asks::WORD),
        switches: &[RESOLVE],
        ..Study::new("slr1-parse", Body::is_context_free_grammar, slr1_parse::work)
    },
];

fn check_shown(count: usize, most: usize, what: &str) -> Result<()> {
    if count > most {
        let most = grouped(most);
        return Err(Error::limit(format!("This is shown up to a limit of {most} {what}.")));
    }
    Ok(())
}

/// Records one step more than can be shown, and ignores the rest.
struct Log<Step>(Vec<Step>);

impl<Step> Log<Step> {
    fn new() -> Self {
        Self(Vec::new())
    }

    fn steps(self) -> Result<Vec<Step>> {
        check_shown(self.0.len(), MOST_STEPS, "steps").map(|()| self.0)
    }
}

impl<Step> Observer<Step> for Log<Step> {
    fn observe(&mut self, step: impl FnOnce() -> Step) {
        if self.0.len() <= MOST_STEPS {
            self.0.push(step());
        }
    }
}
