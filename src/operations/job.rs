//! What the page asks of its worker, and what it hears back.

use serde::{Deserialize, Serialize};

use super::bounded::{Compared, compare_up_to};
use super::language::{Question, Reply, pair_table};
use super::study::{self, Request};
use super::{Options, Working, find, placed, query};
use crate::base::{Budget, Result};
use crate::diagram::layout;
use crate::document::{Body, Document, Graph};
use crate::formats::{self, Format, json};

/// A document in transit. One string crosses between threads far faster than a tree of objects.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parcel(String);

impl Parcel {
    pub fn pack(document: &Document) -> Self {
        Self(json::write(document))
    }

    /// Without the title and the words, so that a query stays the same while those are edited.
    pub fn of_body(body: &Body) -> Self {
        Self::pack(&Document::new("", body.clone()))
    }

    pub fn unpack(&self) -> Result<Document> {
        json::read(&self.0)
    }
}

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
        json: String,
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
    /// The name and the text of each file or link.
    Open(Vec<(String, String)>),
    Export(Parcel, Format),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Answer {
    Converted {
        result: Parcel,
        working: Option<Box<Working>>,
        remark: Option<String>,
    },
    Compared(Compared),
    Replied(Reply),
    /// Read by [`Query::reply`](super::Query::reply).
    Json(String),
    Worked(Box<Working>),
    Tidied(Graph),
    Opened(Vec<OpenedFile>),
    Exported {
        format: Format,
        text: String,
        warnings: Vec<String>,
    },
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct OpenedFile {
    pub name: String,
    /// The document, and the reader's warnings.
    pub contents: Result<(Parcel, Vec<String>)>,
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
                let source = source.unpack()?;
                let outcome = find(&target, &source.body)?.run(&source, &options, budget)?;
                let result = Parcel::pack(&placed(outcome.result));
                Answer::Converted {
                    result,
                    working: outcome.working.map(Box::new),
                    remark: outcome.remark,
                }
            }
            Self::Study { source, name, request } => {
                let source = source.unpack()?;
                let study = study::find(&name, &source.body)?;
                Answer::Worked(Box::new(study.run(&source, &request, budget)?))
            }
            Self::Query { name, json } => Answer::Json(query::answer(&name, &json, budget)?),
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
            Self::Open(files) => Answer::Opened(files.into_iter().map(open).collect()),
            Self::Export(document, format) => {
                let written = formats::write(&document.unpack()?, format)?;
                Answer::Exported { format, text: written.text, warnings: written.warnings }
            }
        })
    }
}

fn open((name, text): (String, String)) -> OpenedFile {
    let contents = formats::read_text(&text);
    let contents = contents.map(|opened| (Parcel::pack(&placed(opened.document)), opened.warnings));
    OpenedFile { name, contents }
}
