//! Conversions, and the worked solution that is on show.

use std::rc::Rc;

use deltahat::document::Document;
use deltahat::operations::{Job, Operation, Options, Parcel, Working};

use super::{Keeping, Model, Purpose, Tone, title_of};
use crate::shared::Shared;

#[derive(Clone)]
pub enum Converting {
    Watch(&'static Operation),
    /// Opens the result without showing the steps.
    Apply(&'static Operation),
    HideDeadState(bool),
    /// Works the solution again, with these states removed first.
    Reorder(Vec<String>),
    OpenResult,
    Close,
}

/// What the person has chosen in the menu of conversions.
#[derive(Default)]
pub struct Choices {
    pub hide_dead_state: bool,
}

pub struct Worked {
    pub title: &'static str,
    pub working: Shared<Working>,
    /// `None` for the working behind an answer, which makes no document.
    pub conversion: Option<Conversion>,
}

pub struct Conversion {
    pub operation: &'static Operation,
    /// The part of the order that the person picked.
    pub picked: Vec<String>,
    pub result: Rc<Document>,
}

impl Model {
    pub fn conversion(&self) -> Option<&Conversion> {
        self.worked.as_ref()?.conversion.as_ref()
    }

    pub(super) fn allows_converting(&self, action: &Converting) -> bool {
        match action {
            Converting::Watch(operation) | Converting::Apply(operation) => {
                operation.is_offered_for(&self.document().body)
                    && self.analysis.compiled.obstacle().is_none()
            }
            Converting::HideDeadState(_) => true,
            Converting::Reorder(_) | Converting::OpenResult => self.conversion().is_some(),
            Converting::Close => self.worked.is_some(),
        }
    }

    pub(super) fn convert(&mut self, action: Converting) {
        let shown = self.conversion().map(|conversion| conversion.operation);
        match action {
            Converting::Watch(operation) => self.start_conversion(operation, true, Vec::new()),
            Converting::Apply(operation) => self.start_conversion(operation, false, Vec::new()),
            Converting::HideDeadState(hide) => {
                self.choices.hide_dead_state = hide;
                shown.into_iter().for_each(|shown| self.start_conversion(shown, true, Vec::new()));
            }
            Converting::Reorder(order) => {
                if let Some(operation) = shown {
                    self.start_conversion(operation, true, order);
                }
            }
            Converting::OpenResult => {
                if let Some(conversion) = self.worked.take().and_then(|worked| worked.conversion) {
                    self.open_result(conversion.result, None);
                }
            }
            Converting::Close => self.close_worked(),
        }
    }

    pub(super) fn close_worked(&mut self) {
        if self.worked.take().is_some() {
            self.player = self.player.rewound();
        }
    }

    fn start_conversion(&mut self, operation: &'static Operation, steps: bool, order: Vec<String>) {
        self.editor.settle();
        let job = Job::Convert {
            source: Parcel::pack(self.document()),
            target: operation.target.into(),
            options: Options {
                steps,
                hide_dead_state: self.choices.hide_dead_state,
                order: order.clone(),
            },
        };
        self.start_task(Purpose::Convert { operation, picked: order }, job);
    }

    pub(super) fn show_worked(&mut self, worked: Worked) {
        // The same solution with another option keeps its place.
        let is_redone = |old: &Worked| old.title == worked.title;
        if !self.worked.as_ref().is_some_and(is_redone) {
            self.player = self.player.rewound();
        }
        self.editor.settle();
        (self.worked, self.run) = (Some(worked), None);
        self.seek(self.player.step);
    }

    pub(super) fn open_result(&mut self, result: Rc<Document>, remark: Option<String>) {
        let back = format!("Back to {}", title_of(self.document()));
        let offer = (back, Keeping::Open(self.key.clone()).into());
        self.add(result);
        let text = remark.unwrap_or_else(|| "The result is a new document.".into());
        self.notices.post(Tone::News, text, Some(offer));
    }
}
