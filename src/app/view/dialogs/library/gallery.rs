//! The examples, all together or one subject's.

use std::rc::Rc;

use deltahat::document::Document;
use deltahat::library::{SUBJECTS, Subject};
use yew::prelude::*;

use crate::model::{Keeping, Sender};
use crate::view::parts::{Button, Thumbnail};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sender: Sender,
}

#[component]
pub fn Gallery(Props { sender }: &Props) -> Html {
    let chosen = use_state(|| None::<&str>);
    let choice = |name: Option<&'static str>| {
        let setter = chosen.setter();
        Button::new(name.unwrap_or("All"), (move |_| setter.set(name)).into())
            .pressed(*chosen == name)
    };
    let card = |document: Rc<Document>| {
        html! {
            <li>
                <button
                    type="button"
                    class="card"
                    onclick={sender.on(Keeping::OpenExample(document.clone()))}
                >
                    <Thumbnail document={document.clone()} />
                    <span>{ &document.title }</span>
                </button>
            </li>
        }
    };
    let shown = SUBJECTS.iter().filter(|subject| chosen.is_none_or(|name| name == subject.name));
    let shelves = shown.flat_map(Subject::shelves).map(|(heading, examples)| {
        html! {
            <><li class="shelf"><h4>{ heading }</h4></li>{ for examples.map(Rc::new).map(card) }</>
        }
    });
    html! {
        <section>
            <header>
                <h3>{ "Examples" }</h3>
                <div class="subjects" role="group" aria-label="Subject">
                    { choice(None) }
                    { for SUBJECTS.iter().map(|subject| choice(Some(subject.name))) }
                </div>
            </header>
            // With a new key the list starts at its top.
            <ul key={chosen.unwrap_or_default()} class="gallery" aria-label="Examples">
                { for shelves }
            </ul>
        </section>
    }
}
