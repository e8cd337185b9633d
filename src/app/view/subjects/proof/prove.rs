//! Whether the sequent is valid, and a proof of it on request.

use std::rc::Rc;

use deltahat::document::{Document, Typed, TypedKind};
use deltahat::logic::Values;
use deltahat::logic::deduction::Draft;
use deltahat::logic::deduction::prover::{Method, Rules};
use deltahat::operations::deduction::{Prove, Refute};
use yew::prelude::*;

use crate::model::{Editing, Keeping, Sender};
use crate::view::parts::{Button, use_answer, use_request};
use crate::view::subjects::formula::verdicts::{steady, values, verdict};

const SUFFIX: &str = " (proved)";

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub source: AttrValue,
    pub is_readable: bool,
    pub title: AttrValue,
    pub sender: Sender,
}

#[component]
pub fn Prover(props: &Props) -> Html {
    let sequent = props.source.trim_start().lines().next().filter(|_| props.is_readable);
    let refuted = use_answer(sequent.map(|sequent| Refute(sequent.into())));
    let is_basic = use_state_eq(|| false);
    let rules = if *is_basic { Rules::Basic } else { Rules::All };
    let asking = props.clone();
    let proving = use_request(
        sequent.map(|sequent| Prove { sequent: sequent.into(), rules }),
        move |(proof, _)| deliver(proof, &asking),
    );
    if sequent.is_none() {
        return html! { <p class="muted">{ "The verdict waits for a sequent that can be read." }</p> };
    }

    let is_refuted = matches!(&refuted.current, Some(Ok(values)) if values.is_some());
    let shown = proving.asked.latest.iter().flatten().find(|reply| reply.0 == *props.source);
    let checked = *is_basic;
    html! {
        <section>
            { steady(&refuted, "Verdict", validity) }
            <div class="button-row prove">
                { Button::new("Prove it", proving.send.clone()).class("primary").enabled(!is_refuted) }
                <label class="switch">
                    <input type="checkbox" {checked} onchange={move |_| is_basic.set(!checked)} />
                    { "Basic rules only" }
                </label>
            </div>
            { proving.asked.waiting("Looking for a proof…") }
            if let Some(Err(why)) = &proving.outcome { <p class="outcome">{ why }</p> }
            if let Some(reply) = shown {
                <p class="muted">
                    { method(reply.1) }
                    if props.title.ends_with(SUFFIX) {
                        { " Your own lines are still in the library." }
                    }
                </p>
            }
        </section>
    }
}

/// A proof never takes the place of lines that the person wrote.
fn deliver(proof: &str, Props { source, title, sender, .. }: &Props) {
    if proof == source.as_str() {
        return;
    }
    if Draft::read(source).is_ok_and(|draft| !draft.has_work()) {
        let edits = [Editing::EndBurst, Editing::Source(proof.into()), Editing::EndBurst];
        edits.into_iter().for_each(|edit| sender.send(edit));
    } else {
        let title = if title.is_empty() { "Untitled" } else { title.trim_end_matches(SUFFIX) };
        let document =
            Document::new(format!("{title}{SUFFIX}"), Typed::new(TypedKind::Proof, proof, ""));
        sender.send(Keeping::OpenExample(Rc::new(document)));
    }
}

fn method(method: Method) -> &'static str {
    match method {
        Method::GoalDirected => "This proof was found by working back from the conclusion.",
        Method::TruthTable => "No short proof was found. This one follows the truth table.",
    }
}

fn validity(counter_model: &Option<Values>) -> Html {
    match counter_model {
        None => verdict(true, "Valid.", "The sequent has a proof.", Html::default()),
        Some(counter_model) => verdict(
            false,
            "Not valid.",
            "It has no proof. This counter-model makes every premise true and the conclusion false:",
            values(counter_model),
        ),
    }
}
