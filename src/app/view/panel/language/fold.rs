//! A section that opens, and scrolls into view as it fills.

use web_sys::Element;
use yew::prelude::*;

use crate::browser::scroll;
use crate::view::parts::Icon;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    /// `None` while it is closed.
    pub content: Option<Html>,
    /// How many replies are on show. Each new one makes the section taller.
    pub replies: usize,
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn Fold(Props { title, content, replies, onclick }: &Props) -> Html {
    let node = use_node_ref();
    // Only a section that the person opened may move the page.
    let was_closed = use_mut_ref(|| false);
    use_effect_with((node.clone(), content.is_some(), *replies), move |&(ref node, is_open, _)| {
        *was_closed.borrow_mut() |= !is_open;
        if let Some(section) = node.cast::<Element>().filter(|_| is_open && *was_closed.borrow()) {
            scroll::into_view(&section);
        }
    });
    html! {
        <section ref={node} class="fold" aria-label={*title}>
            <h2>
                <button type="button" aria-expanded={content.is_some().to_string()} {onclick}>
                    { *title }
                    { Icon::Forward.view() }
                </button>
            </h2>
            if let Some(content) = content { <div class="unfolded">{ content.clone() }</div> }
        </section>
    }
}
