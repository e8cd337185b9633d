//! The sheet of gestures and keys.

use yew::prelude::*;

use crate::browser::{keyboard, screen};
use crate::commands::{self, Group};

const GESTURES: [(&str, &str); 10] = [
    ("Add a state", "Click the paper"),
    ("Add a transition", "Drag the blue handle, or Shift-drag"),
    ("Accepting, on or off", "Double-click a state"),
    ("Edit a label or note", "Double-click it"),
    ("Move without snapping", "Alt-drag"),
    ("Bend an arrow", "Drag it"),
    ("Re-attach an arrow", "Select it, and drag an end"),
    ("Select several", "Drag a box, or Shift-click"),
    ("Pan", "Scroll, or Space-drag"),
    ("Zoom", "Pinch, or Ctrl-scroll"),
];

const TOUCHES: [(&str, &str); 8] = [
    ("Add a state", "Tap the paper"),
    ("Add a transition", "Tap a state, and drag its handle"),
    ("Accepting, on or off", "Double-tap a state"),
    ("Edit a label or note", "Double-tap it"),
    ("Move a state, bend an arrow", "Drag it"),
    ("Select several", "Hold the paper, then drag"),
    ("Pan", "Drag the paper"),
    ("Zoom", "Pinch"),
];

const STEERING: [(&str, &str); 6] = [
    ("Select a state", "Enter"),
    ("Go from state to state", "← →"),
    ("Go through a state’s arrows", "↑ ↓"),
    ("Draw an arrow to a state", "D, ← →, Enter"),
    ("Move a state, bend an arrow", "Shift ← ↑ → ↓"),
    ("Pan a picture", "Shift ← ↑ → ↓"),
];

pub fn view() -> Html {
    let line = |(effect, how): (&str, &str)| (effect.to_owned(), Html::from(how));
    let mut gestures = [
        section("With the pointer", GESTURES.into_iter().map(line)),
        section("With a finger", TOUCHES.into_iter().map(line)),
    ];
    if screen::matches("(pointer: coarse)") {
        gestures.reverse();
    }
    let keys = |Group { title, commands }| {
        let listed = commands.into_iter().filter(|command| !command.label.is_empty());
        let lines = listed.filter_map(|command| Some((command.label, key(command.keys.first()?))));
        section(title, lines)
    };
    let steering = STEERING.into_iter().map(|(effect, keys)| (effect.into(), key(keys)));
    html! {
        <div class="columns" role="group" aria-label="All gestures and keys" tabindex="0">
            { for gestures }
            { section("With the keyboard", steering) }
            { for commands::groups().map(keys) }
        </div>
    }
}

pub fn key(chord: &str) -> Html {
    html! { <kbd>{ keyboard::spell(chord) }</kbd> }
}

fn section(title: &'static str, lines: impl Iterator<Item = (String, Html)>) -> Html {
    let line =
        |(effect, how): (String, Html)| html! { <div><dt>{ effect }</dt><dd>{ how }</dd></div> };
    html! { <section><h3>{ title }</h3><dl>{ for lines.map(line) }</dl></section> }
}
