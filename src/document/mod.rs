//! What a person saved: names, positions, notes, test words, and mistakes too.
//!
//! A document compiles to a dense [`Machine`] for the algorithms.

mod automaton;
mod builder;
mod edit;
mod graph;
mod history;
mod machine;
mod problems;
mod table;

use std::sync::Arc;

pub use automaton::Automaton;
pub use builder::GraphBuilder;
pub use graph::{Arrow, Curve, Graph, Id, Note, Position, State};
pub use history::History;
pub use machine::{Class, Machine};
pub use problems::{Fix, Problem};
pub use table::{Column, Table};

use crate::base::{Alphabet, Budget, Result, Silent, Verdict};
use crate::regex::{self, Parsed, Plus, thompson::thompson};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Document {
    /// One line. May be empty.
    pub title: String,
    pub body: Body,
    pub words: Vec<TestWord>,
}

/// A body is shared, so that a snapshot for undo copies only what an edit touched.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Body {
    Automaton(Arc<Automaton>),
    Expression(Arc<Expression>),
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Expression {
    /// One line, as typed.
    pub text: String,
    /// Inferred unless set.
    pub plus: Option<Plus>,
    /// Inferred unless set.
    pub alphabet: Option<Alphabet>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TestWord {
    /// As typed. Empty for ε.
    pub text: String,
    pub expected: Option<Verdict>,
}

impl Document {
    pub fn new(title: impl Into<String>, body: impl Into<Body>) -> Self {
        Self { title: title.into(), body: body.into(), words: Vec::new() }
    }

    pub fn automaton(&self) -> Option<&Automaton> {
        match &self.body {
            Body::Automaton(automaton) => Some(automaton),
            Body::Expression(_) => None,
        }
    }

    pub fn automaton_mut(&mut self) -> Option<&mut Automaton> {
        match &mut self.body {
            Body::Automaton(automaton) => Some(Arc::make_mut(automaton)),
            Body::Expression(_) => None,
        }
    }

    pub fn expression(&self) -> Option<&Expression> {
        match &self.body {
            Body::Expression(expression) => Some(expression),
            Body::Automaton(_) => None,
        }
    }

    pub fn expression_mut(&mut self) -> Option<&mut Expression> {
        match &mut self.body {
            Body::Expression(expression) => Some(Arc::make_mut(expression)),
            Body::Automaton(_) => None,
        }
    }

    pub fn graph(&self) -> Option<&Graph> {
        self.automaton().map(|automaton| &automaton.graph)
    }

    pub fn graph_mut(&mut self) -> Option<&mut Graph> {
        self.automaton_mut().map(|automaton| &mut automaton.graph)
    }

    /// The number of states, arrows, notes and test words.
    pub fn parts(&self) -> usize {
        let drawn = |graph: &Graph| graph.states.len() + graph.arrows.len() + graph.notes.len();
        self.words.len() + self.graph().map_or(0, drawn)
    }

    /// A measure of what keeping a copy costs, which is never nothing.
    pub fn weight(&self) -> usize {
        1 + self.parts()
    }
}

impl Body {
    /// Whether it stands for a regular language, and so compiles to an NFA.
    pub fn is_regular(&self) -> bool {
        matches!(self, Self::Automaton(_) | Self::Expression(_))
    }

    /// Fails at the first mistake that leaves the language undefined.
    pub fn compile(&self, budget: &Budget) -> Result<Machine> {
        match self {
            Self::Automaton(automaton) => automaton.compile(),
            Self::Expression(expression) => expression.compile(budget),
        }
    }

    /// The alphabet, if the person set it.
    pub fn declared_alphabet(&self) -> Option<&Alphabet> {
        match self {
            Self::Automaton(automaton) => automaton.alphabet.as_ref(),
            Self::Expression(expression) => expression.alphabet.as_ref(),
        }
    }

    pub fn declare_alphabet(&mut self, alphabet: Option<Alphabet>) {
        match self {
            Self::Automaton(automaton) => Arc::make_mut(automaton).alphabet = alphabet,
            Self::Expression(expression) => Arc::make_mut(expression).alphabet = alphabet,
        }
    }
}

impl From<Automaton> for Body {
    fn from(automaton: Automaton) -> Self {
        Self::Automaton(Arc::new(automaton))
    }
}

impl From<Expression> for Body {
    fn from(expression: Expression) -> Self {
        Self::Expression(Arc::new(expression))
    }
}

impl Expression {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    /// The error's span is in [`Self::text`].
    pub fn parse(&self) -> Result<Parsed> {
        regex::parse(&self.text, self.plus, self.alphabet.as_ref())
    }

    /// Like [`Self::parse`], with the place of a mistake in the message.
    pub fn parse_in_words(&self) -> Result<Parsed> {
        self.parse().map_err(|error| match error.span() {
            Some(span) if !span.is_empty() => {
                let column = self.text[..span.start].chars().count() + 1;
                error.within(format!("Character {column} of the expression"))
            }
            _ => error,
        })
    }

    /// Thompson's NFA.
    pub fn compile(&self, budget: &Budget) -> Result<Machine> {
        let Parsed { tree, alphabet, .. } = self.parse_in_words()?;
        Ok(Machine::numbered(thompson(&tree, &alphabet, budget, &mut Silent)?))
    }
}
