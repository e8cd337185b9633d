//! The test words, with their verdicts or outputs.

use std::rc::Rc;

use deltahat::base::{Verdict, counted, grouped};
use deltahat::document::{MachineKind, Ran, Runnable, TestWord, parse_text, print_text};
use deltahat::operations::export::test_table;
use deltahat::operations::{LongWords, Parcel};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use crate::browser::clipboard;
use crate::model::{Analysis, Editing, Extract, Model, Playing, Sender};
use crate::shared::Shared;
use crate::view::parts::{
    Button, Field, Icon, Rows, export_button, signs, typeset, use_answer, use_scratch, value_of,
};
use crate::view::player::ending;

pub fn view(model: &Model) -> Html {
    let playing = model.run.as_ref().map(|run| AttrValue::from(run.word.clone()));
    let (attempt, body) = (model.exercises.attempt.as_ref(), &model.document().body);
    let first_output = attempt.map_or("", |it| it.exercise().first_outputs(body)[1]).to_owned();
    html! {
        <Words
            analysis={model.analysis.clone()}
            sender={model.sender.clone()}
            {playing}
            {first_output}
        />
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    analysis: Shared<Analysis>,
    sender: Sender,
    playing: Option<AttrValue>,
    /// What the open exercise leaves out at the start of each output.
    first_output: AttrValue,
}

#[component]
fn Words(props: &Props) -> Html {
    let Props { analysis, sender, first_output, .. } = props;
    let count = analysis.document.words.len();
    let count_before = use_mut_ref(|| count).replace(count);
    let follow = (count > count_before).then(|| count - 1);
    let long = use_memo(analysis.clone(), |analysis| long_words(analysis));
    let asked = use_answer(Option::clone(&long));
    let runs = Rc::new(match &asked.current {
        Some(Ok(longer)) => settled(analysis, longer),
        _ if !first_output.is_empty() => without(first_output, analysis),
        _ => analysis.runs.clone(),
    });
    let row = {
        let (props, runs) = (props.clone(), runs.clone());
        move |index| row(&props, index, runs.get(index))
    };
    let extract = {
        let (analysis, runs) = (analysis.clone(), runs.clone());
        move || Some(Extract::tables("Test words", test_table(&analysis.document, &runs)))
    };
    let export = export_button(sender, "Export the results", extract).enabled(runs.len() == count);
    let (result, class, height) = match analysis.document.body.kind().unwrap_or_default() {
        MachineKind::Turing => ("Result", "words outputs taped", 54),
        kind if kind.is_transducer() => ("Output", "words outputs", 34),
        _ => ("Result", "words", 34),
    };
    let is_taped = analysis.document.body.kind() == Some(MachineKind::Turing);
    let word_signs = if is_taped { &["ε", "□"] } else { signs::WORD };
    let head = html! { <><th>{ "Word" }</th><th>{ "Expected" }</th><th>{ result }</th><td /></> };
    html! {
        <section>
            <header>
                <h2>{ "Words" }</h2>
                { tally(&analysis.document.words, &runs) }
                if count > 1 {
                    { Button::sending(sender, "Clear", Editing::ClearWords).class("link") }
                    { export.icon_only(Icon::Download) }
                }
            </header>
            if count > 0 {
                <Rows label="Test words" {class} {count} {height} {head} {row} {follow} />
            }
            <NewWord
                sender={sender.clone()}
                placeholder={hint(analysis)}
                signs={word_signs}
            />
            { asked.waiting("Running on…") }
        </section>
    }
}

fn is_open(word: &TestWord, ran: &Ran) -> bool {
    ran.verdict == Verdict::Undecided && word.expected != Some(Verdict::Undecided)
}

fn long_words(Analysis { document, runs, .. }: &Analysis) -> Option<LongWords> {
    let open = document.words.iter().zip(runs).filter(|(word, ran)| is_open(word, ran));
    let words: Vec<String> = open.map(|(word, _)| word.text.clone()).collect();
    (document.body.kind() == Some(MachineKind::Turing) && !words.is_empty())
        .then(|| LongWords { machine: Parcel::of_body(&document.body), words })
}

/// `longer` has a run for each word that is open.
fn settled(Analysis { document, runs, .. }: &Analysis, longer: &[Ran]) -> Vec<Ran> {
    let mut longer = longer.iter();
    let better = |(word, ran)| if is_open(word, ran) { longer.next().unwrap_or(ran) } else { ran };
    document.words.iter().zip(runs).map(better).cloned().collect()
}

/// The runs as the exercise sees them. A word that expects its whole output keeps it.
fn without(first_output: &str, Analysis { document, runs, .. }: &Analysis) -> Vec<Ran> {
    let trim = |(word, ran): (&TestWord, &Ran)| {
        let rest = ran.output.as_deref().and_then(|output| output.strip_prefix(first_output));
        match rest.filter(|_| word.output != ran.output) {
            Some(rest) => Ran { output: Some(rest.into()), ..ran.clone() },
            None => ran.clone(),
        }
    };
    document.words.iter().zip(runs).map(trim).collect()
}

fn hint(analysis: &Analysis) -> &'static str {
    match &analysis.compiled.runnable {
        Ok(Runnable::Turing(machine)) if machine.tape_separator() == Some("|") => {
            "Add a word. Use | to fill more tapes"
        }
        _ => "Add a word, or paste a list",
    }
}

