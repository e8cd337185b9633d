//! The bar that steps through a run or a worked solution.

mod reels;

use deltahat::base::{Prose, Verdict, grouped};
use deltahat::operations::playback::{Look, Tape};
use deltahat::operations::practice::Beside;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::parts::{Icon, button, try_it, typeset, value_of};
use crate::browser::screen;
use crate::model::{Detail, Model, Playing, Sender};

const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 16.0];

pub fn view(model: &Model) -> Html {
    let (player, frame) = (&model.player, model.frame());
    let sentence = match (&model.worked, &frame) {
        (Some(worked), _) => worked.working.steps.get(player.step).map(|step| &step.sentence),
        (None, frame) => frame.as_ref().map(|frame| &frame.sentence),
    };
    let has_sample = model.document().body.has_sample();
    let idle = Prose::from(screen::worded(match has_sample {
        true => "Press Play to go through the text step by step.",
        false => "Click a test word to watch it run.",
    }));
    let reveal = |label, detail| {
        button(model, label, Playing::Reveal(detail))
            .class("outlined")
            .pressed(player.detail == Some(detail))
    };
    html! {
        <footer class="player" aria-label="Player">
            { reels::view(model) }
            { transport(model) }
            if let Some((run, frame)) = model.run.as_ref().zip(frame.as_ref()) {
                { tapes(&frame.tapes) }
                if player.step + 1 == model.step_count() && !has_sample && model.pursued_steps().is_none() { { ending(run.replay.verdict(), model.document().body.is_transducer()) } }
            }
            <p
                class={classes!("sentence", sentence.is_none().then_some("muted"))}
                // Faster than this, speech would fall ever further behind.
                aria-live={if player.is_playing() && player.speed > 1.0 { "off" } else { "polite" }}
                aria-atomic="true"
            >
                { typeset::prose(sentence.unwrap_or(&idle)) }
            </p>
            if let Some(run) = &model.run {
                <div class="button-row">
                    { try_it(model, Beside::Run) }
                    { reveal("Trace", Detail::Trace) }
                    if let Some(name) = run.tree_name() { { reveal(name, Detail::Tree) } }
                    if run.replay.turing().is_some() { { reveal("Space-time", Detail::SpaceTime) } }
                    { button(model, "Close the run", Playing::Stop).icon_only(Icon::Close).key("Escape") }
                </div>
            }
        </footer>
    }
}

/// A transducer is not said to accept or reject: it is stuck, or there is only its output to show.
pub fn ending(verdict: Verdict, is_transducer: bool) -> Html {
    let (icon, text) = match verdict {
        Verdict::Accept if is_transducer => return Html::default(),
        Verdict::Reject if is_transducer => (Icon::Close, "stuck"),
        Verdict::Accept => (Icon::Check, verdict.participle()),
        Verdict::Reject => (Icon::Close, verdict.participle()),
        Verdict::Loops => (Icon::Warning, verdict.participle()),
        _ => (Icon::Help, verdict.participle()),
    };
    html! { <span class={classes!("verdict", verdict.participle())}>{ icon.view() }{ text }</span> }
}

fn transport(model: &Model) -> Html {
    let (player, count) = (&model.player, model.step_count());
    // A Turing machine's steps are its moves, so its start is step 0.
    let first = usize::from(model.turing_run().is_none());
    let place = || format!("{} of {}", grouped(player.step + first), grouped(count - 1 + first));
    let step = |label, action: Playing, icon, key| {
        button(model, label, action).icon_only(icon).key(key).class("outlined")
    };
    let speed = |speed: f64| {
        html! {
            <option value={speed.to_string()} selected={speed == player.speed}>
                { speed }
                { "×" }
            </option>
        }
    };
    html! {
        <div class="transport">
            { step("First step", Playing::First, Icon::First, "Home") }
            { step("Previous step", Playing::Back, Icon::Back, "ArrowLeft") }
            { button(model, if player.is_playing() { "Pause" } else { "Play" }, Playing::Toggle).key("P").class("primary") }
            { step("Next step", Playing::Forward, Icon::Forward, "ArrowRight") }
            { step("Last step", Playing::Last, Icon::Last, "End") }
            if count > 0 {
                <Scrubber step={player.step} {count} place={place()} sender={model.sender.clone()} />
                <span class="count">{ place() }</span>
                <select
                    aria-label="Speed"
                    onchange={model.sender.with(|event: Event| Playing::Speed(value_of(&event).parse().unwrap_or(1.0)))}
                >
                    { for SPEEDS.map(speed) }
                </select>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    step: usize,
    count: usize,
    /// The step as people count it.
    place: AttrValue,
    sender: Sender,
}

#[component]
fn Scrubber(&ScrubberProps { step, count, ref place, ref sender }: &ScrubberProps) -> Html {
    let range = use_node_ref();
    // Set after the maximum is, since a browser clamps the value to whatever maximum it finds.
    use_effect_with((range.clone(), step, count), |(range, step, _)| {
        range.cast::<HtmlInputElement>().inspect(|range| range.set_value(&step.to_string()));
    });
    let seek = |event: InputEvent| Playing::Seek(value_of(&event).parse().unwrap_or(0));
    html! {
        <input
            ref={range}
            type="range"
            aria-label="Step"
            aria-valuetext={place}
            max={(count - 1).to_string()}
            oninput={sender.with(seek)}
        />
    }
}

/// Several tapes are stacked, under their names.
fn tapes(tapes: &[Tape]) -> Html {
    let named = |one: &Tape| html! { <><span class="muted">{ one.name }</span>{ tape(one) }</> };
    match tapes {
        [] => Html::default(),
        [only] => tape(only),
        _ => html! { <div class="tapes">{ for tapes.iter().map(named) }</div> },
    }
}

fn tape(Tape { name, cells, is_cut }: &Tape) -> Html {
    let cells = cells.iter().map(|(text, look)| {
        let class = match look {
            Look::Head => "head",
            Look::Spent => "read",
            Look::Plain => "ahead",
        };
        html! { <li {class}>{ typeset::formula(&typeset::cut(text, 12)) }</li> }
    });
    let is_empty = cells.len() == 0;
    let more = |is_cut: bool| is_cut.then(|| html! { <li class="more">{ "…" }</li> });
    html! {
        <ol class="tape" aria-label={format!("{name} tape")}>
            { more(is_cut[0]) }
            <>{ for cells }</>
            { more(is_cut[1]) }
            { is_empty.then(|| html! { <li class="more">{ typeset::formula("ε") }</li> }) }
        </ol>
    }
}
