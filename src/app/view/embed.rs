//! The read-only view for a course page.

use deltahat::document::TestWord;
use yew::prelude::*;

use super::parts::{typeset, value_of};
use super::{messages, player, stage};
use crate::browser::address;
use crate::model::{Embed, Model, Playing, title_of};

/// Test words that get a button.
const MOST_WORDS: usize = 12;

pub fn view(model: &Model, embed: Embed) -> Html {
    let is_showing = embed == Embed::Showing;
    html! {
        <div class="embed">
            if is_showing {
                <header class="slim-bar">
                    <h1>{ title_of(model.document()) }</h1>
                    if model.document().body.takes_words() { { words(model) } }
                    <a
                        href={address::base() + &address::fragment()}
                        target="_blank"
                        rel="noopener"
                    >
                        { "Open in Deltahat" }
                    </a>
                </header>
            }
            <main
                class="stage"
            >
                if is_showing { { stage::read_only(model) } }
                if !is_showing && model.task.is_none() {
                    <div class="pane empty">
                        <h1 class="spoken">{ "Deltahat" }</h1>
                        <p>
                            { "This address holds no document to show. Copy the code from Share again." }
                        </p>
                    </div>
                }
                { messages::floating(model) }
            </main>
            if is_showing && model.has_runs() { { player::view(model) } }
        </div>
    }
}

pub fn words(model: &Model) -> Html {
    let word = |TestWord { text, .. }: &TestWord| {
        let is_playing = model.run.as_ref().is_some_and(|run| run.word == *text);
        html! {
            <button
                type="button"
                class="outlined"
                aria-pressed={is_playing.to_string()}
                onclick={model.sender.on(Playing::Word(text.clone()))}
            >
                { typeset::word(&typeset::cut(text, 16)) }
            </button>
        }
    };
    let sender = model.sender.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            sender.send(Playing::Word(value_of(&event)));
        }
    };
    html! {
        <div class="button-row" role="group" aria-label="Words">
            <input
                aria-label="Run a word"
                placeholder="Run a word"
                autocapitalize="off"
                spellcheck="false"
                {onkeydown}
            />
            <>{ for model.document().words.iter().take(MOST_WORDS).map(word) }</>
        </div>
    }
}
