//! The operations that suit the document: a row for each, under the heading of its group.

mod argument;

use deltahat::operations::{self, Operation};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::browser::scroll;
use crate::model::{Converting, Model, Sender};
use crate::view::parts::{Icon, button, typeset};

pub fn view(model: &Model) -> Html {
    let body = &model.document().body;
    let mut suited: Vec<_> = operations::all().filter(|op| op.is_offered_for(body)).collect();
    suited.sort_by_key(|operation| operation.group);
    let obstacles: Vec<_> = suited.iter().map(|operation| model.obstacle(operation)).collect();
    // What stands in the way of them all is said once.
    let common = obstacles.first().and_then(Option::as_deref);
    let common = common.filter(|_| obstacles.iter().all(|other| other.as_deref() == common));

    if let ([], Some(obstacle)) = (&suited[..], model.analysis.compiled.obstacle()) {
        return html! { <p class="outcome different">{ obstacle.to_string() }</p> };
    }

    let rows: Vec<_> = suited.into_iter().zip(&obstacles).collect();
    let group = |rows: &[(&'static Operation, &Option<String>)]| {
        let title = rows[0].0.group.title();
        let row = |&(operation, obstacle): &(_, &Option<String>)| {
            row(model, operation, obstacle.as_deref(), common.is_none())
        };
        html! {
            <section class="operations">
                <h2>{ title }</h2>
                <ul aria-label={title}>{ for rows.iter().map(row) }</ul>
            </section>
        }
    };
    html! {
        <>
            if let Some(obstacle) = common {
                <p class="outcome different">{ "Nothing can be converted yet. " }{ obstacle }</p>
            }
            { for rows.chunk_by(|a, b| a.0.group == b.0.group).map(group) }
        </>
    }
}

fn row(
    model: &Model,
    operation: &'static Operation,
    obstacle: Option<&str>,
    says_why: bool,
) -> Html {
    let is_open = model.choices.unfolded.is_some_and(|open| std::ptr::eq(open, operation));
    let toggle = Converting::Unfold((!is_open).then_some(operation));
    html! {
        <li
            aria-label={operation.title}
            class={classes!(is_open.then_some("open"), obstacle.map(|_| "unavailable"))}
        >
            <h3>
                <button
                    type="button"
                    aria-expanded={is_open.to_string()}
                    onclick={model.sender.on(toggle)}
                >
                    { Icon::Forward.view() }
                    <span class="name">{ operation.title }</span>
                    if let Some(obstacle) = obstacle.filter(|_| says_why) {
                        <span class="aside">{ obstacle }</span>
                    } else if let Some(kind) = operation.destination() {
                        <span class="aside">{ format!("to {kind}") }</span>
                    } else {
                        <span class="aside" aria-hidden="true">
                            { typeset::formula(operation.notation) }
                        </span>
                    }
                </button>
            </h3>
            if is_open {
                <Details wants_focus={model.choices.wants_focus} sender={model.sender.clone()}>
                    <p class="muted">{ operation.summary }</p>
                    { argument::view(model, operation) }
                    { operation.has_dead_state.then(|| dead_state_switch(model)) }
                    <div class="button-row">
                        { button(model, "Show the steps", Converting::Work(operation)).class("tinted") }
                        { button(model, "Result only", Converting::Apply(operation)).class("outlined") }
                    </div>
                </Details>
            }
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    wants_focus: bool,
    sender: Sender,
    children: Html,
}

/// Comes into view when it appears. Its field takes the focus only when the row was asked for, or
/// else coming back to the tab would swallow the keyboard's shortcuts.
#[component]
fn Details(Props { wants_focus, sender, children }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), *wants_focus, sender.clone()), |(node, wants_focus, sender)| {
        let Some(details) = node.cast::<Element>() else { return };
        scroll::into_view(&details);
        if *wants_focus {
            let find = |selector| details.query_selector(selector).ok()?;
            let field = [".argument :is(input, textarea)", "select"].into_iter().find_map(find);
            field.map(|field| field.unchecked_into::<HtmlElement>().focus());
            sender.send(Converting::Focused);
        }
    });
    html! { <div class="details" ref={node}>{ children.clone() }</div> }
}

pub fn dead_state_switch(model: &Model) -> Html {
    let onchange = model.sender.on(Converting::HideDeadState(!model.choices.hide_dead_state));
    html! {
        <label class="switch">
            <input type="checkbox" checked={!model.choices.hide_dead_state} {onchange} />
            { "Show the dead state" }
        </label>
    }
}
