//! The form that turns a document into an exercise.

use deltahat::document::{Body, Kind, TypedKind};
use deltahat::exercise::{Constraint, Exercise, Set, Wanted};
use deltahat::library::Sheaf;
use deltahat::operations::marking::queries::Publish;
use yew::prelude::*;

use super::form::{Change, Form};
use crate::model::{Authoring, Draft, Model, Sender};
use crate::shared::Shared;
use crate::view::parts::{Button, typeset, use_answer, value_of};

pub fn view(model: &Model) -> Option<Html> {
    let own = Vec::from_iter(model.exercises.sheaves().filter(|it| !it.is_built_in()).cloned());
    let first = model.exercises.draft.clone()?;
    Some(html! { <DraftForm {first} {own} sender={model.sender.clone()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    first: Shared<Draft>,
    /// The sets that it can go into.
    own: Vec<Sheaf>,
    sender: Sender,
}

#[component]
fn DraftForm(Props { first, own, sender }: &Props) -> Html {
    let form = use_reducer(|| Form::new(first));
    let finished = form.finished(own);
    let keep = sender.with(|draft: Draft| Authoring::Drafted(draft.into()));
    use_effect_with(finished.clone().ok(), move |draft| {
        draft.iter().for_each(|it| keep.emit(it.clone()))
    });
    let vetted = use_answer(finished.as_ref().ok().map(|draft| {
        // The wording has no bearing on the check, so typing it starts none.
        let Exercise { title, statement, hint, .. } = Exercise::new("Draft");
        let bare = Exercise { title, statement, hint, ..draft.exercise.clone() };
        Publish { set: Set::of(bare).write(), has_references: true }
    }));
    let obstacle =
        finished.as_ref().err().or(vetted.current.as_ref().and_then(|it| it.as_ref().err()));
    let doubts = vetted.latest.iter().flatten().flat_map(|published| &published.doubts);
    let save =
        finished.clone().map_or(Callback::noop(), |it| sender.on(Authoring::Save(it.into())));

    let Draft { exercise, set_title, replaces, .. } = &form.draft;
    let typed = |field: fn(&mut Form) -> &mut String| {
        let form = form.dispatcher();
        move |event: InputEvent| form.dispatch(Change::Typed(field, value_of(&event)))
    };
    let changes = form.dispatcher();
    let toggle_starter = move |_| changes.dispatch(Change::ToggleStarter);
    let takes_words = exercise.reference.as_ref().is_none_or(Body::takes_words);
    let is_term = exercise.wanted == Wanted::Only(Kind::Typed(TypedKind::Term));
    let sample = match exercise.reference.as_ref() {
        _ if is_term => "Arguments, one call to a line: 2 3",
        Some(reference) if reference.is_transducer() => "One to a line: ab => output 10",
        _ => "One to a line: ab => accept",
    };
    html! {
        <>
            <div class="form">
                <label class="wide">
                    { "Title" }
                    <input
                        aria-label="Exercise title"
                        value={exercise.title.clone()}
                        oninput={typed(|it| &mut it.draft.exercise.title)}
                    />
                </label>
                <label class="wide">
                    { "Statement" }
                    <textarea
                        aria-label="Statement"
                        rows="3"
                        autofocus=true
                        placeholder="What should the student build?"
                        value={exercise.statement.clone()}
                        oninput={typed(|it| &mut it.draft.exercise.statement)}
                    />
                </label>
                <label>{ "Kind of answer" }{ kinds(&form) }</label>
                <label>
                    { "Points" }
                    <input
                        inputmode="numeric"
                        value={form.points.clone()}
                        oninput={typed(|it| &mut it.points)}
                    />
                </label>
                <div class="wide constraints" role="group" aria-label="Constraints">
                    { for Constraint::offered_for(exercise.wanted).map(|it| switch(&form, it)) }
                    if Constraint::MostStates(1).suits(exercise.wanted) {
                        <label class="switch">
                            { "at most" }
                            <input
                                inputmode="numeric"
                                aria-label="Most states"
                                placeholder="any"
                                value={form.most_states.clone()}
                                oninput={typed(|it| &mut it.most_states)}
                            />
                            { "states" }
                        </label>
                    }
                </div>
                if exercise.reference.as_ref().is_some_and(|body| exercise.wanted.admits(body)) {
                    <label class="wide switch">
                        <input
                            type="checkbox"
                            checked={exercise.starter.is_some()}
                            onchange={toggle_starter}
                        />
                        { "Students begin with this document, to minimize or rewrite it" }
                    </label>
                }
                if takes_words || is_term {
                    <label class={classes!(is_term.then_some("wide"))}>
                        { "Tests, which students see" }
                        <textarea
                            class="tests"
                            aria-label="Tests"
                            rows="3"
                            placeholder={sample}
                            value={form.tests.clone()}
                            oninput={typed(|it| &mut it.tests)}
                        />
                    </label>
                }
                if takes_words {
                    <label>
                        { "Try words up to length" }
                        <input
                            inputmode="numeric"
                            placeholder="Automatic"
                            value={form.length.clone()}
                            oninput={typed(|it| &mut it.length)}
                        />
                        <span class="muted">{ "Only where no exact check is possible." }</span>
                    </label>
                }
                <label
                    class="wide"
                >
                    { "Hint" }
                    <input
                        aria-label="Hint"
                        placeholder="Optional"
                        value={exercise.hint.clone()}
                        oninput={typed(|it| &mut it.draft.exercise.hint)}
                    />
                </label>
                if replaces.is_none() { <label>{ "Put it in" }{ sets(&form, own) }</label> }
                <label>
                    { "Title of the set" }
                    <input
                        aria-label="Title of the set"
                        placeholder={exercise.title.clone()}
                        value={set_title.clone()}
                        oninput={typed(|it| &mut it.draft.set_title)}
                    />
                </label>
            </div>
            if let Some(why) = obstacle {
                <p class="outcome" role="alert">{ why }</p>
            } else {
                { for doubts.map(|(_, doubt)| html! { <p class="outcome">{ typeset::prose(doubt) }</p> }) }
            }
            <footer
                class="button-row"
            >
                { Button::new("Save and share", save).class("primary").enabled(obstacle.is_none()) }
                if replaces.is_none() {
                    <span class="muted">{ "The open document becomes the reference answer." }</span>
                }
            </footer>
        </>
    }
}

fn kinds(form: &UseReducerHandle<Form>) -> Html {
    let exercise = &form.draft.exercise;
    let reference = exercise.reference.as_ref().map_or(exercise.wanted, Wanted::of);
    let option = |wanted: Wanted| {
        html! {
            <option value={wanted.name()} selected={wanted == exercise.wanted}>
                { "A " }
                { wanted.noun() }
            </option>
        }
    };
    let changes = form.dispatcher();
    let onchange = move |event: Event| {
        let chosen = Wanted::all().filter(|wanted| wanted.name() == value_of(&event));
        chosen.for_each(|wanted| changes.dispatch(Change::Wanted(wanted)));
    };
    html! {
        <select aria-label="Kind of answer" {onchange}>
            { for Wanted::all().filter(|it| it.is_comparable_with(reference)).map(option) }
        </select>
    }
}

fn switch(form: &UseReducerHandle<Form>, constraint: Constraint) -> Html {
    let (checked, form) =
        (form.draft.exercise.constraints.contains(&constraint), form.dispatcher());
    html! {
        <label class="switch" key={constraint.to_string()}>
            <input
                type="checkbox"
                {checked}
                onchange={move |_| form.dispatch(Change::Toggle(constraint))}
            />
            { constraint.to_string() }
        </label>
    }
}

fn sets(form: &UseReducerHandle<Form>, own: &[Sheaf]) -> Html {
    let chosen = form.draft.set.as_ref();
    let option = |Sheaf { key, set }: &Sheaf| {
        html! { <option value={key.clone()} selected={chosen == Some(key)}>{ &set.title }</option> }
    };
    let (changes, all) = (form.dispatcher(), own.to_vec());
    let onchange = move |event: Event| {
        changes.dispatch(Change::Set(all.iter().find(|it| *it.key == value_of(&event)).cloned()));
    };
    html! {
        <select aria-label="Put it in" {onchange}>
            <option value="" selected={chosen.is_none()}>{ "A new set" }</option>
            { for own.iter().map(option) }
        </select>
    }
}
