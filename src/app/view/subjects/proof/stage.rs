//! A proof is edited in its boxes, or as text to paste one in.

use deltahat::base::{Error, Prose, Result};
use yew::prelude::*;

use super::SIGNS;
use super::editor::Editor;
use crate::model::{Editing, Sender};
use crate::view::parts::{Button, SourceEditor, typeset};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: AttrValue,
    pub description: Result<Prose>,
    /// The limit that the proof is past. It can then be mended only as text.
    pub refusal: Option<Error>,
    pub sender: Sender,
}

#[component]
pub fn Stage(Props { source, description, refusal, sender }: &Props) -> Html {
    let wants_text = use_state_eq(|| false);
    let is_text = *wants_text || refusal.is_some();
    let flip = Callback::from(move |_| wants_text.set(!is_text));
    let switch = Button::new("As text", flip).pressed(is_text).enabled(refusal.is_none());
    if !is_text {
        return html! { <Editor {source} sender={sender.clone()}>{ switch }</Editor> };
    }
    html! {
        <section class="typed proof-text">
            <div class="proof-tools">{ switch }</div>
            <SourceEditor
                label="Proof"
                placeholder="p, p -> q |- q"
                text={source}
                on_type={sender.with(Editing::Source)}
                sender={sender.clone()}
                mistake={refusal.clone().or(description.clone().err())}
                signs={SIGNS}
            >
                if let Ok(description) = description { <p>{ typeset::prose(description) }</p> }
            </SourceEditor>
        </section>
    }
}
