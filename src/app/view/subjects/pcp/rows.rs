//! The two rows that laid dominoes spell, with their symbols in columns.

use std::ops::Range;

use deltahat::base::counted;
use deltahat::pcp::{Layout, Place, Problem, Row, State};
use yew::prelude::*;

use crate::view::parts::typeset;

/// Of longer rows, only the end is drawn.
const MOST_COLUMNS: usize = 3_000;

pub fn view(problem: &Problem, laid: &[usize], layout: &Layout) -> Html {
    let agreed = layout.rows[0].len().min(layout.rows[1].len());
    let cell = |row: Row, column: usize| {
        let Some(&Place { symbol, turn, opens, closes }) = layout.rows[row as usize].get(column)
        else {
            return html! { <span /> };
        };
        let class = classes!(
            "place",
            row.name(),
            (turn % 2 == 1).then_some("odd"),
            opens.then_some("opens"),
            closes.then_some("closes"),
            (column >= agreed).then_some("overhang"),
        );
        html! {
            <span {class} data-number={opens.then(|| (laid[turn] + 1).to_string())}>
                { typeset::formula(problem.alphabet().name(symbol)) }
            </span>
        }
    };
    let column = |column: usize| {
        let class =
            classes!("column", (layout.state == State::Mismatch(column)).then_some("mismatch"));
        html! { <span {class}>{ for Row::BOTH.map(|row| cell(row, column)) }</span> }
    };
    let first = layout.width().saturating_sub(MOST_COLUMNS);
    let line = |columns: Range<usize>| {
        html! {
            <div class="rows-line">{ for (columns.start.max(first)..columns.end).map(column) }</div>
        }
    };
    html! {
        <>
            if first > 0 { <p class="muted">{ "After " }{ counted(first, "symbol") }{ ":" }</p> }
            { for layout.lines(problem).into_iter().filter(|columns| columns.end > first).map(line) }
        </>
    }
}
