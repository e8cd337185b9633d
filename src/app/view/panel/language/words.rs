//! The first words, how many there are of each length, and the languages of the selected state.

use deltahat::base::{Prose, grouped};
use deltahat::operations::language::{Counts, Description, MOST_WORDS, StateLanguages, WordList};
use yew::prelude::*;

use super::{answer, playable, refusal};
use crate::model::{Inquiring, Model, Topic};
use crate::view::parts::{button, typeset, value_of};

pub fn first_words(model: &Model) -> Html {
    let group = |title: &'static str, topic| {
        html! {
            <div role="group" aria-label={title}><h3>{ title }</h3>{ answer(model, topic) }</div>
        }
    };
    html! { <>{ group("Accepted", Topic::Accepted) }{ group("Rejected", Topic::Rejected) }</> }
}

pub fn growing_list(model: &Model, found: &WordList, topic: Topic) -> Html {
    let more = match topic {
        _ if found.words.len() >= MOST_WORDS => {
            format!("The list has a limit of {} words.", grouped(MOST_WORDS)).into()
        }
        Topic::Accepted => button(model, "More", Inquiring::MoreAccepted).class("link").into(),
        _ => button(model, "More", Inquiring::MoreRejected).class("link").into(),
    };
    list(found, |word| playable(model, word), more)
}

/// `more` stands at the end, if the language goes on.
pub fn list(found: &WordList, show: impl Fn(&str) -> Html, more: Html) -> Html {
    let ending = match found {
        WordList { has_more: true, .. } => more,
        WordList { words, .. } if words.is_empty() => "None".into(),
        _ => "and no more".into(),
    };
    html! {
        <div class="word-list">
            <ol>{ for found.words.iter().map(|word| html! { <li>{ show(word) }</li> }) }</ol>
            <span class="muted">{ ending }</span>
        </div>
    }
}

pub fn counting(model: &Model) -> Html {
    // Whatever is no whole number counts from 0, and a huge one meets the limit.
    let read = |event: InputEvent| {
        Inquiring::CountFrom(value_of(&event).parse::<f64>().unwrap_or(0.0) as usize)
    };
    let first = model.inquiry.entered.first_length;
    html! {
        <>
            <label class="labelled">
                { "From length" }
                <input
                    type="number"
                    min="0"
                    placeholder="0"
                    value={if first == 0 { String::new() } else { first.to_string() }}
                    oninput={model.sender.with(read)}
                />
            </label>
            { answer(model, Topic::Counts) }
        </>
    }
}

pub fn counts(Counts { by_length, total }: &Counts) -> Html {
    let row = |head: String, count: &String| {
        // A long number may wrap after any of its commas.
        let groups = count.split_inclusive(',').map(|group| html! { <>{ group }<wbr /></> });
        html! { <tr><th scope="row">{ head }</th><td>{ for groups }</td></tr> }
    };
    html! {
        <table class="sheet compact counts" aria-label="Words of each length">
            <thead><tr><th>{ "Length" }</th><th>{ "Accepted words" }</th></tr></thead>
            <tbody>
                { for by_length.iter().map(|(length, count)| row(grouped(*length), count)) }
            </tbody>
            if let Some(total) = total { <tfoot>{ row("All".into(), total) }</tfoot> }
        </table>
    }
}

pub fn of_a_state(model: &Model) -> Html {
    match model.selected_state() {
        Some(_) => answer(model, Topic::State),
        None => html! { <p class="muted">{ "Select one state in the diagram." }</p> },
    }
}

pub fn state_languages(model: &Model, found: &StateLanguages) -> Html {
    let describe = |title: &str, language: &Description, show: &dyn Fn(&str) -> Html| {
        let title = Prose::from(title).then(Prose::name(&found.name));
        let formula = |text: &String| html! { <p class="formula">{ typeset::formula(text) }</p> };
        html! {
            <div role="group" aria-label={title.to_string()}>
                <h3>{ typeset::prose(&title) }</h3>
                { language.expression.as_ref().map_or_else(refusal, formula) }
                { language.words.as_ref().map_or_else(refusal, |words| list(words, show, "…".into())) }
            </div>
        }
    };
    html! {
        <>
            // A run begins at the start state, so it would not show why these are accepted.
            { describe("Accepted from ", &found.onward, &typeset::word) }
            { describe("Words that lead to ", &found.leading, &|word| playable(model, word)) }
        </>
    }
}
