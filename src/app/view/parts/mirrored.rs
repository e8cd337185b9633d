//! A text area with marks under its text. A mirror has the same text in the same place: it sets
//! the height, and bears the marks.

use std::ops::Range;

use deltahat::base::OrderBy;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::value_of;
use crate::model::{Editing, Sender};

/// More would slow the typing down.
pub const MOST_MARKS: usize = 10_000;

#[derive(Clone, PartialEq)]
pub struct Span {
    pub bytes: Range<usize>,
    /// With none, the span is a mistake.
    pub class: Classes,
}

impl Span {
    pub fn new(bytes: Range<usize>, class: impl Into<Classes>) -> Self {
        Self { bytes, class: class.into() }
    }

    pub fn mistake(bytes: Range<usize>) -> Self {
        Self::new(bytes, Classes::new())
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub placeholder: AttrValue,
    pub text: AttrValue,
    /// Of two that overlap, the one that starts first is shown, or else the one listed first.
    pub spans: Vec<Span>,
    pub on_type: Callback<String>,
    pub sender: Sender,
    /// Whether the text is part of the document, and so undone with it.
    #[prop_or(true)]
    pub is_saved: bool,
    #[prop_or_default]
    pub is_invalid: bool,
    #[prop_or_default]
    pub is_one_line: bool,
    #[prop_or_default]
    pub takes_focus: bool,
}

#[component]
pub fn Mirrored(props: &Props) -> Html {
    let area = use_node_ref();
    use_effect_with((props.takes_focus, area.clone()), |(takes_focus, area)| {
        area.cast::<HtmlTextAreaElement>().filter(|_| *takes_focus).map(|area| area.focus());
    });
    let is_one_line = props.is_one_line;
    let onkeydown = move |event: KeyboardEvent| {
        if is_one_line && event.key() == "Enter" {
            event.prevent_default();
        }
    };
    html! {
        <div class="mirrored">
            <div class="mirror" aria-hidden="true">
                { marked(&props.text, props.spans.clone()) }
                { "\u{200b}" }
            </div>
            <textarea
                ref={area}
                rows="1"
                value={&props.text}
                aria-label={&props.label}
                aria-invalid={props.is_invalid.to_string()}
                data-saved={props.is_saved.then_some("")}
                placeholder={&props.placeholder}
                autocorrect="off"
                autocapitalize="off"
                spellcheck="false"
                oninput={props.on_type.reform(|event: InputEvent| value_of(&event))}
                {onkeydown}
                onblur={props.sender.on(Editing::EndBurst)}
            />
        </div>
    }
}

fn marked(text: &str, mut spans: Vec<Span>) -> Html {
    spans.truncate(MOST_MARKS);
    spans.order_by_key(|span| span.bytes.start);
    let (mut done, mut parts) = (0, Vec::new());
    for Span { bytes, class } in spans {
        if let Some((before, inside)) = text.get(done..bytes.start).zip(text.get(bytes.clone())) {
            parts.extend([before.into(), html! { <mark {class}>{ inside }</mark> }]);
            done = bytes.end;
        }
    }
    parts.into_iter().chain([text[done..].into()]).collect()
}
