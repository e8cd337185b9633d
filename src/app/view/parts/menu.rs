//! A row of a menu, which unfolds to its details.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::Icon;
use crate::browser::scroll;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    #[prop_or_default]
    pub aside: Html,
    pub is_open: bool,
    #[prop_or_default]
    pub is_unavailable: bool,
    pub on_toggle: Callback<MouseEvent>,
    /// With this, the row's field takes the focus and says so. It must do that only when the row
    /// was asked for, or else coming back to the tab would swallow the keyboard's shortcuts.
    pub on_focused: Option<Callback<()>>,
    pub children: Html,
}

#[component]
pub fn MenuRow(props: &Props) -> Html {
    let &Props { title, is_open, is_unavailable, .. } = props;
    let (node, on_focused) = (use_node_ref(), props.on_focused.clone());
    use_effect_with((node.clone(), is_open, on_focused.is_some()), |(node, ..)| {
        let Some(details) = node.cast::<Element>() else { return };
        scroll::into_view(&details);
        if let Some(on_focused) = on_focused {
            let find = |selector| details.query_selector(selector).ok()?;
            let field = [".argument :is(input, textarea)", "select"].into_iter().find_map(find);
            field.map(|field| field.unchecked_into::<HtmlElement>().focus());
            on_focused.emit(());
        }
    });
    html! {
        <li
            aria-label={title}
            class={classes!(is_open.then_some("open"), is_unavailable.then_some("unavailable"))}
        >
            <h3>
                <button
                    type="button"
                    aria-expanded={is_open.to_string()}
                    onclick={&props.on_toggle}
                >
                    { Icon::Forward.view() }
                    <span class="name">{ title }</span>
                    { props.aside.clone() }
                </button>
            </h3>
            if is_open { <div class="details" ref={node}>{ props.children.clone() }</div> }
        </li>
    }
}
