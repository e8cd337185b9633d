//! The field in which a name, a label or a note is typed, over the text that it replaces.

use deltahat::diagram::Point;
use deltahat::document::MachineKind;
use deltahat::editor::{Field, Typing};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::{Drawing, Model, Sender};
use crate::view::parts::{Button, Icon, signs, value_of};

pub fn view(model: &Model) -> Option<Html> {
    let (typing, scene) = (model.editor.typing()?, model.editor.scene());
    let at = match typing.field {
        Field::Name(id) | Field::Output(id) => scene.state(id)?.center,
        Field::Label(id) => scene.arrow(id)?.label.bounds.center(),
        Field::Note(id) => scene.note(id)?.bounds.origin(),
    };
    let at = model.editor.viewport.to_screen(at);
    let kind = model.editor.kind();
    Some(html! { <InPlace typing={typing.clone()} {at} {kind} sender={model.sender.clone()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    typing: Typing,
    at: Point,
    kind: MachineKind,
    sender: Sender,
}

#[component]
fn InPlace(Props { typing, at, kind, sender }: &Props) -> Html {
    let (node, field, replaces) = (use_node_ref(), typing.field, typing.replaces);
    use_effect_with((node.clone(), field), move |(node, _)| {
        // A text area has the same methods.
        if let Some(input) = node.cast::<HtmlInputElement>() {
            let end = input.value().encode_utf16().count() as u32;
            input.focus().and(input.set_selection_range(if replaces { 0 } else { end }, end)).ok();
        }
    });
    let onkeydown = {
        let sender = sender.clone();
        move |event: KeyboardEvent| match event.key().as_str() {
            "Enter" if !event.shift_key() && !event.is_composing() => {
                event.prevent_default();
                sender.send(Drawing::Confirm);
            }
            "Escape" => sender.send(Drawing::Cancel),
            _ => {}
        }
    };
    let oninput = sender.with(|event: InputEvent| Drawing::Type(value_of(&event)));
    let (onblur, value) = (sender.on(Drawing::Leave(field)), typing.text.clone());
    let style =
        format!("--x: {:.0}px; --y: {:.0}px; --length: {}", at.x, at.y, value.chars().count());
    let line = |label: &'static str, placeholder: &'static str| {
        html! {
            <input
                ref={node.clone()}
                aria-label={label}
                aria-invalid={typing.error.is_some().to_string()}
                {placeholder}
                value={value.clone()}
                enterkeyhint="done"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                oninput={&oninput}
                onblur={&onblur}
                onkeydown={onkeydown.clone()}
            />
        }
    };
    let control = match field {
        Field::Name(_) => line("State name", ""),
        Field::Label(_) => line("Transition label", kind.traits().sample_label),
        Field::Output(_) => line("State output", "ε"),
        Field::Note(_) => html! {
            <textarea
                ref={node.clone()}
                aria-label="Note"
                rows="3"
                value={value.clone()}
                oninput={&oninput}
                onblur={&onblur}
                onkeydown={onkeydown.clone()}
            />
        },
    };
    let offered = match field {
        Field::Label(_) => signs::of_label(*kind),
        Field::Output(_) => signs::WORD,
        Field::Name(_) | Field::Note(_) => &[],
    };
    let close = |label, action: Drawing, icon| {
        Button::sending(sender, label, action).icon_only(icon).class("for-fingers")
    };
    let is_wide = matches!(field, Field::Label(_)) && kind.lists_moves();
    html! {
        <div class={classes!("in-place", "with-signs", is_wide.then_some("wide"))} ~style={style}>
            { control }
            <div
                class={classes!("toolbar", offered.is_empty().then_some("for-fingers"))}
                onmousedown={signs::keep_focus}
            >
                { signs::row_for_focus(offered) }
                { close("Drop the text", Drawing::Cancel, Icon::Close) }
                { close("Keep the text", Drawing::Confirm, Icon::Check) }
            </div>
            if let Some(error) = &typing.error {
                <span class="refusal" role="alert">{ error.to_string() }</span>
            }
        </div>
    }
}
