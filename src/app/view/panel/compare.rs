//! Whether the document has the same language, or the same outputs, as another.

use deltahat::base::{Verdict, grouped};
use deltahat::document::{Document, Ran};
use deltahat::finite::equivalence::Difference;
use deltahat::library::Key;
use deltahat::operations::bounded::{Compared, GREATEST_LENGTH};
use deltahat::operations::machines;
use yew::prelude::*;

use super::length::LengthField;
use crate::model::{Comparing, Model, Playing, Rival, title_of};
use crate::view::parts::{ExpressionField, Owner, button, typeset, value_of};

pub fn view(model: &Model) -> Html {
    let comparison = &model.comparison;
    let body = &model.document().body;
    let outcome = comparison.outcome.as_ref().map(|outcome| match outcome {
        Ok(Compared { difference: Some(difference), .. }) if body.is_transducer() => {
            ("different", different_outputs(model, &difference.word).unwrap_or_default())
        }
        Ok(Compared { difference: Some(difference), .. }) => {
            ("different", different(model, difference))
        }
        Ok(Compared { length: Some(length), undecided, .. }) => {
            let claim = format!("No difference up to length {}.", grouped(*length));
            let class = if *undecided == 0 { "same" } else { "different" };
            (class, html! { <><b>{ claim }</b>{ " A longer word may still tell them apart." }</> })
        }
        Ok(_) if body.is_transducer() => {
            ("same", html! { <><b>{ "The same outputs." }</b>{ " No word tells them apart." }</> })
        }
        Ok(_) => {
            ("same", html! { <><b>{ "The same language." }</b>{ " No word tells them apart." }</> })
        }
        Err(reason) => ("different", html! { <><b>{ "Undecided. " }</b>{ reason }</> }),
    });
    let caveats = comparison.outcome.iter().flatten().flat_map(Compared::caveats);
    let (typed, is_first_output_aside) = match model.rival() {
        Rival::Expression(typed) => (Some(typed).filter(|_| !body.is_transducer()), false),
        Rival::Document(rival) => (None, machines::sets_first_output_aside(body, &rival.body)),
    };
    html! {
        <section>
            if body.is_transducer() {
                <h2>{ "Compare with another Mealy or Moore machine" }</h2>
                if model.rivals().next().is_none() {
                    <p class="muted">{ "Your library has no other yet." }</p>
                }
            } else {
                <h2>{ "Compare with an expression or another document" }</h2>
            }
            { chooser(model) }
            if let Some(typed) = typed {
                <ExpressionField
                    owner={Owner::Comparison}
                    expression={typed.clone()}
                    sender={model.sender.clone()}
                />
            }
            if model.is_comparison_bounded() {
                <LengthField
                    label="Try words up to length"
                    length={comparison.length()}
                    most={GREATEST_LENGTH}
                    on_change={model.sender.with(Comparing::UpToLength)}
                />
            }
            <div
                role="status"
                aria-label="Comparison"
                aria-busy={comparison.is_pending.to_string()}
            >
                if let Some((class, text)) = outcome {
                    <p class={classes!("outcome", class)}>
                        { text }
                        { for caveats.map(|caveat| format!(" {caveat}")) }
                    </p>
                } else if comparison.is_pending {
                    <p class="muted">{ "Comparing…" }</p>
                }
            </div>
            if is_first_output_aside { <p class="muted">{ machines::FIRST_OUTPUT_ASIDE }</p> }
        </section>
    }
}

fn chooser(model: &Model) -> Option<Html> {
    model.rivals().next()?;
    let none =
        if model.document().body.is_transducer() { "Choose a machine" } else { "An expression" };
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
            <option value="" selected={chosen.is_none()}>{ none }</option>
            <optgroup label="Documents">{ for model.rivals().map(option) }</optgroup>
        </select>
    })
}

fn different_outputs(model: &Model, word: &str) -> Option<Html> {
    let Rival::Document(rival) = model.rival() else { return None };
    let [ours, theirs] = model.contrast(word)?.each_ref().map(|Ran { verdict, output, .. }| {
        let verb = if *verdict == Verdict::Reject { " is stuck after giving " } else { " gives " };
        html! { <>{ verb }{ typeset::word(output.as_deref().unwrap_or_default()) }</> }
    });
    Some(html! {
        <>
            <b>{ "Not the same outputs." }</b>
            { " On " }
            { typeset::word(word) }
            { ", this machine" }
            { ours }
            { format!(", and “{}”", title_of(rival)) }
            { theirs }
            { ". " }
            { button(model, "Show the run", Playing::Word(word.into())).class("link") }
        </>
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
