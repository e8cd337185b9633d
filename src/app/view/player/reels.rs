//! The tapes of a Turing machine, which slide under their heads, and the controls of its run.

use deltahat::base::{counted, grouped};
use deltahat::operations::playback::turing::{Reel, Square, TuringRun};
use deltahat::turing::BLANK;
use yew::prelude::*;

use crate::model::{Debugging, Model, Pursuing};
use crate::view::parts::{button, typeset};

/// Characters of a symbol that a cell shows.
const WIDEST: usize = 8;

pub fn view(model: &Model) -> Option<Html> {
    let (run, step) = (model.turing_run()?, model.player.step);
    let reels = run.reels(step);
    let is_crowded = reels.len() * run.runner().machine.tracks > 2;
    let named = |(reel, number): (&Reel, usize)| match reels.len() {
        1 => tape("Tape".into(), reel),
        _ => tape(format!("Tape {number}"), reel),
    };
    let style = format!(
        "--letters: {}; --speed: {}",
        run.widest_symbol().min(WIDEST),
        model.player.speed.max(1.0)
    );
    Some(html! {
        <section
            class={classes!("reels", is_crowded.then_some("crowded"))}
            aria-label="Tapes"
            ~style={style}
        >
            <header>
                <div class="button-row">{ debugger(model, run) }</div>
                <output class="control" aria-label="State" aria-live="off">
                    { typeset::prose(&run.control(step)) }
                </output>
                <div class="button-row">{ pursuit(model, run) }</div>
            </header>
            <div class="spools">{ for reels.iter().zip(1..).map(named) }</div>
        </section>
    })
}

fn debugger(model: &Model, run: &TuringRun) -> Html {
    let control =
        |label, action: Debugging, key| button(model, label, action).key(key).class("outlined");
    html! {
        <>
            if run.runner().places.iter().any(|place| place.subroutine.is_some()) {
                { control("Step over", Debugging::StepOver, "ArrowDown") }
                { control("Step out", Debugging::StepOut, "ArrowUp") }
            }
            if model.breakpoints.is_empty() {
                <span class="muted">{ "Select a state to give it a breakpoint" }</span>
            } else {
                { control("Run to a breakpoint", Debugging::ToBreakpoint, "C") }
            }
            if model.is_at_breakpoint() { <span class="at-breakpoint">{ "At a breakpoint" }</span> }
        </>
    }
}

fn pursuit(model: &Model, run: &TuringRun) -> Html {
    let go_on = button(model, "Go on", Pursuing::GoOn).key("G").class("tinted");
    let is_at_the_end = model.player.step + 1 == model.step_count();
    match (model.pursued_steps(), run.next_allowance()) {
        (Some(steps), _) => html! {
            <div class="pursuit" role="status">
                <span class="spinner" />
                <span class="muted">{ format!("Running… {} steps so far", grouped(steps)) }</span>
                { button(model, "Cancel", Pursuing::Cancel).key("Escape").class("outlined") }
            </div>
        },
        (None, Some(_)) => html! {
            <>
                <span class="muted">
                    { "Undecided after " }
                    { counted(model.step_count() - 1, "step") }
                </span>
                { go_on }
            </>
        },
        (None, None) if is_at_the_end && run.has_encore() => go_on.into(),
        (None, None) => Html::default(),
    }
}

fn tape(name: String, Reel { head, squares }: &Reel) -> Html {
    // Keyed by its place on the tape, so that a cell slides when the head moves.
    let square = |Square { at, tracks, is_fresh }: &Square| {
        let symbol = |name: &str| {
            let class = (name == BLANK).then_some("blank");
            html! { <span {class}>{ typeset::formula(&typeset::cut(name, WIDEST)) }</span> }
        };
        html! {
            <li
                key={*at}
                class={classes!(is_fresh.then_some("fresh"))}
                aria-current={(at == head).then_some("true")}
                ~style={format!("--at: {}", at - head)}
            >
                { for tracks.iter().map(|name| symbol(name)) }
            </li>
        }
    };
    html! {
        <div class="reel">
            <ol aria-label={name.clone()}>{ for squares.iter().map(square) }</ol>
            <p class="muted">{ name }</p>
            <p class="muted">
                { "cell " }
                { if *head < 0 { "−" } else { "" } }
                { grouped(head.unsigned_abs()) }
            </p>
        </div>
    }
}
