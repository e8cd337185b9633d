//! The tables and the options of a worked solution.

use deltahat::operations::{Cell, Row, Sheet, Working};
use yew::prelude::*;

use super::convert::dead_state_switch;
use super::explore;
use crate::model::{Converting, Model, Worked};
use crate::shared::Shared;
use crate::view::parts::{Icon, button, typeset};

pub fn view(model: &Model, worked: &Worked) -> Html {
    html! {
        <aside class="panel worked">
            <header>
                <h2>{ worked.title }</h2>
                { button(model, "Close the steps", Converting::Close).icon_only(Icon::Close).key("Escape") }
            </header>
            <div class="panel-body">
                <div class="sections">
                    { order(model, worked) }
                    if let Some(study) = worked.study.filter(|study| study.asks.is_some() || !study.switches.is_empty()) { <section class="choices">{ explore::choices(model, study) }</section> }
                    <Sheets working={worked.working.clone()} step={model.player.step} />
                </div>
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
}

#[component]
fn Sheets(&Props { ref working, step }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), step), |(node, _)| typeset::reveal(node, ".fresh"));
    html! {
        <section ref={node}>{ for working.sheets.iter().map(|table| sheet(table, step)) }</section>
    }
}

fn sheet(Sheet { heads, rows }: &Sheet, step: usize) -> Html {
    let cell = |Cell { text, written, consulted, .. }: &Cell| {
        let class = classes!(
            (*written == Some(step)).then_some("fresh"),
            consulted.contains(&step).then_some("consulted"),
        );
        html! {
            <td {class}>{ written.is_none_or(|at| at <= step).then(|| typeset::prose(text)) }</td>
        }
    };
    let row = |row: &Row| html! { <tr>{ for row.cells.iter().map(cell) }</tr> };
    html! {
        <table class="sheet">
            <thead>
                <tr>
                    { for heads.iter().map(|head| html! { <th>{ typeset::prose(head) }</th> }) }
                </tr>
            </thead>
            <tbody>{ for rows.iter().filter(|row| row.life.contains(&step)).map(row) }</tbody>
        </table>
    }
}