fn tally(words: &[TestWord], runs: &[Ran]) -> Option<Html> {
    let checked = || words.iter().zip(runs).filter_map(|(word, ran)| word.is_met_by(ran));
    let (met, count) = (checked().filter(|&is_met| is_met).count(), checked().count());
    let text = format!("{} of {} as expected", grouped(met), grouped(count));
    (count > 0).then(|| {
        html! { <span class={classes!("tally", (met < count).then_some("unmet"))}>{ text }</span> }
    })
}

fn row(Props { analysis, sender, playing, .. }: &Props, index: usize, found: Option<&Ran>) -> Html {
    let word = &analysis.document.words[index];
    let shown = if word.text.is_empty() { "ε".into() } else { typeset::cut(&word.text, 60) };
    let surprise = found
        .is_some_and(|ran| ran.verdict != Verdict::Undecided && word.is_met_by(ran) == Some(false));
    let warning = surprise.then(|| Icon::Warning.view());
    let kind = analysis.document.body.kind().unwrap_or_default();
    let expected = if kind.is_transducer() {
        let placeholder = if word.expected == Some(Verdict::Reject) { "stuck" } else { "–" };
        html! { <>{ expected_output(sender, index, word, &shown, placeholder) }{ warning }</> }
    } else {
        let (expected, next) = expected_verdict(word.expected, kind);
        html! {
            <>
                <button
                    type="button"
                    title={format!("Change what is expected of {shown}")}
                    onclick={sender.on(Editing::Expect(index, next))}
                >
                    { expected }
                    { warning }
                </button>
                if kind.has_output() { { expected_output(sender, index, word, &shown, "any tape") } }
            </>
        }
    };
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
                if let Some(ran) = found.filter(|_| kind == MachineKind::Turing) {
                    <small class="muted">{ counted(ran.steps as usize, "step") }</small>
                }
            </th>
            <td class="expected">{ expected }</td>
            <td onclick={sender.on(Playing::Word(word.text.clone()))}>
                { found.map_or_else(|| "–".into(), |ran| result(ran, kind)) }
            </td>
            <td class="remove">
                { Button::sending(sender, format!("Remove {shown}"), Editing::RemoveWord(index)).icon_only(Icon::Close).class("shy") }
            </td>
        </tr>
    }
}

/// Its name, and what a click changes it to.
fn expected_verdict(
    expected: Option<Verdict>,
    kind: MachineKind,
) -> (&'static str, Option<Verdict>) {
    match expected {
        None => ("–", Some(Verdict::Accept)),
        Some(Verdict::Accept) => ("accept", Some(Verdict::Reject)),
        Some(Verdict::Reject) => ("reject", kind.traits().can_loop.then_some(Verdict::Loops)),
        Some(other) => (other.participle(), None),
    }
}

fn expected_output(
    sender: &Sender,
    index: usize,
    word: &TestWord,
    shown: &str,
    placeholder: &'static str,
) -> Html {
    let sender = sender.clone();
    let commit = move |text: String| {
        let output = (!text.trim().is_empty()).then(|| parse_text(&text)).transpose();
        let output = output.map_err(|error| error.to_string())?.map(String::from);
        sender.send(Editing::ExpectOutput(index, output));
        Ok(())
    };
    let value = word.output.as_deref().map(print_text).unwrap_or_default();
    html! { <Field label={format!("Expected output of {shown}")} {value} {placeholder} {commit} /> }
}

/// The tape of a run that has not ended is no result.
fn result(Ran { verdict, output, .. }: &Ran, kind: MachineKind) -> Html {
    let has_ended = matches!(verdict, Verdict::Accept | Verdict::Reject);
    let shown = output.as_deref().filter(|_| has_ended || kind.is_transducer()).map(|output| {
        html! {
            <span class="output" title={typeset::cut(output, 1_000)}>
                { typeset::word(output) }
            </span>
        }
    });
    html! { <span class="result">{ shown }{ ending(*verdict, kind.is_transducer()) }</span> }
}

#[derive(PartialEq, Properties)]
struct NewWordProps {
    sender: Sender,
    placeholder: &'static str,
    signs: signs::Signs,
}

#[component]
fn NewWord(&NewWordProps { ref sender, placeholder, signs }: &NewWordProps) -> Html {
    let draft = use_scratch::<String>("new word");
    let (entered, typed) = (draft.clone(), draft.clone());
    let (on_submit, on_list) = (sender.clone(), sender.clone());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        if let Ok(Some(input)) = event.target_unchecked_into::<Element>().query_selector("input") {
            let input: HtmlInputElement = input.unchecked_into();
            on_submit.send(Editing::AddWords(input.value()));
            input.set_value("");
            entered.set(String::new());
        }
    };
    // The field itself would join the lines of a list into one.
    let onpaste = move |event: Event| {
        let text = clipboard::pasted(&event);
        if let Some(list) = text.filter(|text| text.contains(['\n', '\r', '\t'])) {
            event.prevent_default();
            on_list.send(Editing::AddWords(list));
        }
    };
    html! {
        <form class="labelled with-signs" {onsubmit}>
            <input
                class="new-word"
                aria-label="Add a word"
                data-saved-if-empty=""
                {placeholder}
                title="Press Enter to add the word. An empty one is ε."
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                enterkeyhint="enter"
                value={String::clone(&draft)}
                oninput={move |event: InputEvent| typed.set(value_of(&event))}
                {onpaste}
            />
            { signs::row(signs) }
            <button type="submit" class="outlined for-fingers" onmousedown={signs::keep_focus}>
                { "Add" }
            </button>
        </form>
    }
}
