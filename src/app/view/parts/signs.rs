//! Rows of buttons that type the signs which keyboards lack.
//!
//! A row serves the fields of the `with-signs` element around it. It types at the caret and reports an
//! ordinary input event, so a field needs to know nothing of it.

use deltahat::document::MachineKind;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

/// The elements whose fields a row serves.
const SCOPE: &str = ".with-signs";

pub type Signs = &'static [&'static str];

pub const WORD: Signs = &["ε"];
pub const EXPRESSION: Signs = &["ε", "∅", "∪", "Σ", "⁺", "∩", "¬"];
pub const GRAMMAR: Signs = &["→", "|", "ε"];
pub const FORMULA: Signs = &["¬", "∧", "∨", "→", "↔", "⊤", "⊥"];
pub const PROOF_LINE: Signs = &["¬", "∧", "∨", "→", "⊥"];
pub const SEQUENT: Signs = &["¬", "∧", "∨", "→", "⊥", "⊢"];
pub const TERM: Signs = &["λ", "Θ"];

pub fn of_label(kind: MachineKind) -> Signs {
    match kind {
        MachineKind::Finite => WORD,
        MachineKind::Mealy => &["/", "ε"],
        MachineKind::Moore => &[],
        MachineKind::TwoWay => &["⊢", "⊣", "/"],
        MachineKind::Pushdown => &["ε", "→", ";"],
        MachineKind::Turing => &["□", "→", ";", "|"],
    }
}

fn meaning(sign: &str) -> &'static str {
    match sign {
        "ε" => "the empty word",
        "□" => "the blank",
        "∅" => "no word at all",
        "∪" => "union",
        "∩" => "intersection",
        "Σ" => "any symbol",
        "⁺" => "one or more",
        "¬" => "not",
        "∧" => "and",
        "∨" => "or",
        "→" => "arrow",
        "↔" => "if and only if",
        "⊤" => "true",
        "⊥" => "false",
        "⊢" => "turnstile",
        "⊣" => "reversed turnstile",
        "λ" => "lambda",
        "Θ" => "Turing’s fixed-point combinator",
        _ => "separator",
    }
}

/// For the one field beside it, which need not have the focus.
pub fn row(signs: Signs) -> Html {
    buttons(signs, false)
}

/// For whichever field has the focus. Tab passes it by, since it would take that focus away.
pub fn row_for_focus(signs: Signs) -> Html {
    buttons(signs, true)
}

/// A handler for a press that must leave the caret in its field.
pub fn keep_focus(event: MouseEvent) {
    event.prevent_default();
}

fn buttons(signs: Signs, needs_focus: bool) -> Html {
    let fields = if needs_focus { ":is(input, textarea):focus" } else { "input, textarea" };
    let button = |&sign: &&'static str| {
        let title = format!("Insert {sign}: {}", meaning(sign));
        html! {
            <button
                type="button"
                class="math"
                tabindex={needs_focus.then_some("-1")}
                aria-label={title.clone()}
                {title}
                onclick={move |event: MouseEvent| _ = field(&event, fields).and_then(|it| insert(&it, sign))}
            >
                { sign }
            </button>
        }
    };
    html! {
        if !signs.is_empty() {
            <div class="sign-row" role="group" aria-label="Signs" onmousedown={keep_focus}>
                { for signs.iter().map(button) }
            </div>
        }
    }
}

/// A text area has the same methods as an input.
fn field(press: &MouseEvent, selector: &str) -> Option<HtmlInputElement> {
    let around = press.target_unchecked_into::<Element>().closest(SCOPE).ok()??;
    Some(around.query_selector(selector).ok()??.unchecked_into())
}

fn insert(field: &HtmlInputElement, sign: &str) -> Option<()> {
    let caret = field.selection_start().ok()?? + sign.encode_utf16().count() as u32;
    field.focus().ok()?;
    field.set_range_text(sign).ok()?;
    field.set_selection_range(caret, caret).ok()?;
    field.dispatch_event(&Event::new("input").ok()?).ok().map(drop)
}
