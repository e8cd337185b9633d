//! The documents that take no words. Each has a stage and a first tab of its own.

mod circuit;
mod formula;
mod pcp;
mod proof;
mod term;

use deltahat::document::{Typed, TypedKind};
use yew::Html;

use crate::model::Model;

pub struct Subject {
    pub stage: fn(&Model, &Typed) -> Html,
    /// The name of the first tab.
    pub tab: &'static str,
    pub panel: fn(&Model, &Typed) -> Html,
}

pub fn of(model: &Model) -> Option<(Subject, &Typed)> {
    let typed = model.document().body.typed()?;
    let subject = match typed.kind() {
        TypedKind::Pcp => pcp::SUBJECT,
        TypedKind::Formula => formula::SUBJECT,
        TypedKind::Circuit => circuit::SUBJECT,
        TypedKind::Proof => proof::SUBJECT,
        TypedKind::Term => term::SUBJECT,
        TypedKind::Grammar | TypedKind::Lexer | TypedKind::Search => return None,
    };
    Some((subject, typed))
}
