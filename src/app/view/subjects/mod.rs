//! The documents that take no words. Each has a stage and a first tab of its own.

mod circuit;
mod formula;
mod pcp;
mod proof;
mod term;

use deltahat::base::{Prose, Result};
use deltahat::document::{Typed, TypedKind};
use yew::prelude::*;

use crate::model::{Model, Sender};
use crate::shared::Shared;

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

#[derive(PartialEq, Properties)]
pub struct StageProps {
    source: AttrValue,
    description: Result<Prose>,
    sender: Sender,
}

/// A [`Subject::stage`] that is one component, made anew for each document.
fn staged<Stage: BaseComponent<Properties = StageProps>>(model: &Model, typed: &Typed) -> Html {
    html! {
        <>
            <Stage
                key={&*model.key}
                source={typed.source().to_owned()}
                description={typed.description().clone()}
                sender={model.sender.clone()}
            />
        </>
    }
}

/// The last text that could be read, and what it was read as. Half-typed text keeps its picture.
#[hook]
fn use_last_read<T, F>(source: &AttrValue, read: F) -> Option<(AttrValue, Shared<T>)>
where
    T: 'static,
    F: FnOnce(&str) -> Option<T>,
{
    let now = use_memo(source.clone(), |text| Some((text.clone(), Shared::new(read(text)?))));
    let latest = use_mut_ref(|| None);
    if now.is_some() || source.trim().is_empty() {
        latest.replace(Option::clone(&now));
    }
    latest.borrow().clone()
}
