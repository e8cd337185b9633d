//! Whether the document has the same language as an expression or another document.

use deltahat::document::Document;
use deltahat::finite::equivalence::Difference;
use deltahat::library::Key;
use yew::prelude::*;

use crate::model::{Comparing, Model, Playing, Rival, title_of};
use crate::view::parts::{ExpressionField, Owner, button, typeset, value_of};

pub fn view(model: &Model) -> Html {
    let comparison = &model.comparison;
    let outcome = comparison.outcome.as_ref().map(|outcome| match outcome {
        Ok(None) => {
            ("same", html! { <><b>{ "The same language." }</b>{ " No word tells them apart." }</> })
        }
        Ok(Some(difference)) => ("different", different(model, difference)),
        Err(reason) => ("different", html! { <><b>{ "Undecided. " }</b>{ reason }</> }),
    });
    html! {
        <section>
            <h2>{ "Compare with an expression or another document" }</h2>
            { chooser(model) }
            if let Rival::Expression(typed) = model.rival() {
                <ExpressionField
                    owner={Owner::Comparison}
                    expression={typed.clone()}
                    sender={model.sender.clone()}
                />
            }
            <div
                role="status"
                aria-label="Comparison"
                aria-busy={comparison.is_pending.to_string()}
            >
                if let Some((class, text)) = outcome {
                    <p class={classes!("outcome", class)}>{ text }</p>
                } else if comparison.is_pending {
                    <p class="muted">{ "Comparing…" }</p>
                }
            </div>
        </section>
    }
}

fn chooser(model: &Model) -> Option<Html> {
    model.others().next()?;
    let chosen = model.comparison.chosen.as_ref();
    let option = |(key, document): (&Key, &Document)| {
        html! {
            <option key={&**key} value={key.clone()} selected={chosen == Some(key)}>
                { title_of(document) }
            </option>
        }
    };
    let choose = |event: Event| {
        Comparing::Choose(Some(value_of(&event)).filter(|key| !key.is_empty()).map(Key::from))
    };
    Some(html! {
        <select aria-label="Compare with" onchange={model.sender.with(choose)}>
            <option value="" selected={chosen.is_none()}>{ "An expression" }</option>
            <optgroup label="Documents">{ for model.others().map(option) }</optgroup>
        </select>
    })
}

fn different(model: &Model, Difference { word, in_left }: &Difference) -> Html {
    let this = if model.document().graph().is_some() { "machine" } else { "document" };
    let (other, takes, refuses) = match model.rival() {
        Rival::Expression(_) => ("The expression".into(), "matches", "does not match"),
        Rival::Document(document) => (format!("“{}”", title_of(document)), "accepts", "rejects"),
    };
    let (theirs, ours) = if *in_left { (refuses, "accepts") } else { (takes, "rejects") };
    html! {
        <>
            <b>{ "Not the same language." }</b>
            { format!(" {other} {theirs} ") }
            { typeset::word(word) }
            { format!(", and this {this} {ours} it. ") }
            { button(model, "Show the run", Playing::Word(word.clone())).class("link") }
        </>
    }
}
