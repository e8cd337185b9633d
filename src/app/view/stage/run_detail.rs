//! A second view of a run: its trace, or the tree of all runs.

use deltahat::base::{Error, grouped};
use yew::prelude::*;

use super::space_time;
use crate::model::{Detail, Model, Playing, Run};
use crate::view::parts::{ChartFigure, Figure, Rows, typeset};

/// A browser cannot scroll through many more, so a longer trace shows the page that the run is on.
const PAGE_LINES: usize = 100_000;

pub fn view(model: &Model) -> Option<Html> {
    let run = model.run.as_ref()?;
    match model.player.detail? {
        Detail::Trace => trace(model, run),
        Detail::Tree => chart(run, model.player.step).or_else(|| tree(run)),
        Detail::SpaceTime => Some(space_time::view(model, run.space_time()?)),
    }
}

fn trace(model: &Model, run: &Run) -> Option<Html> {
    let (replay, sender, now) = (run.replay.clone(), model.sender.clone(), model.frame()?.line);
    let (heading, lines) = replay.trace_heading();
    let first = now - now % PAGE_LINES;
    let count = PAGE_LINES.min(lines.saturating_sub(first));
    let page = (count < lines)
        .then(|| format!(", from {} to {}", grouped(first), grouped(first + count - 1)));
    let row = move |index: usize| {
        let position = first + index;
        let Some(line) = replay.trace_line(position) else { return Html::default() };
        html! {
            <tr
                class={classes!((position == now).then_some("lit"), (position > now).then_some("muted"))}
            >
                <td>
                    <button type="button" onclick={sender.on(Playing::Seek(line.step))}>
                        <span>{ typeset::prose(&line.equation) }</span>
                    </button>
                </td>
            </tr>
        }
    };
    Some(html! {
        <section class="pane trace">
            <h2 class="caption">{ "Trace: " }{ heading }{ page }</h2>
            <Rows label="Trace" class="lines" {count} height=32 {row} follow={now - first} />
        </section>
    })
}

fn tree(run: &Run) -> Option<Html> {
    Some(match run.tree()? {
        Ok((scene, accepting_run)) => {
            let caption = match accepting_run.is_empty() {
                true => "Tree of runs: none accepts",
                false => "Tree of runs, with an accepting one marked",
            };
            html! { <Figure {caption} scene={scene.clone()} lit={accepting_run.clone()} /> }
        }
        Err(error) => refusal(error),
    })
}

fn chart(run: &Run, step: usize) -> Option<Html> {
    let caption = run.tree_name()?;
    Some(match run.chart()? {
        Ok(chart) => html! { <ChartFigure {caption} chart={chart.clone()} {step} /> },
        Err(error) => refusal(error),
    })
}

fn refusal(error: &Error) -> Html {
    html! { <div class="pane empty"><p>{ error.to_string() }</p></div> }
}
