//! Equations, rules or a derivation, as lines that come and go.

use deltahat::base::{Piece, Prose};
use deltahat::diagram::Vec2;
use deltahat::operations::Line;
use yew::prelude::*;

use crate::shared::Shared;
use crate::view::parts::typeset::{self, reveal};

/// Roughly what a character takes. Longer lines wrap, and more lines scroll.
const CHARACTER: Vec2 = Vec2::new(12.0, 38.0);
const LEAST_COLUMNS: usize = 20;
const MOST_COLUMNS: usize = 70;
const MOST_ROWS: usize = 10;

/// The room that the lines want at their fullest.
pub fn size(lines: &[Line]) -> Vec2 {
    let widest = |part: fn(&Line) -> &Prose| {
        lines.iter().map(|line| part(line).to_string().chars().count()).max().unwrap_or(0)
    };
    let columns = widest(|line| &line.head) + widest(|line| &line.text) + widest(|line| &line.note);
    let lived = lines.iter().filter(|line| !line.life.is_empty());
    let mut changes: Vec<_> =
        lived.flat_map(|it| [(it.life.start, 1), (it.life.end, -1)]).collect();
    changes.sort_unstable();
    let rows = changes.into_iter().scan(0_usize, |alive, (_, change)| {
        *alive = alive.saturating_add_signed(change);
        Some(*alive)
    });
    Vec2::new(
        CHARACTER.x * columns.clamp(LEAST_COLUMNS, MOST_COLUMNS) as f64,
        CHARACTER.y * rows.max().unwrap_or(0).min(MOST_ROWS) as f64,
    )
}

pub fn view(caption: &str, lines: &Shared<Vec<Line>>, step: usize) -> Html {
    let row = |(index, line): (usize, &Line)| {
        html! { <Row key={index} lines={lines.clone()} {index} step={last_change(line, step)} /> }
    };
    html! {
        <figure class="pane written">
            <figcaption>{ caption }</figcaption>
            <Following label={caption.to_owned()} {step}>
                { for lines.iter().enumerate().filter(|(_, line)| line.life.contains(&step)).map(row) }
            </Following>
        </figure>
    }
}

/// The step since which the line has looked as it does. Until that changes it is not set again.
fn last_change(line: &Line, step: usize) -> usize {
    let lives = line.marks.iter().map(|mark| &mark.life).chain([&line.life]);
    let changes = lives.flat_map(|life| [life.start, life.start.saturating_add(1), life.end]);
    changes.filter(|&change| change <= step).max().unwrap_or(step)
}

#[derive(PartialEq, Properties)]
struct RowProps {
    lines: Shared<Vec<Line>>,
    index: usize,
    step: usize,
}

#[component]
fn Row(&RowProps { ref lines, index, step }: &RowProps) -> Html {
    let line = &lines[index];
    let class = classes!(
        line.is_current(step).then_some("current"),
        (line.life.start == step).then_some("new"),
    );
    html! {
        <li {class}>
            <span class="head">{ typeset::prose(&line.head) }</span>
            <span>{ text(line, step) }</span>
            <span class="note">{ typeset::prose(&line.note) }</span>
        </li>
    }
}

fn text(line: &Line, step: usize) -> Html {
    let set = |pieces: Option<&[Piece]>| typeset::pieces(pieces.unwrap_or_default());
    let (pieces, mut done, mut parts) = (&line.text.0, 0, Vec::new());
    for mark in line.marks.iter().filter(|mark| mark.life.contains(&step)) {
        let class = (mark.life.start < step).then_some("faint");
        parts.push(set(pieces.get(done..mark.pieces.start)));
        parts.push(html! { <mark {class}>{ set(pieces.get(mark.pieces.clone())) }</mark> });
        done = mark.pieces.end;
    }
    parts.into_iter().chain([set(pieces.get(done..))]).collect()
}

#[derive(PartialEq, Properties)]
struct Props {
    label: AttrValue,
    step: usize,
    children: Html,
}

/// A list that scrolls to the current lines, and to a new one if not all of them fit.
#[component]
fn Following(props: &Props) -> Html {
    let list = use_node_ref();
    use_effect_with((list.clone(), props.step), |(list, _)| {
        for selector in [".current", ".new"] {
            reveal(list, selector);
        }
    });
    html! { <ol ref={list} aria-label={&props.label} tabindex="0">{ props.children.clone() }</ol> }
}
