//! The operations that suit the document: a row for each, under the heading of its group.

mod argument;
mod operand;

use deltahat::base::OrderBy;
use deltahat::operations::practice::Beside;
use deltahat::operations::{self, Operation};
use yew::prelude::*;

use crate::model::{Converting, Model};
use crate::view::parts::{MenuRow, button, try_it, typeset};

pub fn view(model: &Model) -> Html {
    let body = &model.document().body;
    let mut suited: Vec<_> = operations::all().filter(|op| op.is_offered_for(body)).collect();
    suited.order_by_key(|operation| operation.group);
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
    let is_unsaid = |kind: &&str| !operation.title.to_lowercase().contains(&kind.to_lowercase());
    let destination = operation.destination().filter(is_unsaid);
    let aside = match (obstacle.filter(|_| says_why), destination) {
        (Some(obstacle), _) => html! { <span class="aside">{ obstacle }</span> },
        (_, Some(kind)) => html! { <span class="aside">{ format!("to {kind}") }</span> },
        _ => {
            html! {
                <span class="aside" aria-hidden="true">
                    { typeset::formula(operation.notation) }
                </span>
            }
        }
    };
    html! {
        <MenuRow
            title={operation.title}
            {aside}
            {is_open}
            is_unavailable={obstacle.is_some()}
            on_toggle={model.sender.on(toggle)}
            on_focused={model.choices.wants_focus.then(|| model.sender.on(Converting::Focused))}
        >
            if is_open {
                <p class="muted">{ operation.summary }</p>
                { argument::view(model, operation) }
                { operation.has_dead_state.then(|| dead_state_switch(model)) }
                <div class="button-row">
                    { button(model, "Show the steps", Converting::Work(operation)).class("tinted") }
                    { try_it(model, Beside::Operation(operation.target)) }
                    { button(model, "Result only", Converting::Apply(operation)).class("outlined") }
                </div>
            }
        </MenuRow>
    }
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
