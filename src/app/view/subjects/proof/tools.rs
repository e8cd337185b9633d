//! Buttons for what the keys do. A press on one leaves the caret in its field.

use deltahat::logic::deduction::Draft;
use yew::prelude::*;

use super::editor::Input;
use super::keys::EDITS;
use crate::view::parts::Button;
use crate::view::parts::signs::keep_focus;

pub fn edits(draft: &Draft, row: usize, on_input: &Callback<Input>) -> Html {
    let button = |(edit, label, keys)| {
        let onclick = on_input.reform(move |_| Input::Edit(edit));
        Button::new(label, onclick).key(keys).enabled(draft.allows(edit, row))
    };
    html! {
        <div role="group" aria-label="Edit" onmousedown={keep_focus}>{ for EDITS.map(button) }</div>
    }
}

pub fn help() -> Html {
    html! {
        <p class="muted">
            <kbd>{ "Enter" }</kbd>
            { " goes on to the rule, then to a new line, and out of a box from an empty line. \
               The rule “assumption” opens a box. While you type a rule, click a line’s number to \
               cite it." }
        </p>
    }
}
