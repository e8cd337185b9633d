//! The document as a link, and as a frame for a course page.

use deltahat::base::counted;
use deltahat::formats::{Written, link};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::clipboard;
use crate::model::{Model, Sender, Transfer, title_of};
use crate::view::parts::Button;

pub fn view(model: &Model, link: &Written) -> Html {
    let code = link::embedding(&link.text, title_of(model.document()));
    let copy = Button::sending(&model.sender, "Copy code", Transfer::CopyText(code.clone()));
    html! {
        <div class="sections">
            <p>
                { "The link holds the whole document, so nothing is uploaded. Whoever opens it gets a copy of their own." }
            </p>
            { link_to_copy(&model.sender, link) }
            <h3>{ "On a course page" }</h3>
            { text_to_copy("Embed code", code, copy.class("outlined"), false) }
            <p class="muted">
                { "Paste this into the page’s HTML. Readers can run words, but change nothing, and nothing is stored in their browsers." }
            </p>
        </div>
    }
}

pub fn link_to_copy(sender: &Sender, Written { text, warnings }: &Written) -> Html {
    let copy = Button::sending(sender, "Copy link", Transfer::CopyText(text.clone()));
    html! {
        <>
            { text_to_copy("Share link", text.clone(), copy.class("primary"), true) }
            <p class="muted">
                { counted(text.len(), "character") }
                { ". Later changes need a new link." }
            </p>
            { for warnings.iter().map(|warning| html! { <p class="outcome different">{ warning }</p> }) }
        </>
    }
}

fn text_to_copy(label: &'static str, value: String, copy: Button, autofocus: bool) -> Html {
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <div class="button-row">
            <input readonly=true {autofocus} aria-label={label} {value} {onfocus} />
            if clipboard::exists() { { copy } }
        </div>
    }
}
