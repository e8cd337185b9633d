//! A set as a link or a file, with or without its references.

use deltahat::formats::{Format, link};
use deltahat::library::Sheaf;
use deltahat::operations::marking::queries::{Publish, Published};
use yew::prelude::*;

use crate::browser::{address, files};
use crate::model::{Model, Sender};
use crate::view::dialogs::share::link_to_copy;
use crate::view::parts::{Button, Icon, typeset, use_answer};

pub fn view(model: &Model) -> Option<Html> {
    let (sheaf, _) = model.exercises.chosen()?;
    Some(html! { <Sharing sheaf={sheaf.clone()} sender={model.sender.clone()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    sheaf: Sheaf,
    sender: Sender,
}

#[component]
fn Sharing(Props { sheaf: Sheaf { set, .. }, sender }: &Props) -> Html {
    let has_any = set.exercises.iter().any(|exercise| exercise.reference.is_some());
    let has_references = use_state_eq(|| true);
    let asked = use_answer(Some(Publish { set: set.write(), has_references: *has_references }));
    let choice = |value: bool, label: &'static str, about: &'static str| {
        let chosen = has_references.setter();
        html! {
            <label class="choice">
                <input
                    type="radio"
                    name="references"
                    checked={*has_references == value}
                    onchange={move |_| chosen.set(value)}
                />
                <span><b>{ label }</b><span class="muted">{ about }</span></span>
            </label>
        }
    };
    let shown = |Published { text, fragment, doubts }: &Published| {
        let (title, text) = (set.title.clone(), text.clone());
        let download = move |_| {
            files::download(&title, Format::Text.extension(), Format::Text.media_type(), &text)
        };
        html! {
            <>
                { link_to_copy(sender, &link::measured(address::base() + fragment)) }
                for (title, doubt) in doubts {
                    <p class="outcome"><b>{ title }{ ": " }</b>{ typeset::prose(doubt) }</p>
                }
                <div class="button-row">
                    { Button::new("Download as a file", download.into()).with_icon(Icon::Download).class("outlined") }
                </div>
            </>
        }
    };
    html! {
        <div class="sections">
            <h3>{ &set.title }</h3>
            if has_any {
                { choice(true, "For practice", "Answers are checked in full. The link contains the reference answers, and a student who decodes it can read them.") }
                { choice(false, "Statements and sample words only", "For marked work. Students can check only the sample words, and you mark their files against your own copy.") }
            }
            { asked.view("Making the link…", |published| shown(published)) }
        </div>
    }
}
