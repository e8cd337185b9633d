//! The fields of one question. Whatever can be typed can also be clicked.

use std::cell::RefCell;

use deltahat::operations::practice::{Field, Manner};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::view::parts::{signs, typeset, value_of};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fields: Vec<Field>,
    pub on_submit: Callback<Vec<String>>,
    /// The buttons that stand beside Check.
    pub children: Html,
}

#[component]
pub fn Form(Props { fields, on_submit, children }: &Props) -> Html {
    let (form, redraw) = (use_node_ref(), use_force_update());
    // Not a state, which a handler would see as it was at the last drawing, some keys ago.
    let entry = use_memo(fields.clone(), |fields| {
        RefCell::new(Vec::from_iter(fields.iter().map(|field| field.draft.clone())))
    });
    use_effect_with(form.clone(), |form| {
        let field = first_input(form).map(JsCast::unchecked_into::<HtmlElement>);
        field.or_else(|| form.cast()).map(|element| element.focus());
    });
    let set = {
        let entry = entry.clone();
        Callback::from(move |(index, text): (usize, String)| {
            entry.borrow_mut()[index] = text;
            redraw.force_update();
        })
    };
    let is_alone = fields.len() == 1;
    let view = |(index, field): (usize, &Field)| {
        let (text, set) = (entry.borrow()[index].clone(), set.reform(move |text| (index, text)));
        // A lone choice is the whole answer, so its click needs no Check.
        let is_instant = is_alone && field.manner != Manner::Several;
        let pick = if is_instant { on_submit.reform(|text| vec![text]) } else { set.clone() };
        html! {
            <div class="entry" role="group" aria-label={format!("Choices for {}", field.label)}>
                <span class="muted">{ field.label }</span>
                if field.manner != Manner::One { { input(field, &text, &set) } }
                if !field.options.is_empty() { { options(field, &text, &pick) } }
            </div>
        }
    };
    let onsubmit = {
        let entry = entry.clone();
        on_submit.reform(move |event: SubmitEvent| {
            event.prevent_default();
            entry.borrow().clone()
        })
    };
    html! {
        <form ref={form.clone()} tabindex="-1" {onsubmit}>
            <>{ for fields.iter().enumerate().map(view) }</>
            <div class="button-row">
                if !is_alone || fields[0].manner != Manner::One {
                    <button type="submit" class="primary">{ "Check" }</button>
                }
                { children.clone() }
            </div>
        </form>
    }
}

fn first_input(form: &NodeRef) -> Option<HtmlInputElement> {
    Some(form.cast::<Element>()?.query_selector("input").ok()??.unchecked_into())
}

fn input(field: &Field, text: &str, set: &Callback<String>) -> Html {
    html! {
        <div class="typing with-signs">
            <input
                value={text.to_owned()}
                aria-label={field.label}
                placeholder={field.placeholder}
                autofocus=true
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                oninput={set.reform(|event: InputEvent| value_of(&event))}
            />
            { signs::row(field.signs) }
        </div>
    }
}

fn options(field: &Field, text: &str, pick: &Callback<String>) -> Html {
    let picked = field.picked(text);
    let option = |(index, name): (usize, &String)| {
        let next = field.clicked(text, index);
        let is_word =
            name.len() > 3 && name.chars().all(|c| c.is_ascii_lowercase() || " ,".contains(c));
        html! {
            <button
                type="button"
                class="outlined"
                aria-label={name.clone()}
                aria-pressed={picked.contains(&index).to_string()}
                onclick={pick.reform(move |_| next.clone())}
            >
                if let Some(caption) = field.captions.get(index) {
                    <span>{ typeset::prose(caption) }</span>
                } else if is_word {
                    { name }
                } else {
                    { typeset::name(&typeset::cut(name, 60)) }
                }
            </button>
        }
    };
    // The focus stays in the field, so that Enter still checks.
    html! {
        <div class="button-row" onmousedown={signs::keep_focus}>
            { for field.options.iter().enumerate().map(option) }
        </div>
    }
}
