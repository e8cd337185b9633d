//! The tokens of a lexer's text, or the matches of a search. A row leads to its step.

use deltahat::base::grouped;
use deltahat::operations::playback::{Scanning, Searching, excerpt};
use yew::prelude::*;

use crate::model::{Model, Playing, Sample};
use crate::shared::Shared;
use crate::view::parts::{Rows, token_name};

pub fn view(model: &Model, sample: &Sample) -> Html {
    match sample {
        Sample::Scan(Ok(scanning)) => tokens(model, scanning.clone()),
        Sample::Search(Ok(searching)) => matches(model, searching.clone()),
        Sample::Scan(Err(error)) | Sample::Search(Err(error)) => {
            html! { <p class="muted">{ error.to_string() }</p> }
        }
    }
}

fn tokens(model: &Model, scanning: Shared<Scanning>) -> Html {
    let (summary, count) = (scanning.summary(), scanning.steps.len());
    let now = model.run.as_ref().map(|_| model.player.step).filter(|&step| step < count);
    list(model, "Tokens", summary, count, now, move |index| {
        let token = &scanning.steps[index].token;
        let text = excerpt(scanning.text[token.span.clone()].chars());
        (index, text, token_name(&scanning.lexer, token.rule))
    })
}

fn matches(model: &Model, searching: Shared<Searching>) -> Html {
    let is_now = |&(_, step): &(_, usize)| model.run.is_some() && step == model.player.step;
    let (count, now) = (searching.matches.len(), searching.matches.iter().position(is_now));
    list(model, "Matches", searching.summary(), count, now, move |index| {
        let (start, step) = searching.matches[index];
        let text = excerpt(searching.pattern.symbols().iter().copied());
        (step, text, format!("at position {}", grouped(start)).into())
    })
}

/// `finding` gives a row's step, its text, and what to say of it.
fn list(
    model: &Model,
    label: &'static str,
    summary: String,
    count: usize,
    now: Option<usize>,
    finding: impl Fn(usize) -> (usize, String, Html) + 'static,
) -> Html {
    let sender = model.sender.clone();
    let row = move |index| {
        let (step, text, about) = finding(index);
        html! {
            <tr
                class={(now == Some(index)).then_some("lit")}
                onclick={sender.on(Playing::Seek(step))}
            >
                <th scope="row"><button type="button"><code>{ text }</code></button></th>
                <td>{ about }</td>
            </tr>
        }
    };
    html! {
        <section class="findings">
            <p class="muted">{ summary }{ "." }</p>
            <Rows {label} class="found" {count} height=30 {row} follow={now} />
        </section>
    }
}
