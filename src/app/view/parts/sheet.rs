//! A table that fills in from step to step. A click on a cell goes to the step that wrote it.

use std::cmp::Reverse;

use deltahat::base::Prose;
use deltahat::operations::{Cell, Row, Sheet};
use gloo::render::request_animation_frame;
use yew::prelude::*;

use super::typeset;
use crate::model::{Playing, Practising, Sender};
use crate::shared::Shared;

/// A jump that changes more cells than this is spread over several frames.
const CELLS_IN_FRAME: usize = 50;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: Shared<Sheet>,
    pub step: usize,
    pub sender: Sender,
    #[prop_or_default]
    pub label: Option<AttrValue>,
}

#[component]
pub fn SheetTable(&Props { ref sheet, step, ref sender, ref label }: &Props) -> Html {
    let (table, redraw) = (use_node_ref(), use_force_update());
    let shown = use_mut_ref(Vec::new);
    let rows_behind = catch_up(&mut shown.borrow_mut(), sheet, step);
    use_effect(move || {
        let next =
            (rows_behind > 0).then(|| request_animation_frame(move |_| redraw.force_update()));
        move || drop(next)
    });
    use_effect_with((table.clone(), step, rows_behind), |(table, ..)| {
        for selector in ["tr.new td", ".consulted", ".fresh"] {
            typeset::reveal(table, selector);
        }
    });
    let head = |head: &Prose| match head.to_string().is_empty() {
        true => html! { <td /> },
        false => html! { <th scope="col">{ typeset::prose(head) }</th> },
    };
    let row = |(index, step): (usize, &Option<usize>)| {
        let (sheet, step, sender) = (sheet.clone(), (*step)?, sender.clone());
        Some(html! { <RowView key={index} {sheet} {index} {step} {sender} /> })
    };
    let shown = shown.borrow();
    html! {
        <table ref={table} class="sheet" aria-label={label}>
            if !sheet.heads.is_empty() {
                <thead><tr>{ for sheet.heads.iter().map(head) }</tr></thead>
            }
            <tbody>
                { for shown.iter().enumerate().filter_map(row) }
            </tbody>
        </table>
    }
}

/// Brings a frame's worth of rows to `step`, the latest to change first, and counts the rest.
/// `shown` has the step that each row is drawn at, if it is drawn.
fn catch_up(shown: &mut Vec<Option<usize>>, sheet: &Sheet, step: usize) -> usize {
    shown.resize(sheet.rows.len(), None);
    let mut behind = Vec::new();
    for (row, shown) in sheet.rows.iter().zip(shown) {
        match row.life.contains(&step).then(|| last_change(row, step)) {
            Some(due) if *shown != Some(due) => behind.push((due, row.cells.len(), shown)),
            due => *shown = due,
        }
    }
    behind.sort_by_key(|&(due, ..)| Reverse(due));
    let (mut behind, mut cells) = (behind.into_iter(), 0);
    while cells < CELLS_IN_FRAME
        && let Some((due, width, shown)) = behind.next()
    {
        *shown = Some(due);
        cells += width;
    }
    behind.len()
}

/// The step since which the row has looked as it does. Until that changes it is not set again.
fn last_change(row: &Row, step: usize) -> usize {
    let events = row.cells.iter().flat_map(|cell| cell.consulted.iter().chain(&cell.written));
    let latest = events.chain([&row.life.start]).filter(|&&event| event <= step).max();
    latest.map_or(step, |latest| step.min(latest + 1))
}

#[derive(PartialEq, Properties)]
struct RowProps {
    sheet: Shared<Sheet>,
    index: usize,
    step: usize,
    sender: Sender,
}

#[component]
fn RowView(&RowProps { ref sheet, index, step, ref sender }: &RowProps) -> Html {
    let cell = |Cell { text, written, consulted, is_conflict, question }: &Cell| {
        let is_shown = written.is_none_or(|at| at <= step);
        let is_conflict = *is_conflict && is_shown;
        let class = classes!(
            (*written == Some(step)).then_some("fresh"),
            consulted.contains(&step).then_some("consulted"),
            is_conflict.then_some("conflict"),
        );
        let content = is_shown.then(|| match (*written, *question) {
            (_, Some(question)) => html! {
                <button
                    type="button"
                    class="blank"
                    title="Fill this in"
                    onclick={sender.on(Practising::Choose(question))}
                >
                    { typeset::prose(text) }
                </button>
            },
            (Some(at), _) if !text.0.is_empty() => html! {
                <button
                    type="button"
                    title={format!("Written in step {}", at + 1)}
                    onclick={sender.on(Playing::Seek(at))}
                >
                    { typeset::prose(text) }
                </button>
            },
            _ => typeset::prose(text),
        });
        html! { <td {class} aria-description={is_conflict.then_some("conflict")}>{ content }</td> }
    };
    let Row { life, cells } = &sheet.rows[index];
    let is_new = life.start == step && step > 0;
    html! { <tr class={classes!(is_new.then_some("new"))}>{ for cells.iter().map(cell) }</tr> }
}
