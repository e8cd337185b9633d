//! Several lines being typed, with marks in them and remarks under them.

use deltahat::base::{Caution, Error};
use yew::prelude::*;

use super::mirrored::{Mirrored, Span};
use super::signs::{self, Signs};
use super::{Icon, typeset};
use crate::model::{Editing, Sender};

const MOST_CAUTIONS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub placeholder: AttrValue,
    pub text: AttrValue,
    /// Without this it edits the source of the open document, and is first.
    #[prop_or_default]
    pub on_type: Option<Callback<String>>,
    pub sender: Sender,
    #[prop_or_default]
    pub spans: Vec<Span>,
    #[prop_or_default]
    pub mistake: Option<Error>,
    #[prop_or_default]
    pub cautions: Vec<Caution>,
    #[prop_or_default]
    pub signs: Signs,
    /// Whether it takes the focus when it is empty.
    #[prop_or_default]
    pub is_first: bool,
    #[prop_or_default]
    pub is_one_line: bool,
    /// Whether the text is part of the document, and so undone with it.
    #[prop_or(true)]
    pub is_saved: bool,
    /// How the text was read.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn SourceEditor(props: &Props) -> Html {
    let scroller = use_node_ref();
    let current = props.spans.iter().find(|span| span.class.contains("current"));
    use_effect_with((scroller.clone(), current.cloned()), |(scroller, _)| {
        typeset::reveal(scroller, ".current");
    });

    let is_first = props.is_first || props.on_type.is_none();
    let on_type = props.on_type.clone().unwrap_or_else(|| props.sender.with(Editing::Source));
    let is_blank = props.text.trim().is_empty();
    let mistake = props.mistake.as_ref().filter(|_| !is_blank);
    let doubts = props.cautions.iter().map(|caution| Span::new(caution.span.clone(), "caution"));
    let spans: Vec<Span> = (mistake.and_then(|error| error.span()).map(Span::mistake).into_iter())
        .chain(doubts)
        .chain(props.spans.iter().cloned())
        .collect();
    let caution = |text: &str| {
        html! { <li>{ Icon::Warning.view() }<span>{ typeset::cut(text, 300) }</span></li> }
    };
    let more = props.cautions.len().saturating_sub(MOST_CAUTIONS);
    html! {
        <div class="expression-field source with-signs">
            <h2>{ &props.label }</h2>
            <div class="scroller" ref={scroller}>
                <Mirrored
                    label={&props.label}
                    placeholder={&props.placeholder}
                    text={&props.text}
                    {spans}
                    on_type={&on_type}
                    sender={props.sender.clone()}
                    is_saved={props.is_saved}
                    is_invalid={mistake.is_some()}
                    is_one_line={props.is_one_line}
                    takes_focus={is_first && props.text.is_empty()}
                />
            </div>
            <div class="under-field">
                <div class="reading" aria-live="polite">
                    if let Some(mistake) = mistake {
                        <span class="mistake">{ mistake.to_string() }</span>
                    } else {
                        { props.children.clone() }
                    }
                </div>
                { signs::row(props.signs) }
            </div>
            if !props.cautions.is_empty() {
                <ul class="problems" aria-label="Cautions">
                    { for props.cautions.iter().take(MOST_CAUTIONS).map(|c| caution(&c.message)) }
                    if more > 0 { <li>{ format!("And {more} more.") }</li> }
                </ul>
            }
        </div>
    }
}
