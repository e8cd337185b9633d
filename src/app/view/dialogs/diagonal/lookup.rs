//! From a number to its word and its machine, and back.

use deltahat::operations::computability::{Entry, Found, Lookup};
use yew::prelude::*;

use super::Props;
use crate::model::Sender;
use crate::view::parts::{Button, use_answer, value_of};

#[component]
pub(super) fn Numbers(Props { sender }: &Props) -> Html {
    let lookup = use_state(|| Lookup::Number("100".into()));
    let asked = use_answer(Some((*lookup).clone()));
    let field = |label: &'static str, text: &str, asking: fn(String) -> Lookup| {
        let lookup = lookup.setter();
        let oninput = move |event: InputEvent| lookup.set(asking(value_of(&event)));
        html! {
            <label>
                <span class="muted">{ label }</span>
                <input autocomplete="off" spellcheck="false" value={text.to_owned()} {oninput} />
            </label>
        }
    };
    let (number, word) = match &*lookup {
        Lookup::Number(text) => (text.as_str(), ""),
        Lookup::Word(text) => ("", text.as_str()),
    };
    let reply = asked.latest.as_ref().map(|latest| match latest {
        Ok(it) => found(it, sender),
        Err(why) => html! { <p class="outcome different">{ why }</p> },
    });
    html! {
        <>
            <h3>{ "Numbers and codes" }</h3>
            <div class="either">
                { field("Number", number, Lookup::Number) }
                { field("or a word, or a code", word, Lookup::Word) }
            </div>
            <div class="found" role="status" aria-label="Found">{ reply }</div>
        </>
    }
}

fn found(Found { word, machine }: &Found, sender: &Sender) -> Html {
    let line = |noun: &str, Entry { number, bits }: &Entry| {
        let bits = if bits.is_empty() { "ε" } else { bits };
        html! { <p>{ format!("{noun} {number} is ") }<code>{ bits }</code></p> }
    };
    let machine = match machine {
        Ok(machine) => {
            let open = Button::new("Open the machine", super::open(machine, sender));
            html! { <>{ line("Machine", machine) }{ open.class("outlined") }</> }
        }
        Err(why) => html! { <p class="muted">{ format!("No machine. {why}") }</p> },
    };
    html! { <>{ line("Word", word) }{ machine }</> }
}
