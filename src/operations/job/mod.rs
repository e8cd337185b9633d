//! What the page asks of its worker, and what it hears back.

mod file;
mod packet;
mod parcel;

use serde::{Deserialize, Serialize};

pub use self::file::{File, Found, OpenedFile};
pub use self::packet::Packet;
pub(super) use self::packet::garbled;
pub use self::parcel::Parcel;
use super::bounded::{Compared, compare_up_to};
use super::export::Exhibit;
use super::language::{Question, Reply, pair_table};
use super::study::{self, Request};
use super::{Options, Outcome, Working, find, query};
use crate::base::{Budget, Result};
use crate::diagram::layout;
use crate::document::{Document, Graph};
use crate::formats::{Format, text};

/// With the worker's budget, this reaches past 2²⁰ states.
const OUTSIZED_DFA_FACTOR: usize = 4;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Job {
    Convert {
        source: Parcel,
        target: String,
        options: Options,
    },
    Study {
        source: Parcel,
        name: String,
        request: Request,
    },
    /// Made by [`Query::job`](super::Query::job).
    Query {
        name: String,
        query: Packet,
    },
    /// With the greatest length to try, where no exact answer is possible.
    Compare(Parcel, Parcel, usize),
    Ask {
        question: Question,
        subject: Parcel,
        rival: Option<Parcel>,
    },
    PairTable(Parcel, Parcel),
    Tidy(Graph),
    Open(Vec<File>),
    Export(Exhibit, Format),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Answer {
    Converted {
        result: Parcel,
        working: Option<Box<Working>>,
        remark: Option<String>,
    },
    /// A result with more states than the page can hold, in the text format.
    Outsized {
        title: String,
        states: usize,
        text: String,
    },
    Compared(Compared),
    Replied(Reply),
    /// Read by [`Query::reply`](super::Query::reply).
    Packed(Packet),
    Worked(Box<Working>),
    Tidied(Graph),
    Opened(Vec<OpenedFile>),
    Exported {
        format: Format,
        text: String,
        warnings: Vec<String>,
    },
}

/// From the worker to the page.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Message {
    /// A job sent before this would be lost.
    Ready,
    /// States built so far.
    Progress(usize),
    Done(Result<Answer>),
}

impl Job {
    /// Documents come back laid out, so that the page need not do it.
    pub fn perform(self, budget: &Budget) -> Result<Answer> {
        Ok(match self {
            Self::Convert { source, target, options } => {
                convert(&source.unpack()?, &target, &options, budget)?
            }
            Self::Study { source, name, request } => {
                let source = source.unpack()?;
                let study = study::find(&name, &source.body)?;
                Answer::Worked(Box::new(study.run(&source, &request, budget)?))
            }
            Self::Query { name, query } => Answer::Packed(query::answer(&name, &query, budget)?),
            Self::Compare(left, right, longest) => {
                let bodies = [&left.unpack()?.body, &right.unpack()?.body];
                Answer::Compared(compare_up_to(bodies, longest, budget)?)
            }
            Self::Ask { question, subject, rival } => {
                let rival = rival.map(|rival| rival.unpack()).transpose()?.map(|rival| rival.body);
                Answer::Replied(question.answer(&subject.unpack()?.body, rival.as_ref(), budget)?)
            }
            Self::PairTable(left, right) => {
                let bodies = [&left.unpack()?.body, &right.unpack()?.body];
                Answer::Worked(Box::new(pair_table(bodies, budget)?))
            }
            Self::Tidy(mut graph) => {
                layout::tidy(&mut graph);
                Answer::Tidied(graph)
            }
            Self::Open(files) => Answer::Opened(files.into_iter().map(File::open).collect()),
            Self::Export(exhibit, format) => {
                let written = exhibit.write(format, budget)?;
                Answer::Exported { format, text: written.text, warnings: written.warnings }
            }
        })
    }
}

fn convert(source: &Document, target: &str, options: &Options, budget: &Budget) -> Result<Answer> {
    let operation = find(target, &source.body)?;
    let allowance = if operation.is_cheap_per_state { OUTSIZED_DFA_FACTOR } else { 1 };
    let max_states = budget.max_states.saturating_mul(allowance);
    let Outcome { result, working, remark } =
        operation.run(source, options, &Budget { max_states, ..*budget })?;
    let states = result.graph().map_or(0, |graph| graph.states.len());
    if states > budget.max_states {
        return Ok(Answer::Outsized { text: text::write(&result), title: result.title, states });
    }
    let result = Parcel::pack(&layout::placed(result));
    Ok(Answer::Converted { result, working: working.map(Box::new), remark })
}
