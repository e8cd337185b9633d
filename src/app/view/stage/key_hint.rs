//! The keys that apply to the selection. They replace the hint while the keyboard is on the canvas.

use deltahat::editor::{Editor, Mark, Steer};
use yew::prelude::*;

pub const ID: &str = "key-hint";

pub fn view(editor: &Editor) -> Html {
    let entry = |(keys, effect): (&str, &str)| {
        html! { <span><kbd>{ keys }</kbd>{ format!(" {effect} ") }</span> }
    };
    html! { <p id={ID} class="key-hint">{ for keys(editor).into_iter().map(entry) }</p> }
}

fn keys(editor: &Editor) -> Vec<(&'static str, &'static str)> {
    let mut keys = match editor.only_selected() {
        _ if editor.aim().is_some() => {
            return vec![("← →", "choose where it goes"), ("Enter", "confirm"), ("Esc", "cancel")];
        }
        Some(id) if editor.scene().state(id).is_some() => of_a_state(editor),
        Some(id) if editor.scene().arrow(id).is_some() => vec![
            ("← →", "its ends"),
            ("↑ ↓", "other arrows"),
            ("Enter", "edit the label"),
            ("D", "redirect"),
            ("Delete", "remove"),
        ],
        Some(_) => vec![("← →", "states"), ("Enter", "edit the note"), ("Delete", "remove")],
        None if editor.can_steer(Steer::Begin) => {
            vec![("Enter", "select a state"), ("Q", "add a state")]
        }
        None if editor.selection().is_empty() => vec![("Q", "add a state")],
        None => vec![("Shift ← ↑ → ↓", "move"), ("Delete", "remove"), ("Esc", "deselect")],
    };
    keys.push(("?", "all keys"));
    keys
}

fn of_a_state(editor: &Editor) -> Vec<(&'static str, &'static str)> {
    let keys = [
        Some(("← →", "states")),
        Some(("↑ ↓", "arrows")),
        Some(("Q", "linked state")),
        Some(("D", "draw an arrow")),
        Mark::Accepting.suits(editor.kind()).then_some(("A", "accepting")),
        editor.kind().has_state_outputs().then_some(("O", "output")),
        Some(("Enter", "rename")),
    ];
    keys.into_iter().flatten().collect()
}
