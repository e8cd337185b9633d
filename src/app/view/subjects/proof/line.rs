//! One line of a proof: its number, its share of the boxes, its two fields and its verdict.

use std::ops::Range;

use deltahat::base::{Prose, Result};
use deltahat::logic::deduction::{Checked, Draft, Fault, Finding, Justification, Row};
use yew::prelude::*;

use super::editor::Input;
use super::keys::Column;
use super::rules;
use crate::view::parts::signs::keep_focus;
use crate::view::parts::{Icon, typeset, value_of};

const LONGEST_FACE: usize = 400;

#[derive(PartialEq)]
pub struct Look {
    text: Row,
    /// The formula and the reason as they were read, shown while the caret is elsewhere.
    formula: Result<Prose>,
    reason: Option<Justification>,
    fault: Option<(Fault, Prose)>,
    /// How many of the boxes around it start here, and how many end here. They are the innermost.
    opens: usize,
    closes: usize,
}

impl Look {
    pub fn of(draft: &Draft, checked: &Checked, row: usize) -> Self {
        let Finding { formula, justification, fault } = &checked.findings[row];
        let count = |is_edge: &dyn Fn(&Range<usize>) -> bool| {
            checked.boxes.around(row).take_while(is_edge).count()
        };
        let printer = checked.arena.printer().within(LONGEST_FACE);
        Self {
            text: draft.rows[row].clone(),
            formula: formula.clone().map(|formula| printer.prose(formula)),
            reason: justification.clone(),
            fault: fault.clone(),
            opens: count(&|rows| rows.start == row),
            closes: count(&|rows| rows.end == row + 1),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub row: usize,
    pub look: Look,
    pub caret: Option<Column>,
    /// The text of the field with the caret, if it has been typed in.
    pub typed: Option<String>,
    /// By the line that has the caret.
    pub is_cited: bool,
    pub on_input: Callback<Input>,
}

#[component]
pub fn Line(props: &Props) -> Html {
    let &Props { row, ref look, caret, is_cited, ref on_input, .. } = props;
    let Look { text, opens, closes, .. } = look;
    let frame = |level: usize| {
        let inner = text.depth - level;
        let class =
            classes!((inner < *opens).then_some("top"), (inner < *closes).then_some("bottom"));
        html! { <span {class} ~style={format!("--level: {level}; --inner: {inner}")} /> }
    };
    let (standing, verdict) = match &look.fault {
        None if text.is_blank() => ("blank", Html::default()),
        None => {
            ("holds", html! { <span role="img" aria-label="Holds">{ Icon::Check.view() }</span> })
        }
        Some((fault, why)) => {
            // What is half typed is no mistake yet.
            let is_early = match fault {
                Fault::Syntax | Fault::Citation => props.typed.is_some(),
                _ => *fault == Fault::Incomplete,
            };
            let why = html! { <>{ Icon::Warning.view() }<span>{ typeset::prose(why) }</span></> };
            (if is_early { "pending" } else { "wrong" }, why)
        }
    };
    let formula = match &look.formula {
        _ if text.formula.is_empty() => None,
        Ok(formula) => Some(typeset::prose(formula)),
        Err(error) => {
            error.span().map(|span| typeset::marked(&text.formula, span, typeset::formula))
        }
    };
    html! {
        <li
            class={classes!(standing, is_cited.then_some("cited"), caret.map(|_| "current"))}
            aria-label={format!("Line {}", row + 1)}
        >
            <button
                type="button"
                class="number"
                tabindex="-1"
                onmousedown={keep_focus}
                onclick={on_input.reform(move |_| Input::Pick(row))}
            >
                { row + 1 }
            </button>
            <div
                class="step"
                ~style={format!("--depth: {}; --opens: {opens}; --closes: {closes}", text.depth)}
            >
                <div class="frames">{ for (1..=text.depth).map(frame) }</div>
                { field(props, Column::Formula, &text.formula, formula) }
                { field(props, Column::Reason, &text.reason, look.reason.as_ref().map(reason)) }
            </div>
            <p class="finding" id={finding_id(row)}>{ verdict }</p>
        </li>
    }
}

fn reason(Justification { rule, citations }: &Justification) -> Html {
    let cited: Vec<String> = citations.iter().map(ToString::to_string).collect();
    html! { <>{ rules::name(*rule) }{ " " }{ cited.join(", ") }</> }
}

fn finding_id(row: usize) -> String {
    format!("finding-{row}")
}

fn field(props: &Props, column: Column, text: &str, face: Option<Html>) -> Html {
    let (place, on_input) = (column.of(props.row), &props.on_input);
    let typed = props.typed.clone().filter(|_| props.caret == Some(column));
    let placeholder = column.name().to_lowercase();
    html! {
        <span class={classes!("field", face.is_some().then_some("faced"))}>
            <input
                size="1"
                value={typed.unwrap_or_else(|| text.into())}
                aria-label={format!("{} {}", column.name(), props.row + 1)}
                aria-describedby={finding_id(props.row)}
                data-saved=""
                {placeholder}
                enterkeyhint="enter"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                onfocus={on_input.reform(move |_| Input::Focus(place))}
                onblur={on_input.reform(|_| Input::Blur)}
                oninput={on_input.reform(move |event: InputEvent| Input::Type(place, value_of(&event)))}
                onkeydown={on_input.reform(move |event| Input::Key(place, event))}
            />
            <span class="face" aria-hidden="true">{ face }</span>
        </span>
    }
}
