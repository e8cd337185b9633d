//! Whether the sequent is valid, and a proof of it on request.

use std::rc::Rc;

use deltahat::document::{Document, Typed, TypedKind};
use deltahat::logic::Values;
use deltahat::logic::deduction::Draft;
use deltahat::logic::deduction::prover::{Method, Rules};
use deltahat::operations::deduction::{Prove, Refute};
use yew::prelude::*;

use crate::model::{Editing, Keeping, Sender};
use crate::view::parts::{Button, use_answer};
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
    let request = sequent.map(|sequent| Prove { sequent: sequent.into(), rules });

    // A request lapses when the sequent changes. Each click makes a new one, even after Cancel.
    let wanted = use_state_eq(|| None::<Prove>);
    let proved = use_answer(Option::clone(&wanted).filter(|_| *wanted == request));
    let failure = use_state_eq(|| None::<(Option<Prove>, String)>);
    {
        let (props, request) = (props.clone(), request.clone());
        let (wanted, failure) = (wanted.clone(), failure.setter());
        use_effect_with((proved.current.clone(), proved.is_waiting), move |(reply, is_waiting)| {
            if !is_waiting {
                wanted.set(None);
            }
            match reply {
                Some(Ok(reply)) => deliver(&reply.0, &props),
                Some(Err(why)) => failure.set(Some((request, why.clone()))),
                None if *is_waiting => failure.set(None),
                None => {}
            }
        });
    }
    if sequent.is_none() {
        return html! { <p class="muted">{ "The verdict waits for a sequent that can be read." }</p> };
    }

    let is_refuted = matches!(&refuted.current, Some(Ok(values)) if values.is_some());
    let shown = proved.latest.iter().flatten().find(|reply| reply.0 == *props.source);
    let failure = Option::as_ref(&failure).filter(|(failed, _)| *failed == request);
    let prove = Callback::from(move |_| wanted.set(request.clone()));
    let checked = *is_basic;
    html! {
        <section>
            { steady(&refuted, "Verdict", validity) }
            <div class="button-row prove">
                { Button::new("Prove it", prove).class("primary").enabled(!is_refuted) }
                <label class="switch">
                    <input type="checkbox" {checked} onchange={move |_| is_basic.set(!checked)} />
                    { "Basic rules only" }
                </label>
            </div>
            { proved.waiting("Looking for a proof…") }
            { failure.map(|(_, why)| html! { <p class="outcome">{ why }</p> }) }
            { shown.map(|reply| html! { <p class="muted">{ method(reply.1) }</p> }) }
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
