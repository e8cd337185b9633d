//! A word split into x, y and z, and pumped. The stage shows the parts on the DFA.

use deltahat::base::{Verdict, counted, grouped};
use deltahat::operations::language::{MOST_TIMES, PART_NAMES, Pumping, Reply, Split};
use yew::prelude::*;

use super::{answer, playable, word_field};
use crate::model::{Dialog, Inquiring, Model, Topic};
use crate::view::parts::{button, typeset, value_of};
use crate::view::player::ending;

pub fn section(model: &Model) -> Html {
    let suggestion = match model.reply(Topic::Pumping).and_then(|reply| reply.as_deref().ok()) {
        Some(Reply::Pumping(pumping)) => pumping.suggestion.as_deref(),
        _ => None,
    };
    let typed = model.inquiry.entered.pumped.as_deref();
    let text = typed.or(suggestion).unwrap_or_default();
    html! {
        <>
            <div class="two-words">
                { word_field(model, "Word to pump", text, |text| Inquiring::Pump(Some(text))) }
                { button(model, "Suggest", Inquiring::Pump(None)).class("outlined").enabled(typed.is_some()) }
            </div>
            { answer(model, Topic::Pumping) }
            <div class="button-row">
                { button(model, "Play the pumping game", Dialog::PumpingGame).class("outlined") }
            </div>
        </>
    }
}

pub fn view(model: &Model, pumping: &Pumping) -> Html {
    let machine = match pumping.is_on_minimal {
        true => "The document is not a DFA, so its minimal DFA is used. That",
        false => "The DFA",
    };
    html! {
        <>
            <p class="muted">
                { format!("{machine} has {}, so ", counted(pumping.length, "state")) }
                { typeset::formula(&format!("p = {}", grouped(pumping.length))) }
                { " is a pumping length." }
                { pumping.picture.is_none().then_some(" It is too large to draw here.") }
            </p>
            <p>{ typeset::prose(&pumping.explanation) }</p>
            { pumping.split.as_ref().map(|found| split(model, found)) }
        </>
    }
}

fn split(model: &Model, Split { parts, pumped }: &Split) -> Html {
    let times = model.inquiry.entered.times;
    let (word, is_accepted) = &pumped[times];
    let piece = |part: usize| {
        html! {
            <li class={classes!("part", PART_NAMES[part])}>
                { typeset::word(&parts[part]) }
                { typeset::formula(PART_NAMES[part]) }
            </li>
        }
    };
    let slide = |event: InputEvent| Inquiring::PumpTimes(value_of(&event).parse().unwrap_or(1));
    html! {
        <>
            <ol class="pieces" aria-label="The split">{ for (0..3).map(piece) }</ol>
            <label class="labelled">
                { typeset::formula(&format!("i = {times}")) }
                <input
                    type="range"
                    aria-label="Times to repeat y"
                    max={MOST_TIMES.to_string()}
                    value={times.to_string()}
                    oninput={model.sender.with(slide)}
                />
            </label>
            <p class="pumped" role="status" aria-label="Pumped word">
                <span class="math"><i>{ "xy" }</i><sup>{ times }</sup><i>{ "z" }</i>{ " = " }</span>
                { playable(model, word) }
                { ending(if *is_accepted { Verdict::Accept } else { Verdict::Reject }, false) }
            </p>
        </>
    }
}
