//! What a person saved: names, positions, notes, test words, and mistakes too.
//!
//! A document compiles to a [`Runnable`], and a regular one also to a dense [`Machine`] for the
//! algorithms on languages.

mod any_kind;
mod automaton;
mod batch;
mod body;
mod builder;
mod device;
mod drawn;
mod edit;
mod expression;
mod grammar;
mod graph;
mod history;
mod listing;
mod literal;
mod machine;
mod machine_kind;
pub mod moves;
mod notation;
mod problems;
mod profile;
pub mod pushdown;
mod remarks;
mod runnable;
mod search;
mod settings;
mod slip;
mod subroutine;
mod table;
mod test_word;
pub mod turing;
mod typed;
mod typed_kind;

use std::sync::Arc;

pub use any_kind::Kind;
pub use automaton::Automaton;
pub use batch::{Batch, Metered, StandIn};
pub use body::Body;
pub use builder::GraphBuilder;
pub use device::{Device, Named};
pub use drawn::{Drawn, DrawnMut};
pub use expression::Expression;
pub use grammar::GrammarRunner;
pub use graph::{Arrow, Curve, Graph, Id, Note, Position, State};
pub use history::History;
pub use listing::Listed;
pub use machine::{Class, Machine};
pub use machine_kind::{Effect, MachineKind, Traits, Yields};
pub use notation::{Rule, parse_text, print_text};
pub use problems::{Fix, Problem};
pub use profile::Profile;
pub use runnable::{Ran, Runnable};
pub use settings::{Domain, Setting, Settings};
pub(crate) use slip::Slip;
pub use subroutine::Subroutine;
pub use table::{Column, Table};
pub use test_word::TestWord;
pub use typed::Typed;
pub use typed_kind::{Takes, TypedKind, TypedTraits};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Document {
    /// One line. May be empty.
    pub title: String,
    pub body: Body,
    pub words: Vec<TestWord>,
}

impl Document {
    pub fn new(title: impl Into<String>, body: impl Into<Body>) -> Self {
        Self { title: title.into(), body: body.into(), words: Vec::new() }
    }

    pub fn automaton(&self) -> Option<&Automaton> {
        match &self.body {
            Body::Automaton(automaton) => Some(automaton),
            _ => None,
        }
    }

    pub fn expression(&self) -> Option<&Expression> {
        match &self.body {
            Body::Expression(expression) => Some(expression),
            _ => None,
        }
    }

    pub fn expression_mut(&mut self) -> Option<&mut Expression> {
        match &mut self.body {
            Body::Expression(expression) => Some(Arc::make_mut(expression)),
            _ => None,
        }
    }

    pub fn graph(&self) -> Option<&Graph> {
        self.body.drawn().map(|drawn| drawn.graph)
    }

    /// Its own graph, and those of its subroutines.
    pub fn graphs(&self) -> impl Iterator<Item = &Graph> {
        self.body.drawn().into_iter().flat_map(Drawn::parts).map(|(_, part)| part.graph)
    }

    pub fn graph_mut(&mut self) -> Option<&mut Graph> {
        self.body.drawn_mut().map(|drawn| drawn.graph)
    }

    /// A new state is left for the layout to place.
    pub fn mend(&mut self, fix: &Fix) {
        self.mend_in(None, fix);
    }

    /// Mends the machine itself, or the subroutine of that name.
    pub fn mend_in(&mut self, subroutine: Option<&str>, fix: &Fix) {
        match (&mut self.body, fix) {
            (Body::Automaton(automaton), _) => Arc::make_mut(automaton).apply(fix),
            (Body::Device(device), Fix::Set { setting, value, .. }) => {
                Arc::make_mut(device).settings.set(setting, value).ok();
            }
            (Body::Expression(expression), Fix::Retype(text)) => {
                Arc::make_mut(expression).text.clone_from(text);
            }
            (Body::Typed(typed), Fix::Retype(source)) => {
                *typed = Typed::new(typed.kind(), source, typed.sample()).into();
            }
            (body, _) => body.part_mut(subroutine).iter_mut().for_each(|drawn| drawn.apply(fix)),
        }
    }

    /// The number of states, arrows, notes and test words.
    pub fn parts(&self) -> usize {
        let drawn = |graph: &Graph| graph.states.len() + graph.arrows.len() + graph.notes.len();
        self.words.len() + self.graphs().map(drawn).sum::<usize>()
    }

    /// A measure of what keeping a copy costs, which is never nothing.
    pub fn weight(&self) -> usize {
        let bytes =
            self.body.typed().map_or(0, |typed| typed.source().len() + typed.sample().len());
        1 + self.parts() + bytes
    }
}
