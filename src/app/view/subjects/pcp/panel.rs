//! The search for a shortest match. It waits to be asked, so as not to spoil the puzzle.

use deltahat::base::counted;
use deltahat::document::Typed;
use deltahat::operations::pcp::{Finding, Search};
use yew::prelude::*;

use crate::model::{Model, Sender, Studying};
use crate::view::parts::{Button, typeset, use_answer};

pub fn view(model: &Model, typed: &Typed) -> Html {
    html! {
        <section>
            <h2>{ "Shortest match" }</h2>
            <p class="muted">
                { "A match is a row of dominoes whose tops and bottoms spell the same word. Each may \
                   be used any number of times. No algorithm settles every problem, so a search may \
                   end undecided." }
            </p>
            <Searching
                source={typed.source().to_owned()}
                is_read={typed.description().is_ok()}
                sender={model.sender.clone()}
            />
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    source: AttrValue,
    is_read: bool,
    sender: Sender,
}

#[component]
fn Searching(Props { source, is_read, sender }: &Props) -> Html {
    let wanted = use_state(|| None::<AttrValue>);
    let is_wanted = wanted.as_ref() == Some(source);
    let asked = use_answer(is_wanted.then(|| Search { source: source.to_string() }));
    let want = |source: Option<AttrValue>| {
        let wanted = wanted.setter();
        Callback::from(move |_| wanted.set(source.clone()))
    };
    let doing = match asked.progress {
        0 => "Searching…".into(),
        overhangs => format!("Searching: {}…", counted(overhangs, "overhang")),
    };
    html! {
        <>
            <div role="status" aria-label="Search" class="pcp-finding">
                { asked.view(&doing, |found| finding(found, sender)) }
            </div>
            <div class="button-row">
                if !is_wanted {
                    { Button::new("Search for a match", want(Some(source.clone()))).class("primary").enabled(*is_read) }
                } else if let Some(Err(_)) = asked.current {
                    { Button::new("Back", want(None)).class("outlined") }
                }
            </div>
        </>
    }
}

fn finding(Finding { sequence, headline, reason, .. }: &Finding, sender: &Sender) -> Html {
    let show = |label: &'static str, study| {
        Button::sending(sender, label, Studying::Show(study, String::new())).class("outlined")
    };
    html! {
        <>
            <p class={classes!("outcome", if sequence.is_some() { "same" } else { "different" })}>
                <b>{ headline }</b>
                { " " }
                { typeset::prose(reason) }
            </p>
            <div class="button-row">
                if let Some(sequence) = sequence.clone() {
                    { Button::sending(sender, "Lay it out", Studying::Lay(sequence)).class("tinted") }
                    { show("Step through", "match") }
                }
                { show("Show the search", "search") }
            </div>
        </>
    }
}
