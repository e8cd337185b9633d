//! The options of a worked solution, and its tables or else its sentences.

use deltahat::operations::practice::Beside;
use deltahat::operations::{Sheet, Working};
use yew::prelude::*;

use super::convert::dead_state_switch;
use super::explore;
use crate::model::{Converting, Model, Playing, Sender, Worked};
use crate::shared::Shared;
use crate::view::parts::{Icon, Rows, SheetTable, button, try_it, typeset};

pub fn view(model: &Model, worked: &Worked) -> Html {
    let operation = worked.conversion.as_ref().map(|it| Beside::Operation(it.operation.target));
    let watched = operation.or(worked.study.map(|study| Beside::Study(study.name)));
    html! {
        <aside class="panel worked">
            <header>
                <h2>{ worked.title }</h2>
                { watched.and_then(|watched| try_it(model, watched)) }
                { button(model, "Close the steps", Converting::Close).icon_only(Icon::Close).key("Escape") }
            </header>
            <div class="panel-body">
                <div class="sections">
                    { order(model, worked) }
                    if let Some(study) = worked.study.filter(|study| study.asks.is_some() || !study.switches.is_empty()) { <section class="choices">{ explore::choices(model, study) }</section> }
                    if !worked.working.sheets.is_empty() {
                        <Sheets
                            working={worked.working.clone()}
                            step={model.player.step}
                            sender={model.sender.clone()}
                        />
                    }
                </div>
                if worked.working.sheets.is_empty() { { sentences(model, &worked.working) } }
            </div>
            if let Some(conversion) = &worked.conversion {
                <footer>
                    { button(model, "Open the result", Converting::OpenResult).class("primary") }
                    { conversion.operation.has_dead_state.then(|| dead_state_switch(model)) }
                </footer>
            }
        </aside>
    }
}

fn order(model: &Model, Worked { working, conversion, .. }: &Worked) -> Option<Html> {
    let picked = &conversion.as_ref()?.picked;
    let chip = |name: &String| {
        let is_picked = picked.contains(name);
        let others = picked.iter().filter(|other| *other != name);
        let order = others.chain((!is_picked).then_some(name)).cloned().collect();
        html! {
            <li>
                <button
                    type="button"
                    class="outlined"
                    aria-label={name.clone()}
                    aria-pressed={is_picked.to_string()}
                    onclick={model.sender.on(Converting::Reorder(order))}
                >
                    { typeset::name(name) }
                </button>
            </li>
        }
    };
    (working.order.len() > 1).then(|| {
        html! {
            <section>
                <header>
                    <h2>{ "Order of elimination" }</h2>
                    if !picked.is_empty() {
                        { button(model, "Reset", Converting::Reorder(Vec::new())).class("link") }
                    }
                </header>
                <ol class="button-row" aria-label="Order of elimination">
                    { for working.order.iter().map(chip) }
                </ol>
                <p class="muted">
                    { "Click the states in the order that you want them eliminated." }
                </p>
            </section>
        }
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    working: Shared<Working>,
    step: usize,
    sender: Sender,
}

#[component]
fn Sheets(&Props { ref working, step, ref sender }: &Props) -> Html {
    let sheets = use_memo(working.clone(), |working| {
        working.sheets.iter().cloned().map(Shared::new).collect::<Vec<_>>()
    });
    let table = |sheet: &Shared<Sheet>| {
        html! { <SheetTable sheet={sheet.clone()} {step} sender={sender.clone()} /> }
    };
    html! { <section>{ for sheets.iter().map(table) }</section> }
}

fn sentences(model: &Model, working: &Shared<Working>) -> Html {
    let (count, now) = (working.steps.len(), model.player.step);
    let (working, sender) = (working.clone(), model.sender.clone());
    let row = move |step: usize| {
        html! {
            <tr
                key={step}
                class={classes!((step == now).then_some("lit"), (step > now).then_some("ahead"))}
            >
                <td>
                    <button
                        type="button"
                        aria-label={format!("Go to step {}", step + 1)}
                        aria-description={working.steps[step].sentence.to_string()}
                        aria-current={(step == now).then_some("step")}
                        onclick={sender.on(Playing::Seek(step))}
                    >
                        <span class="number">{ step + 1 }</span>
                        <span class="gist">{ typeset::prose(&working.steps[step].sentence) }</span>
                    </button>
                </td>
            </tr>
        }
    };
    html! { <Rows label="All steps" class="sentences" {count} height=68 {row} follow={now} /> }
}
