//! What a conversion or a construction is: its entry in the table, its options and its outcome.

use serde::{Deserialize, Serialize};

use super::argument::{self, Argument, Parameter};
use super::{Working, all, machines};
use crate::base::{Budget, Result};
use crate::document::{Body, Document, Machine, TestWord};

/// Makes a new document from one that is given.
pub struct Operation {
    /// Its name after `--to`. Operations that take different kinds of document may share one.
    pub target: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// The result in signs, such as `L ∪ M`. May be empty.
    pub notation: &'static str,
    pub group: Group,
    /// What it needs besides the document, as [`Options::argument`].
    pub parameter: Option<Parameter>,
    /// For [`Parameter::Operand`]: why a document cannot be the second, if it cannot.
    pub check_operand: fn(&Body) -> Result<()>,
    /// The kinds of document that it works on.
    pub takes: fn(&Body) -> bool,
    /// Whether the page offers it, among those. On the others it has little effect.
    pub suits: fn(&Body) -> bool,
    /// Why it has nothing to do on this machine, in a few words. The page then greys it out.
    pub obstacle: fn(&Machine) -> Option<&'static str>,
    /// Whether [`Options::hide_dead_state`] means anything to it.
    pub has_dead_state: bool,
    /// Whether a state of its result costs so little that the worker builds more of them than the
    /// page can hold, for a download.
    pub(super) is_cheap_per_state: bool,
    /// What the result is, for its title.
    pub(super) product: &'static str,
    /// For an operation that changes the language: its result's title instead, from what the
    /// document and the argument are called.
    pub(super) new_language: Option<fn(&str, &str) -> String>,
    /// For a result that the source's test words do not suit: its own.
    pub(super) test_words: Option<TestWords>,
    pub(super) convert: fn(&Body, &Options, &Budget) -> Result<Converted>,
}

type TestWords = fn(&Document, &Options, &Budget) -> Result<Vec<TestWord>>;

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

impl Group {
    pub fn title(self) -> &'static str {
        match self {
            Self::Convert => "Convert",
            Self::Minimize => "Minimize",
            Self::Rewrite => "Rewrite, keeping the language",
            Self::Combine => "Combine with another language",
            Self::Transform => "Transform the language",
        }
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Options {
    /// Record the working.
    pub steps: bool,
    pub hide_dead_state: bool,
    /// For state elimination: the names of the states to remove first.
    pub order: Vec<String>,
    /// For an operation with a [`Parameter`].
    pub argument: Option<Argument>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Outcome {
    /// It keeps the source's test words, and their expected verdicts unless the language is new.
    /// Its states may have no positions yet.
    pub result: Document,
    pub working: Option<Working>,
    /// Why there is no working, though it was asked for.
    pub remark: Option<String>,
}

pub(super) struct Converted {
    pub body: Body,
    /// The error says why there are no steps to show.
    pub working: Result<Working, String>,
}

impl Converted {
    pub fn without_steps(body: impl Into<Body>, why: impl Into<String>) -> Self {
        Self { body: body.into(), working: Err(why.into()) }
    }
}

impl Operation {
    /// What most operations have in common.
    pub(super) const fn new(
        target: &'static str,
        group: Group,
        convert: fn(&Body, &Options, &Budget) -> Result<Converted>,
    ) -> Self {
        Self {
            target,
            title: target,
            summary: "",
            notation: "",
            group,
            parameter: None,
            check_operand: argument::check_regular,
            takes: Body::is_regular,
            suits: |_| true,
            obstacle: |_| None,
            has_dead_state: false,
            is_cheap_per_state: false,
            product: target,
            new_language: None,
            test_words: None,
            convert,
        }
    }

    /// For a conversion to another kind of document: which.
    pub fn destination(&self) -> Option<&'static str> {
        (self.group == Group::Convert).then_some(self.product)
    }

    pub fn is_offered_for(&self, source: &Body) -> bool {
        (self.takes)(source) && (self.suits)(source)
    }

    pub fn run(&self, source: &Document, options: &Options, budget: &Budget) -> Result<Outcome> {
        if let Some(Argument::Operand(second)) = &options.argument
            && self.parameter == Some(Parameter::Operand)
        {
            (self.check_operand)(&second.body).map_err(argument::blame_operand)?;
        }
        let Converted { body, working } = (self.convert)(&source.body, options, budget)?;
        let (title, words) = match self.new_language {
            None => (self.retitle(&source.title), source.words.clone()),
            Some(title) => {
                let argument = options.argument.as_ref().map(Argument::mention).unwrap_or_default();
                let unjudged = |word: &TestWord| TestWord { expected: None, ..word.clone() };
                (
                    title(&argument::mention(source), &argument),
                    source.words.iter().map(unjudged).collect(),
                )
            }
        };
        let words = self.test_words.map_or(Ok(words), |own| own(source, options, budget))?;
        let mut result = Document { title, body, words };
        machines::adapt_words(&source.body, &mut result);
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
        match all().filter(|other| other.new_language.is_none()).find_map(stem).unwrap_or(title) {
            "" => String::new(),
            stem => format!("{stem} ({})", self.product),
        }
    }
}
