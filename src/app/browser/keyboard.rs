//! Key presses as the chords that the table of commands lists.

use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

/// Fields whose text is all in the document, so that the document's undo is the one to use.
const NOTHING_PENDING: &str = "[data-saved], [data-saved-if-empty]:placeholder-shown";
const TEXT_FIELDS: &str =
    "input:not([type=range], [type=checkbox], [type=radio]), textarea, select";
/// On the root element while the keyboard, and not a pointer, is what the person gets about with.
const IN_USE: &str = "data-keyboard";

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
        "ArrowLeft" | "ArrowRight"
            if scrolls(event, |it| it.scroll_width() - it.client_width()) =>
        {
            true
        }
        "ArrowUp" | "ArrowDown" if scrolls(event, |it| it.scroll_height() - it.client_height()) => {
            true
        }
        _ => chord.contains("Arrow") && is_within(event, "input:is([type=range], [type=radio])"),
    };
    (!claimed).then_some(chord)
}

/// Whether the event happened in something that takes text.
pub fn is_for_a_field(event: &Event) -> bool {
    is_within(event, TEXT_FIELDS)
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

pub fn takes_text(element: &Element) -> bool {
    element.matches(TEXT_FIELDS) == Ok(true)
}

pub fn is_in_use() -> bool {
    document_element().has_attribute(IN_USE)
}

/// Hears every key and press. Keys that go along with a pointer do not count.
pub fn note_use(event: &Event) {
    let counts = |event: &KeyboardEvent| match event.key().as_str() {
        "Tab" => true,
        "Shift" | "Alt" | " " | "Backspace" | "Delete" | "Escape" | "Home" | "End" => false,
        key if key.starts_with("Arrow") => is_within(event, ".surface"),
        _ => !event.ctrl_key() && !event.meta_key() && !is_within(event, ".in-place"),
    };
    if event.type_() == "pointerdown" {
        document_element().remove_attribute(IN_USE).ok();
    } else if event.dyn_ref().is_some_and(counts) && !is_in_use() {
        document_element().set_attribute(IN_USE, "").ok();
    }
}

/// Whether the focus was brought to a box that has more in it than it shows.
fn scrolls(event: &Event, excess: fn(&Element) -> i32) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_a_box = |it: &Element| it.matches("body, button, svg, [data-shelter]") == Ok(false);
    is_in_use() && target.is_some_and(|target| is_a_box(&target) && excess(&target) > 0)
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
