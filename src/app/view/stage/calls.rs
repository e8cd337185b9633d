//! The controls on the canvas for subroutines.

use deltahat::document::State;
use deltahat::editor::Callee;
use yew::prelude::*;

use crate::model::{Drawing, Model, title_of};
use crate::view::parts::{Icon, button, typeset, value_of};

/// The way back from a subroutine.
pub fn breadcrumb(model: &Model) -> Option<Html> {
    let name = model.editor.subroutine()?;
    Some(html! {
        <nav class="toolbar breadcrumb" aria-label="Subroutine">
            { button(model, "Main machine", Drawing::Show(None)).key("Escape") }
            { Icon::Forward.view() }
            <b aria-current="location">{ typeset::cut(name, 40) }</b>
        </nav>
    })
}

/// What the one selected state calls.
pub fn chooser(model: &Model) -> Option<Html> {
    let editor = &model.editor;
    let drawn = editor.drawn().filter(|drawn| drawn.kind.traits().has_subroutines)?;
    let &State { id, ref call, .. } = drawn.graph.state(editor.only_selected()?)?;

    let nothing = if call.is_some() { "Call nothing" } else { "Call…" };
    let mut choices = vec![(nothing.to_owned(), Drawing::Call(id, Callee::Nothing))];
    choices.extend(drawn.subroutines.iter().map(|subroutine| {
        let name = subroutine.name.clone();
        (format!("Calls {name}"), Drawing::Call(id, Callee::Existing(name)))
    }));
    choices.push(("A new subroutine".into(), Drawing::Call(id, Callee::New)));
    let alike = model.others().filter(|(_, other)| other.body.kind() == Some(drawn.kind));
    choices.extend(alike.map(|(key, other)| {
        (format!("A copy of {}", title_of(other)), Drawing::CallCopyOf(id, key.clone()))
    }));

    let called = drawn.subroutines.iter().position(|sub| Some(&sub.name) == call.as_ref());
    let chosen = called.map_or(0, |place| place + 1);
    let (labels, actions): (Vec<String>, Vec<Drawing>) = choices.into_iter().unzip();
    let option = |(place, label): (usize, &String)| {
        html! { <option value={place.to_string()} selected={place == chosen}>{ label }</option> }
    };
    let pick = move |event: Event| actions[value_of(&event).parse().unwrap_or(0)].clone();
    Some(html! {
        <>
            <select
                key={format!("{id:?} {chosen}")}
                aria-label="Subroutine to call"
                onpointerenter={model.sender.on(Drawing::ListMachines)}
                onfocus={model.sender.on(Drawing::ListMachines)}
                onchange={model.sender.with(pick)}
            >
                { for labels.iter().enumerate().map(option) }
            </select>
            if called.is_some() { { button(model, "Open", Drawing::Show(call.clone())) } }
        </>
    })
}
