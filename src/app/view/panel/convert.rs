//! The conversions that suit the document.

use deltahat::operations::{self, Operation};
use yew::prelude::*;

use crate::model::{Converting, Model};
use crate::view::parts::button;

pub fn view(model: &Model) -> Html {
    let card = |operation: &'static Operation| {
        html! {
            <li class="card" aria-label={operation.title}>
                <h3>{ operation.title }</h3>
                <p>{ operation.summary }</p>
                <div class="button-row">
                    { button(model, "Show the steps", Converting::Watch(operation)).class("tinted") }
                    { button(model, "Result only", Converting::Apply(operation)) }
                </div>
            </li>
        }
    };
    let suited =
        operations::all().filter(|operation| operation.is_offered_for(&model.document().body));
    html! {
        <section>
            if let Some(error) = model.analysis.compiled.obstacle() {
                <p class="outcome different">
                    { "Nothing can be converted yet. " }
                    { error.to_string() }
                </p>
            }
            <ul
                class="cards"
            >
                { for suited.map(card) }
            </ul>
            if model.document().body.is_regular() { { dead_state_switch(model) } }
        </section>
    }
}

pub fn dead_state_switch(model: &Model) -> Html {
    let onchange = model.sender.on(Converting::HideDeadState(!model.choices.hide_dead_state));
    html! {
        <label class="switch">
            <input type="checkbox" checked={!model.choices.hide_dead_state} {onchange} />
            { "Show the dead state" }
        </label>
    }
}
