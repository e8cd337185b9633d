//! The picture of the NFA of an expression or a grammar. The worker lays it out while the person types.

use deltahat::base::{ErrorKind, limits};
use deltahat::diagram::Scene;
use deltahat::document::{Body, Document, Graph, Typed};
use deltahat::operations::{Answer, Job, Options, Parcel};

use super::{Lane, Model};
use crate::shared::Shared;

pub struct Preview {
    /// The document last sent to the worker.
    source: Body,
    /// The picture of `source`, once it has come.
    graph: Option<Graph>,
    /// The latest picture, which stays while the next is on its way.
    pub scene: Option<Shared<Scene>>,
}

impl Preview {
    pub fn graph_of(&self, body: &Body) -> Option<&Graph> {
        self.graph.as_ref().filter(|_| self.source == *body)
    }
}

impl Model {
    pub(super) fn renew_preview(&mut self) {
        let source = self.document().body.clone();
        let is_current = self.preview.as_ref().is_some_and(|preview| preview.source == source);
        let states = self.analysis.compiled.machine.as_ref().map(|machine| machine.names().len());
        let text = match &source {
            Body::Expression(expression) => Some(expression.text.as_str()),
            _ => source.typed().map(Typed::source),
        };
        match (text, states) {
            _ if is_current => {}
            // Half-typed text keeps the last picture.
            (Some(text), Err(error))
                if error.kind() != ErrorKind::Limit
                    && source.is_regular()
                    && !text.trim().is_empty() => {}
            (Some(_), Ok(states)) if states <= limits::DRAWN_STATES => {
                let job = Job::Convert {
                    source: Parcel::pack(&Document::new("", source.clone())),
                    target: "nfa".into(),
                    options: Options::default(),
                };
                let scene = self.preview.take().and_then(|preview| preview.scene);
                self.preview = Some(Preview { source, graph: None, scene });
                self.worker(Lane::Preview).start(job);
            }
            _ => {
                self.preview = None;
                self.worker(Lane::Preview).cancel();
            }
        }
    }

    pub(super) fn show_preview(&mut self, answer: Result<Answer, String>) {
        let Some(preview) = &mut self.preview else { return };
        let document = match answer {
            Ok(Answer::Converted { result, .. }) => result.unpack().ok(),
            _ => None,
        };
        preview.graph = document.and_then(|d| d.graph().cloned()).filter(Graph::is_drawable);
        match &preview.graph {
            Some(graph) => preview.scene = Some(Shared::new(Scene::new(graph))),
            None => self.preview = None,
        }
    }
}
