//! The exercise that the open document answers, and what Check found.

use deltahat::base::counted;
use deltahat::document::{Body, MachineKind};
use deltahat::library::fingerprint;
use deltahat::operations::marking::{Basis, Fault, Marked, Mend, Witness};
use yew::prelude::*;

use crate::model::{Attempt, Exercising, Model, Playing, Sender, Submitted};
use crate::shared::Shared;
use crate::view::parts::{Button, typeset, use_answer};

pub fn view(model: &Model) -> Option<Html> {
    let attempt = model.exercises.attempt.clone()?;
    let (answer, sender) = (model.document().body.clone(), model.sender.clone());
    let submitted = model.exercises.submitted.clone();
    Some(html! {
        <div class="exercise">
            <Card key={&*model.key} {attempt} {answer} {submitted} {sender} />
        </div>
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    attempt: Attempt,
    answer: Body,
    submitted: Option<Shared<Submitted>>,
    sender: Sender,
}

#[component]
fn Card(Props { attempt, answer, submitted, sender }: &Props) -> Html {
    let (Attempt { sheaf, index }, exercise) = (attempt, attempt.exercise());
    let shows_hint = use_state_eq(|| false);
    let asked = use_answer(submitted.as_ref().map(|it| it.query.clone()));
    let checked = sender.with(Exercising::Checked);
    use_effect_with(asked.current.clone(), move |outcome| {
        outcome.iter().flatten().for_each(|reply| checked.emit(reply.0.correct == Some(true)));
    });
    let is_stale =
        submitted.as_ref().is_some_and(|it| it.fingerprint != fingerprint(exercise, answer));
    let reply = asked.current.as_ref().and_then(|outcome| outcome.as_ref().ok());
    let is_solved = !is_stale && reply.is_some_and(|reply| reply.0.correct == Some(true));
    let mend = reply.filter(|_| !is_stale).and_then(|reply| reply.1.clone());
    let hint = {
        let (shows_hint, sender, mend) = (shows_hint.clone(), sender.clone(), mend.clone());
        move |_| {
            let pointed = mend.iter().filter(|_| !*shows_hint);
            pointed.for_each(|mend| sender.send(Exercising::PointAt(mend.state)));
            shows_hint.set(!*shows_hint);
        }
    };
    let has_hint = !exercise.hint.is_empty() || mend.is_some();
    let place = format!("{} of {}", index + 1, sheaf.set.exercises.len());
    let points = (exercise.points != 1)
        .then(|| format!(" · {}", counted(exercise.points as usize, "point")));
    html! {
        <section aria-label="Exercise">
            <p class="muted">
                { Button::sending(sender, sheaf.set.title.clone(), Exercising::Browse(None)).class("link") }
                { " · " }{ place }{ points }
            </p>
            <h2>{ &exercise.title }</h2>
            <p class="statement">{ &exercise.statement }</p>
            <ul class="demands" aria-label="Wanted">
                <li>{ exercise.wanted.noun() }</li>
                for constraint in &exercise.constraints { <li>{ constraint.to_string() }</li> }
            </ul>
            if exercise.has_mealy_outputs() && answer.kind() == Some(MachineKind::Moore) {
                <p class="muted">{ "The Test tab leaves out the start state’s first output, and so does Check." }</p>
            }
            <div class="button-row">
                { Button::sending(sender, "Check", Exercising::Check).class(if is_solved { "outlined" } else { "primary" }) }
                if has_hint && !is_solved { { Button::new("Hint", hint.into()).class("outlined").pressed(*shows_hint) } }
                if is_solved { { Button::sending(sender, "Next", Exercising::Next).class("primary") } }
            </div>
            if *shows_hint && has_hint && !is_solved {
                <div class="advice" role="note">
                    if let Some(Mend { sentence, .. }) = &mend { <p>{ typeset::prose(sentence) }</p> }
                    if !exercise.hint.is_empty() { <p class="statement">{ &exercise.hint }</p> }
                </div>
            }
            <div class={classes!(is_stale.then_some("stale"))} role="status" aria-label="Feedback">
                { asked.view("Checking…", |reply| feedback(&reply.0, sender)) }
                if is_stale { <p class="muted">{ "The answer has changed since. Check it again." }</p> }
            </div>
        </section>
    }
}

fn feedback(marked: &Marked, sender: &Sender) -> Html {
    let Marked { correct, basis, faults, broken, undecided, .. } = marked;
    let headline = match (correct, basis) {
        (Some(true), Basis::Exact) => "Correct.",
        (Some(true), _) => "Passed.",
        (Some(false), _) if faults.is_empty() && *basis == Basis::Exact => {
            "Nearly: it does the right thing."
        }
        (Some(false), _) => "Not yet.",
        (None, Basis::Unchecked) => "This one cannot be checked here. Hand it in.",
        (None, _) => "Undecided.",
    };
    let fault = |Fault { witness, sentence }: &Fault| {
        html! {
            <li>
                { typeset::prose(sentence) }
                if let Some(Witness::Word(word)) = witness {
                    { " " }
                    { Button::sending(sender, "Show the run", Playing::Word(word.clone())).class("link") }
                }
            </li>
        }
    };
    html! {
        <div class={classes!("outcome", (*correct == Some(true)).then_some("same"))}>
            <b>{ headline }</b>
            if *correct == Some(true) { { " " }{ basis.sentence() } }
            <ul>
                { for faults.iter().chain(undecided).map(fault) }
                { for broken.iter().map(|it| html! { <li>{ typeset::prose(&it.sentence()) }</li> }) }
            </ul>
        </div>
    }
}
