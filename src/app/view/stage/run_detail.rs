//! A second view of a run: the δ̂ trace, or the tree of all runs.

use deltahat::document::Machine;
use yew::prelude::*;

use crate::model::{Detail, Model, Playing, Run};
use crate::view::parts::{Figure, Rows, typeset};

pub fn view(model: &Model) -> Option<Html> {
    let (machine, run) = model.running()?;
    match model.player.detail? {
        Detail::Trace => trace(model, machine, run),
        Detail::Tree if run.playback.is_deterministic() => None,
        Detail::Tree => Some(tree(machine, run)),
    }
}

fn trace(model: &Model, machine: &Machine, run: &Run) -> Option<Html> {
    let (compiled, playback) = (model.analysis.compiled.clone(), run.playback.clone());
    let (sender, now) = (model.sender.clone(), model.moment()?.position);
    let count = playback.moment(machine, playback.step_count()).position + 1;
    let row = move |position: usize| {
        let machine = compiled.machine.as_ref().ok();
        let line =
            machine.and_then(|machine| playback.trace(machine, position..position + 1).pop());
        let Some(line) = line else { return Html::default() };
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
            <h2 class="caption">{ "Trace: the states after each prefix of the word" }</h2>
            <Rows label="Trace" class="lines" {count} height=32 {row} follow={now} />
        </section>
    })
}

fn tree(machine: &Machine, run: &Run) -> Html {
    match run.tree(machine) {
        Ok((scene, accepting_run)) => {
            let caption = match accepting_run.is_empty() {
                true => "Tree of runs: none accepts",
                false => "Tree of runs, with an accepting one marked",
            };
            html! { <Figure {caption} scene={scene.clone()} lit={accepting_run.clone()} /> }
        }
        Err(error) => html! { <div class="pane empty"><p>{ error.to_string() }</p></div> },
    }
}
