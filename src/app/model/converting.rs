//! Conversions, and the worked solution that is on show.

use std::rc::Rc;

use deltahat::base::Result;
use deltahat::document::{Document, Expression, Typed, TypedKind};
use deltahat::library::Key;
use deltahat::operations::{Argument, Job, Operation, Options, Parameter, Parcel, Study, Working};
use deltahat::regex::Plus;

use super::{Keeping, Model, Purpose, Tab, Tone, title_of};
use crate::shared::Shared;

#[derive(Clone)]
pub enum Converting {
    /// Shows the steps, or first asks for the argument if the operation takes one.
    Watch(&'static Operation),
    /// Shows the steps, with the argument as it stands.
    Work(&'static Operation),
    /// Opens the result without showing the steps.
    Apply(&'static Operation),
    /// Opens one row of the menu, and closes any other.
    Unfold(Option<&'static Operation>),
    /// The argument's field has taken the focus that was meant for it.
    Focused,
    TypeOperand(String),
    ReadPlusAs(Plus),
    TypeGrammar(String),
    ChooseOperand(Operand),
    TypeExponent(String),
    TypeMapping(String),
    TypeWord(String),
    HideDeadState(bool),
    /// Works the solution again, with these states removed first.
    Reorder(Vec<String>),
    OpenResult,
    Close,
}

/// Where the second language comes from.
#[derive(Clone, Default, PartialEq)]
pub enum Operand {
    #[default]
    Expression,
    Grammar,
    Document(Key),
}

/// What the person has chosen in the menu of conversions. Operations with the same parameter share
/// its argument, so that it is typed once.
#[derive(Default)]
pub struct Choices {
    pub hide_dead_state: bool,
    pub unfolded: Option<&'static Operation>,
    pub wants_focus: bool,
    pub expression: Expression,
    pub grammar: String,
    pub operand: Operand,
    pub exponent: String,
    pub mapping: String,
    pub word: String,
}

pub struct Worked {
    pub title: &'static str,
    pub working: Shared<Working>,
    /// `None` for the working behind an answer, which makes no document.
    pub conversion: Option<Conversion>,
    pub study: Option<&'static Study>,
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

    /// Why the operation cannot be done on the document as it stands.
    pub fn obstacle(&self, operation: &Operation) -> Option<String> {
        match &self.analysis.compiled.machine {
            Ok(machine) => (operation.obstacle)(machine).map(String::from),
            Err(_) => self.analysis.compiled.obstacle().map(ToString::to_string),
        }
    }

    /// The documents that can be the operation's second operand, the open one first.
    pub fn operands(&self, operation: &Operation) -> impl Iterator<Item = (&Key, &Document)> {
        let (open, check) = ((&self.key, &**self.document()), operation.check_operand);
        [open].into_iter().chain(self.others()).filter(move |(_, it)| check(&it.body).is_ok())
    }

    /// What was last chosen, unless that is a document that does not suit the operation.
    pub fn chosen_operand(&self, operation: &Operation) -> Operand {
        match &self.choices.operand {
            Operand::Document(chosen) if self.operands(operation).all(|(key, _)| key != chosen) => {
                Operand::default()
            }
            chosen => chosen.clone(),
        }
    }

    fn operand(&self, operation: &Operation) -> Option<Result<Document>> {
        let Choices { expression, grammar, .. } = &self.choices;
        match self.chosen_operand(operation) {
            Operand::Expression => is_filled(&expression.text)
                .then(|| expression.parse().map(|_| Document::new("", expression.clone()))),
            Operand::Grammar => is_filled(grammar).then(|| {
                let typed = Typed::new(TypedKind::Grammar, grammar, "");
                typed.grammar()?;
                let second = Document::new("", typed);
                (operation.check_operand)(&second.body).map(|()| second)
            }),
            Operand::Document(chosen) => {
                let found = self.operands(operation).find(|&(key, _)| *key == chosen);
                found.map(|(_, document)| Ok(document.clone()))
            }
        }
    }

    /// `None` if it takes none, and while its field is empty.
    pub fn argument(&self, operation: &Operation) -> Option<Result<Argument>> {
        let Choices { exponent, mapping, .. } = &self.choices;
        match operation.parameter? {
            Parameter::Operand => Some(self.operand(operation)?.map(Argument::Operand)),
            Parameter::Exponent => is_filled(exponent).then(|| Argument::exponent(exponent)),
            Parameter::Mapping => is_filled(mapping).then(|| Argument::mapping(mapping)),
            Parameter::Word => Some(Ok(Argument::Word(self.choices.word.clone()))),
        }
    }

    pub(super) fn allows_converting(&self, action: &Converting) -> bool {
        match action {
            Converting::Watch(operation) => {
                operation.is_offered_for(&self.document().body)
                    && self.obstacle(operation).is_none()
            }
            Converting::Work(operation) | Converting::Apply(operation) => {
                self.allows_converting(&Converting::Watch(operation))
                    && (operation.parameter.is_none()
                        || matches!(self.argument(operation), Some(Ok(_))))
            }
            Converting::Reorder(_) | Converting::OpenResult => self.conversion().is_some(),
            Converting::Close => self.worked.is_some(),
            _ => true,
        }
    }

    pub(super) fn convert(&mut self, action: Converting) {
        let shown = self.conversion().map(|conversion| conversion.operation);
        match action {
            Converting::Watch(operation) if operation.parameter.is_some() => {
                self.show_tab(Tab::Convert);
                self.unfold(Some(operation));
            }
            Converting::Watch(operation) | Converting::Work(operation) => {
                self.start_conversion(operation, true, Vec::new());
            }
            Converting::Apply(operation) => self.start_conversion(operation, false, Vec::new()),
            Converting::Unfold(operation) => self.unfold(operation),
            Converting::Focused => self.choices.wants_focus = false,
            Converting::TypeOperand(text) => self.choices.expression.text = text,
            Converting::ReadPlusAs(plus) => self.choices.expression.plus = Some(plus),
            Converting::TypeGrammar(text) => self.choices.grammar = text,
            Converting::ChooseOperand(operand) => self.choices.operand = operand,
            Converting::TypeExponent(text) => self.choices.exponent = text,
            Converting::TypeMapping(text) => self.choices.mapping = text,
            Converting::TypeWord(text) => self.choices.word = text,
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

    fn unfold(&mut self, operation: Option<&'static Operation>) {
        (self.choices.unfolded, self.choices.wants_focus) = (operation, operation.is_some());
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
                argument: self.argument(operation).and_then(Result::ok),
            },
        };
        self.start_task(Purpose::Convert { operation, picked: order }, job);
    }

    pub(super) fn show_worked(&mut self, worked: Worked) {
        // The same solution with another option keeps its place.
        let is_redone = |old: &Worked| old.title == worked.title && old.study.is_none();
        if !self.worked.as_ref().is_some_and(is_redone) {
            self.player = self.player.rewound();
        }
        self.editor.settle();
        // News of an earlier result would cover the new picture.
        self.notices.clear_news();
        (self.worked, self.run) = (Some(worked), None);
        self.seek(self.player.step);
    }

    pub(super) fn open_result(&mut self, result: Rc<Document>, remark: Option<String>) {
        let back = format!("Back to {}", title_of(self.document()));
        let offer = (back, Keeping::Open(self.key.clone()).into());
        self.notices.clear();
        self.add(result);
        let text = remark.unwrap_or_else(|| "The result is a new document.".into());
        self.notices.post(Tone::News, text, Some(offer));
    }
}

fn is_filled(text: &str) -> bool {
    !text.trim().is_empty()
}
