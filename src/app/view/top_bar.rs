//! The document's name and kind, and the commands that apply to the whole of it.

use deltahat::base::{Prose, counted};
use deltahat::document::MachineKind;
use yew::prelude::*;

use super::parts::{Icon, button, typeset, value_of};
use crate::browser::{focus, keyboard};
use crate::model::{Action, Dialog, Drawing, Editing, Model, Transfer, title_of};

const MOST_SYMBOLS_IN_BADGE: usize = 6;

pub fn view(model: &Model) -> Html {
    let is_saved = model.library.refusal(&model.key).is_none();
    html! {
        <header class="top-bar">
            { button(model, "Library", Dialog::Library).with_icon(Icon::Menu).key("L") }
            <span class="logo math" role="img" aria-label="Deltahat"><i>{ "δ̂" }</i></span>
            <h1 class="spoken">{ title_of(model.document()) }</h1>
            { title(model) }
            { badge(model) }
            <span class={classes!("save-status", (!is_saved).then_some("unsaved"))}>
                { if is_saved { "Saved in this browser" } else { "Not saved" } }
            </span>
            <nav aria-label="Commands">
                { button(model, "Undo", Drawing::Undo).key("Ctrl+Z") }
                { button(model, "Redo", Drawing::Redo).key("Ctrl+Shift+Z") }
                { button(model, "Present", Action::Present(true)).icon_only(Icon::Screen).class("for-projectors").key("Shift+P") }
                { button(model, "Switch between light and dark", Action::ToggleTheme).icon_only(Icon::Theme) }
                { button(model, "Gestures and shortcuts", Dialog::Shortcuts).icon_only(Icon::Help).key("?") }
                <button
                    type="button"
                    class="outlined search"
                    aria-label="Search commands"
                    onclick={model.sender.on(Dialog::Palette)}
                >
                    { Icon::Search.view() }
                    <span>
                        { "Search commands " }
                        <span class="muted">{ keyboard::spell("Ctrl+K") }</span>
                    </span>
                </button>
                { button(model, "Export", Dialog::Export).class("outlined") }
                { button(model, "Share", Transfer::SHARE).class("primary") }
            </nav>
        </header>
    }
}

fn title(model: &Model) -> Html {
    let onkeydown = |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | "Escape") {
            focus::to_stage();
        }
    };
    let title = &model.document().title;
    html! {
        // The style sheet repeats the text unseen, which gives the field its width.
        <span
            class="title"
            data-text={if title.is_empty() { "Untitled".into() } else { title.clone() }}
        >
            <input
                size="1"
                aria-label="Title"
                data-saved=""
                placeholder="Untitled"
                value={title.clone()}
                oninput={model.sender.with(|event: InputEvent| Editing::Title(value_of(&event)))}
                onblur={model.sender.on(Editing::EndBurst)}
                {onkeydown}
            />
        </span>
    }
}

fn badge(model: &Model) -> Html {
    let compiled = &model.analysis.compiled;
    let (kind, why) = match (&compiled.profile, compiled.body.kind()) {
        (Some(profile), _) => (profile.class.clone(), profile.why.clone()),
        (None, None) => match compiled.body.typed() {
            Some(typed) => typed.profile(),
            None => ("Expression".into(), "A regular expression. It runs as its ε-NFA.".into()),
        },
        (None, Some(kind)) => {
            let noun = if kind == MachineKind::Finite { "" } else { kind.traits().noun };
            let why = compiled.obstacle().map(ToString::to_string).unwrap_or_default();
            (format!("Unfinished {noun}").trim_end().into(), Prose::from(why))
        }
    };
    let states = model.document().graph().map(|graph| counted(graph.states.len(), "state"));
    let alphabet = match compiled.alphabet.len() {
        0 => None,
        1..=MOST_SYMBOLS_IN_BADGE => Some(format!("Σ = {}", typeset::symbols(&compiled.alphabet))),
        many => Some(counted(many, "symbol")),
    };
    let parts: Vec<String> = [Some(kind), states, alphabet].into_iter().flatten().collect();
    html! {
        <span class="explained">
            <button type="button" class="badge" aria-describedby="why">
                <span>{ parts.join(" · ") }</span>
            </button>
            <span id="why" role="tooltip">{ typeset::prose(&why) }</span>
        </span>
    }
}
