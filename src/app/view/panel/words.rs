//! The test words, with their verdicts.

use deltahat::base::{Verdict, grouped};
use deltahat::document::TestWord;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement};
use yew::prelude::*;

use crate::model::{Analysis, Editing, Model, Playing, Sender};
use crate::shared::Shared;
use crate::view::parts::{Button, Icon, Rows, typeset};
use crate::view::player::verdict;

pub fn view(model: &Model) -> Html {
    let playing = model.run.as_ref().map(|run| AttrValue::from(run.word.clone()));
    html! { <Words analysis={model.analysis.clone()} sender={model.sender.clone()} {playing} /> }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    analysis: Shared<Analysis>,
    sender: Sender,
    playing: Option<AttrValue>,
}

#[component]
fn Words(props: &Props) -> Html {
    let Props { analysis, sender, .. } = props;
    let count = analysis.document.words.len();
    let count_before = use_mut_ref(|| count).replace(count);
    let follow = (count > count_before).then(|| count - 1);
    let row = {
        let props = props.clone();
        move |index| row(&props, index)
    };
    let head = html! { <><th>{ "Word" }</th><th>{ "Expected" }</th><th>{ "Result" }</th><td /></> };
    html! {
        <section>
            <header>
                <h2>{ "Words" }</h2>
                { tally(analysis) }
                if count > 1 {
                    { Button::sending(sender, "Clear", Editing::ClearWords).class("link") }
                }
            </header>
            if count > 0 {
                <Rows label="Test words" class="words" {count} height=34 {head} {row} {follow} />
            }
            { new_word(sender) }
        </section>
    }
}

fn is_surprise(word: &TestWord, found: Verdict) -> bool {
    found != Verdict::Undecided && word.expected.is_some_and(|expected| expected != found)
}

fn tally(Analysis { document, verdicts, .. }: &Analysis) -> Option<Html> {
    let checked =
        || document.words.iter().zip(verdicts).filter(|(word, _)| word.expected.is_some());
    let met = checked().filter(|(word, found)| word.expected == Some(**found)).count();
    let count = checked().count();
    let text = format!("{} of {} as expected", grouped(met), grouped(count));
    (count > 0).then(|| {
        html! { <span class={classes!("tally", (met < count).then_some("unmet"))}>{ text }</span> }
    })
}

fn row(Props { analysis, sender, playing }: &Props, index: usize) -> Html {
    let (word, found) = (&analysis.document.words[index], analysis.verdicts.get(index).copied());
    let shown = if word.text.is_empty() { "ε".into() } else { typeset::cut(&word.text, 60) };
    let (expected, next) = match word.expected {
        None => ("–", Some(Verdict::Accept)),
        Some(Verdict::Accept) => ("accept", Some(Verdict::Reject)),
        Some(_) => ("reject", None),
    };
    let surprise = found.is_some_and(|found| is_surprise(word, found));
    let class = classes!(
        (playing.as_deref() == Some(&word.text)).then_some("lit"),
        surprise.then_some("surprise"),
    );
    html! {
        <tr {class}>
            <th scope="row">
                <button
                    type="button"
                    title={format!("Run {shown}")}
                    disabled={found.is_none()}
                    onclick={sender.on(Playing::Word(word.text.clone()))}
                >
                    { typeset::word(&word.text) }
                </button>
            </th>
            <td class="expected">
                <button
                    type="button"
                    title={format!("Change what is expected of {shown}")}
                    onclick={sender.on(Editing::Expect(index, next))}
                >
                    { expected }
                    { surprise.then(|| Icon::Warning.view()) }
                </button>
            </td>
            <td onclick={sender.on(Playing::Word(word.text.clone()))}>
                { found.map_or_else(|| "–".into(), verdict) }
            </td>
            <td class="remove">
                { Button::sending(sender, format!("Remove {shown}"), Editing::RemoveWord(index)).icon_only(Icon::Close).class("shy") }
            </td>
        </tr>
    }
}

fn new_word(sender: &Sender) -> Html {
    let (on_enter, on_list) = (sender.clone(), sender.clone());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            let input: HtmlInputElement = event.target_unchecked_into();
            on_enter.send(Editing::AddWords(input.value()));
            input.set_value("");
        }
    };
    // The field itself would join the lines of a list into one.
    let onpaste = move |event: Event| {
        let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
        let text = data.and_then(|data| data.get_data("text/plain").ok());
        if let Some(list) = text.filter(|text| text.contains(['\n', '\r', '\t'])) {
            event.prevent_default();
            on_list.send(Editing::AddWords(list));
        }
    };
    html! {
        <input
            class="new-word"
            aria-label="Add a word"
            placeholder="Add a word, or paste a list"
            title="Press Enter to add the word. An empty one is ε."
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            {onkeydown}
            {onpaste}
        />
    }
}
