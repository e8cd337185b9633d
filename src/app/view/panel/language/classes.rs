//! The Myhill–Nerode classes, and whether two words share one.

use deltahat::base::{Verdict, grouped};
use deltahat::operations::language::{Class, Classes, NERODE, Separation};
use yew::prelude::*;

use super::{answer, playable, word_field};
use crate::model::{Converting, Inquiring, Model, Topic};
use crate::view::parts::{button, typeset};
use crate::view::player::ending;

pub fn section(model: &Model) -> Html {
    let field = |label, place: usize| {
        let text = &model.inquiry.entered.two_words[place];
        word_field(model, label, text, move |text| Inquiring::TypeWord(place, text))
    };
    html! {
        <>
            { answer(model, Topic::Classes) }
            <div role="group" aria-label="Tell two words apart">
                <h3>{ "Tell two words apart" }</h3>
                <div class="two-words">{ field("First word", 0) }{ field("Second word", 1) }</div>
                <div role="status">{ answer(model, Topic::Separation) }</div>
            </div>
        </>
    }
}

pub fn view(model: &Model, Classes { count, listed, suffixes }: &Classes) -> Html {
    let summary = match count {
        1 => "No suffix tells any two words apart, so there is 1 class.".into(),
        _ if *count > listed.len() => {
            format!("{} classes. These are the first {}.", grouped(*count), listed.len())
        }
        _ => format!("{count} classes of words that no suffix tells apart."),
    };
    let row = |class: &Class| {
        let members = class.members.words.iter().map(|word| playable(model, word));
        html! {
            <tr>
                <th scope="row">{ name(class) }</th>
                <td>{ for members }{ class.members.has_more.then_some("…") }</td>
                <td>{ class.is_accepted.then(|| ending(Verdict::Accept, false)) }</td>
            </tr>
        }
    };
    html! {
        <>
            <p>{ summary }</p>
            <table class="sheet compact classes" aria-label="Classes">
                <thead>
                    <tr><th>{ "Class" }</th><th colspan="2">{ "Shortest members" }</th></tr>
                </thead>
                <tbody>{ for listed.iter().map(row) }</tbody>
            </table>
            { suffixes.as_ref().filter(|_| *count > 1).map(|suffixes| staircase(listed, suffixes)) }
            <div class="button-row">
                { button(model, "Show the steps", Converting::Watch(&NERODE)).class("tinted") }
            </div>
        </>
    }
}

fn staircase(classes: &[Class], suffixes: &[Vec<String>]) -> Html {
    let head = |class| html! { <th>{ name(class) }</th> };
    let row = |(class, suffixes): (&Class, &Vec<String>)| {
        let cells = suffixes.iter().map(|suffix| html! { <td>{ typeset::word(suffix) }</td> });
        html! { <tr><th scope="row">{ name(class) }</th>{ for cells }</tr> }
    };
    html! {
        <div role="group">
            <h3>{ "A shortest suffix that tells each pair apart" }</h3>
            <div class="wide">
                <table class="sheet compact" aria-label="Suffixes">
                    <thead>
                        <tr><td />{ for classes[..classes.len() - 1].iter().map(head) }</tr>
                    </thead>
                    <tbody>{ for classes.iter().zip(suffixes).skip(1).map(row) }</tbody>
                </table>
            </div>
        </div>
    }
}

fn name(class: &Class) -> Html {
    let first = class.members.words.first().filter(|word| !word.is_empty());
    typeset::formula(&format!("[{}]", typeset::cut(first.map_or("ε", |word| word), 20)))
}

pub fn separation(model: &Model, separation: &Separation) -> Html {
    match separation {
        Separation::SameClass => html! {
            <p class="outcome same">
                <b>{ "The same class." }</b>
                { " No suffix tells them apart." }
            </p>
        },
        Separation::Apart { suffix, accepted, rejected } => html! {
            <p class="outcome different">
                <b>{ "Told apart by the suffix " }{ typeset::word(suffix) }{ ": " }</b>
                { playable(model, accepted) }
                { " is accepted, and " }
                { playable(model, rejected) }
                { " is rejected." }
            </p>
        },
    }
}
