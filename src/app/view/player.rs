//! The bar that steps through a run or a worked solution.

use deltahat::base::{Input, Prose, Verdict, grouped};
use deltahat::operations::Moment;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::parts::{Icon, button, typeset, value_of};
use crate::model::{Detail, Model, Playing, Sender};

const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 16.0];
const MOST_CELLS: usize = 9;

pub fn view(model: &Model) -> Html {
    let (player, moment) = (&model.player, model.moment());
    let sentence = match (&model.worked, &moment) {
        (Some(worked), _) => worked.working.steps.get(player.step).map(|step| &step.sentence),
        (None, moment) => moment.as_ref().map(|moment| &moment.sentence),
    };
    let idle = Prose::from("Click a test word to watch it run.");
    let reveal = |label, detail| {
        button(model, label, Playing::Reveal(detail))
            .class("outlined")
            .pressed(player.detail == Some(detail))
    };
    html! {
        <footer class="player" aria-label="Player">
            { transport(model) }
            if let Some((run, moment)) = model.run.as_ref().zip(moment.as_ref()) {
                { tape(&run.playback.input, moment) }
                if player.step + 1 == model.step_count() { { verdict(run.playback.verdict) } }
            }
            <p
                class={classes!("sentence", sentence.is_none().then_some("muted"))}
                aria-live="polite"
            >
                { typeset::prose(sentence.unwrap_or(&idle)) }
            </p>
            if let Some(run) = &model.run {
                <div class="button-row">
                    { reveal("Trace", Detail::Trace) }
                    if !run.playback.is_deterministic() { { reveal("Run tree", Detail::Tree) } }
                    { button(model, "Close the run", Playing::Stop).icon_only(Icon::Close).key("Escape") }
                </div>
            }
        </footer>
    }
}

pub fn verdict(verdict: Verdict) -> Html {
    let icon = match verdict {
        Verdict::Accept => Icon::Check,
        Verdict::Reject => Icon::Close,
        _ => Icon::Help,
    };
    html! {
        <span class={classes!("verdict", verdict.participle())}>
            { icon.view() }
            { verdict.participle() }
        </span>
    }
}

fn transport(model: &Model) -> Html {
    let (player, count) = (&model.player, model.step_count());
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
                <Scrubber step={player.step} {count} sender={model.sender.clone()} />
                <span class="count">
                    { format!("{} of {}", grouped(player.step + 1), grouped(count)) }
                </span>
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
    sender: Sender,
}

#[component]
fn Scrubber(&ScrubberProps { step, count, ref sender }: &ScrubberProps) -> Html {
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
            max={(count - 1).to_string()}
            oninput={sender.with(seek)}
        />
    }
}

/// A long word shows only the part around the head.
fn tape(input: &[Input], moment: &Moment) -> Html {
    let end = input.len().min(moment.position.saturating_sub(MOST_CELLS / 2 + 1) + MOST_CELLS);
    let first = end.saturating_sub(MOST_CELLS);
    let cell = |index: usize| {
        let class = match index + 1 {
            read if read == moment.position && moment.reading => "head",
            read if read <= moment.position => "read",
            _ => "ahead",
        };
        html! { <li {class}>{ typeset::formula(&typeset::cut(&input[index].text, 12)) }</li> }
    };
    let more = |is_cut: bool| is_cut.then(|| html! { <li class="more">{ "…" }</li> });
    html! {
        <ol class="tape" aria-label="Input tape">
            { more(first > 0) }
            <>{ for (first..end).map(cell) }</>
            { more(end < input.len()) }
            { input.is_empty().then(|| html! { <li class="more">{ typeset::formula("ε") }</li> }) }
        </ol>
    }
}
