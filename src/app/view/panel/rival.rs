//! The second document of a study: one from the library, or an example.

use std::rc::Rc;

use deltahat::document::Document;
use deltahat::library::examples;
use deltahat::operations::Study;
use yew::prelude::*;

use crate::model::{Model, Studying, title_of};
use crate::view::parts::value_of;

thread_local! {
    static EXAMPLES: Vec<Rc<Document>> = examples().map(Rc::new).collect();
}

pub fn view(model: &Model, study: &Study) -> Html {
    let own = model.entries.iter().filter(|entry| entry.key != model.key);
    let own = own.filter_map(|entry| entry.record.as_ref().ok().filter(|record| !record.deleted));
    let mut all: Vec<Rc<Document>> = own.map(|record| record.document.clone()).collect();
    all.retain(|document| (study.takes)(&document.body));
    let saved = all.len();
    EXAMPLES.with(|examples| {
        let is_new = |example: &&Rc<Document>| {
            (study.takes)(&example.body)
                && *example != model.document()
                && !all[..saved].contains(example)
        };
        let new: Vec<_> = examples.iter().filter(is_new).cloned().collect();
        all.extend(new);
    });
    let chosen = all.iter().position(|document| Some(document) == model.studies.rival.as_ref());
    let group = |label: &'static str, places: std::ops::Range<usize>| {
        let option = |place: usize| {
            let selected = chosen == Some(place);
            html! { <option value={place.to_string()} {selected}>{ title_of(&all[place]) }</option> }
        };
        (!places.is_empty())
            .then(|| html! { <optgroup {label}>{ for places.map(option) }</optgroup> })
    };
    let groups = [group("Documents", 0..saved), group("Examples", saved..all.len())];
    let choose = move |event: Event| {
        Studying::Against(
            value_of(&event).parse().ok().and_then(|place: usize| all.get(place).cloned()),
        )
    };
    html! {
        <label class="argument labelled rival">
            <span class="muted">{ "Against" }</span>
            <select aria-label="Against" onchange={model.sender.with(choose)}>
                <option value="" selected={chosen.is_none()}>{ "Nothing" }</option>
                { for groups.into_iter().flatten() }
            </select>
        </label>
    }
}
