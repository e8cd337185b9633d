//! Key presses as the chords that the table of commands lists.

use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

/// Fields whose text is all in the document, so that the document's undo is the one to use.
const NOTHING_PENDING: &str = "[data-saved], [data-saved-if-empty]:placeholder-shown";

/// `Ctrl+Shift+Z`, `?` or `ArrowLeft`, where `Ctrl` is also ⌘. `None` if the focused control or the
/// browser has the better claim to the key.
pub fn chord(event: &KeyboardEvent) -> Option<String> {
    // Autofill sends key events that have no key.
    if !event.is_instance_of::<KeyboardEvent>() || event.alt_key() || event.is_composing() {
        return None;
    }
    let key = event.key();
    let is_character = key.chars().count() == 1;
    // Shift is part of typing `?` or `+`, not a modifier of it.
    let shift = event.shift_key() && (!is_character || key.starts_with(char::is_alphabetic));
    let chord = format!(
        "{}{}{}",
        if event.ctrl_key() || event.meta_key() { "Ctrl+" } else { "" },
        if shift { "Shift+" } else { "" },
        if is_character { key.to_uppercase() } else { key },
    );
    let claimed = match chord.as_str() {
        "Ctrl+K" | "Ctrl+O" | "Ctrl+S" => false,
        // The browser answers with a paste event, which has the text.
        "Ctrl+V" => true,
        "Ctrl+Z" | "Ctrl+Shift+Z" | "Ctrl+Y" if is_within(event, NOTHING_PENDING) => false,
        _ if is_for_a_field(event) || is_a_dialog_open() => true,
        "Enter" => is_within(event, "button, a, summary"),
        "Ctrl+C" => window().get_selection().ok().flatten().is_some_and(|s| !s.is_collapsed()),
        _ => chord.contains("Arrow") && is_within(event, "input[type=range]"),
    };
    (!claimed).then_some(chord)
}

/// Whether the event happened in something that takes text.
pub fn is_for_a_field(event: &Event) -> bool {
    is_within(event, "input:not([type=range], [type=checkbox], [type=radio]), textarea, select")
}

/// The event's target cannot tell: the focus leaves a dialog when its control is removed.
fn is_a_dialog_open() -> bool {
    matches!(document().query_selector("dialog[open]"), Ok(Some(_)))
}

/// Makes the field that has the focus hand in its text.
pub fn leave_field() {
    let focused = document().active_element().and_then(|e| e.dyn_into::<HtmlElement>().ok());
    focused.map(|element| element.blur());
}

fn is_within(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

/// A chord as it is written on this machine's keys.
pub fn spell(chord: &str) -> String {
    let is_apple = window().navigator().platform().is_ok_and(|name| name.starts_with("Mac"));
    let signs = [
        ("Ctrl+", if is_apple { "⌘ " } else { "Ctrl " }),
        ("Shift+", "Shift "),
        ("ArrowLeft", "←"),
        ("ArrowRight", "→"),
        ("ArrowUp", "↑"),
        ("ArrowDown", "↓"),
        ("Escape", "Esc"),
    ];
    signs.iter().fold(chord.to_owned(), |text, (name, sign)| text.replace(name, sign))
}
