//! The Language tab: a few facts, then sections that open one at a time.

mod classes;
mod context_free;
mod facts;
mod fold;
mod pumping;
mod relation;
mod words;

use deltahat::operations::language::Reply;
use yew::prelude::*;

use self::fold::Fold;
use crate::model::{Inquiring, Model, Playing, Section, Sender, Topic};
use crate::view::parts::{Icon, button, typeset, value_of};

type View = fn(&Model) -> Html;

const SECTIONS: [(Section, &str, View); 6] = [
    (Section::Words, "Shortest words", words::first_words),
    (Section::Counts, "Words of each length", words::counting),
    (Section::State, "Language of a state", words::of_a_state),
    (Section::Compare, "Inclusion and equivalence", relation::section),
    (Section::Classes, "Myhill–Nerode classes", classes::section),
    (Section::Pumping, "Pumping", pumping::section),
];

pub fn view(model: &Model) -> Html {
    if !model.document().body.is_regular() {
        return context_free::view(model);
    }
    if let Some(reason) = model.inquiry.obstacle() {
        return refusal(&format!("There is no language yet. {reason}"));
    }
    let fits = |&(section, ..): &(Section, &str, View)| {
        section != Section::State || model.document().automaton().is_some()
    };
    let replies = Topic::ALL.into_iter().filter_map(|topic| model.reply(topic)).count();
    let fold = |(section, title, view): (Section, &'static str, View)| {
        let content = (model.inquiry.open == Some(section)).then(|| view(model));
        let onclick = model.sender.on(Inquiring::Toggle(section));
        html! { <Fold {title} {content} {replies} {onclick} /> }
    };
    html! {
        <div class="language">
            <section class="facts" aria-label="Facts">
                { answer(model, Topic::Extent) }
                { answer(model, Topic::Universality) }
            </section>
            { for SECTIONS.into_iter().filter(fits).map(fold) }
            <div class="button-row">
                { button(model, "Export what is shown", Inquiring::Export).with_icon(Icon::Download) }
            </div>
        </div>
    }
}

/// The latest reply on a topic, or the reason why there is none.
fn answer(model: &Model, topic: Topic) -> Html {
    let is_pending = model.open_question(topic).is_some();
    let content = match (model.reply(topic), topic) {
        (None, _) if is_pending => html! { <p class="muted waiting">{ "Working it out…" }</p> },
        (None, _) => return Html::default(),
        (Some(Err(reason)), Topic::Universality) => facts::undecided("Universal?", reason),
        (Some(Err(reason)), _) => refusal(reason),
        (Some(Ok(reply)), _) => match &**reply {
            Reply::Extent(extent) => facts::extent(model, extent),
            Reply::Universality { first_rejected } => facts::universality(model, first_rejected),
            Reply::Words(list) => words::growing_list(model, list, topic),
            Reply::Counts(counts) => words::counts(counts),
            Reply::State(languages) => words::state_languages(model, languages),
            Reply::Relation(found) => relation::view(model, found),
            Reply::Classes(found) => classes::view(model, found),
            Reply::Separation(found) => classes::separation(model, found),
            Reply::Pumping(found) => pumping::view(model, found),
        },
    };
    html! { <div class="answer" aria-busy={is_pending.to_string()}>{ content }</div> }
}

fn refusal(reason: &impl ToString) -> Html {
    html! { <p class="outcome different">{ reason.to_string() }</p> }
}

/// A word that plays its run when clicked.
fn playable(model: &Model, word: &str) -> Html {
    word_button(&model.sender, word)
}

fn word_button(sender: &Sender, word: &str) -> Html {
    let onclick = sender.on(Playing::Word(word.into()));
    html! {
        <button type="button" class="word" title="Show the run" {onclick}>
            { typeset::word(word) }
        </button>
    }
}

/// A field for a word, which takes effect as it is typed.
fn word_field(
    model: &Model,
    label: &'static str,
    text: &str,
    action: impl Fn(String) -> Inquiring + 'static,
) -> Html {
    html! {
        <input
            class="new-word"
            aria-label={label}
            placeholder="ε"
            value={text.to_owned()}
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            oninput={model.sender.with(move |event: InputEvent| action(value_of(&event)))}
        />
    }
}
