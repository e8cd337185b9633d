//! The document as a file, or as a link.

use deltahat::base::counted;
use deltahat::formats::{Format, Written};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::clipboard;
use crate::commands::file_formats;
use crate::model::{Delivery, Model, Sender, Transfer};
use crate::view::parts::{Button, button};

pub fn files(model: &Model) -> Html {
    let item = |format: Format| {
        html! {
            <li aria-label={format.title()}>
                <div>
                    <h3>
                        { format.title() }
                        <span class="muted">{ " ." }{ format.extension() }</span>
                    </h3>
                    <p class="muted">{ purpose(format) }</p>
                </div>
                if clipboard::exists() {
                    { button(model, "Copy", Transfer::Export(format, Delivery::Clipboard)) }
                }
                { button(model, "Download", Transfer::Export(format, Delivery::Download)).class("outlined") }
            </li>
        }
    };
    let suited = file_formats().filter(|format| format.suits(&model.document().body));
    html! { <ul class="formats">{ for suited.map(item) }</ul> }
}

fn purpose(format: Format) -> &'static str {
    match format {
        Format::Text => "The whole document, to read, edit and open again.",
        Format::Json | Format::Link => "The whole document, for programs.",
        Format::Jff => "For courses that collect JFLAP files. It has no title or test words.",
        Format::Dot => "For Graphviz to lay out.",
        Format::Svg => "A picture for slides and web pages.",
        Format::Tikz => "A picture for homework and papers.",
        Format::Dimacs => "The clauses, for a SAT solver.",
    }
}

pub fn link(model: &Model, link: &Written) -> Html {
    html! {
        <div class="sections">
            <p>
                { "The link holds the whole document, so nothing is uploaded. Whoever opens it gets a copy of their own." }
            </p>
            { link_to_copy(&model.sender, link) }
        </div>
    }
}

pub fn link_to_copy(sender: &Sender, Written { text, warnings }: &Written) -> Html {
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <>
            <div class="button-row">
                <input
                    readonly=true
                    autofocus=true
                    aria-label="Share link"
                    value={text.clone()}
                    {onfocus}
                />
                if clipboard::exists() {
                    { Button::sending(sender, "Copy link", Transfer::CopyText(text.clone())).class("primary") }
                }
            </div>
            <p class="muted">
                { counted(text.len(), "character") }
                { ". Later changes need a new link." }
            </p>
            { for warnings.iter().map(|warning| html! { <p class="outcome different">{ warning }</p> }) }
        </>
    }
}
