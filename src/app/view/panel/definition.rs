//! The machine as a tuple.

use yew::prelude::*;

use crate::model::{Compiled, Sender};
use crate::shared::Shared;
use crate::view::parts::{alphabet_field, typeset};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub compiled: Shared<Compiled>,
    pub sender: Sender,
}

#[component]
pub fn Definition(Props { compiled, sender }: &Props) -> Html {
    let Some(drawn) = compiled.body.drawn() else { return Html::default() };
    let lines = drawn.definition(&compiled.alphabet, compiled.profile.as_ref());
    html! {
        <section>
            <h2>{ "Formal definition" }</h2>
            <ul class="definition" aria-label="Formal definition">
                { for lines.iter().map(|line| html! { <li>{ typeset::prose(line) }</li> }) }
            </ul>
            if let Some(profile) = &compiled.profile {
                <p class="muted">
                    <b>{ &profile.class }{ ". " }</b>
                    { typeset::prose(&profile.why) }
                </p>
            }
            { alphabet_field(sender, drawn.alphabet) }
        </section>
    }
}
