//! The diagram that the person draws on, and the controls that float over it.

use std::collections::BTreeSet;

use deltahat::document::Yields;
use deltahat::editor::{Editor, Field, Mark};
use yew::prelude::*;

use super::{breakpoints, calls, in_place, key_hint, overlay, problems, spoken, stacks};
use crate::browser::screen;
use crate::commands::ZOOM_STEP;
use crate::model::{Drawing, Model};
use crate::shared::Shared;
use crate::view::parts::{Icon, SceneView, Surface, button, roving};

/// The room that the selection's toolbar needs above it.
const TOOLBAR_ROOM: f64 = 64.0;

pub fn view(model: &Model) -> Html {
    let editor = &model.editor;
    let problems = model
        .analysis
        .compiled
        .problems
        .iter()
        .filter(|problem| problem.subroutine.as_ref() == editor.subroutine());
    let stacks = model.stacks();
    let flagged: BTreeSet<_> =
        problems.flat_map(|problem| problem.subjects.iter().copied()).collect();
    let breadcrumb = calls::breadcrumb(model);
    // These change the room on the paper, and new paper is measured afresh.
    let paper = format!("{} {}", stacks.len(), breadcrumb.is_some());
    html! {
        <div
            class={classes!("pane", editor.is_dragging().then_some("dragging"), (!stacks.is_empty()).then_some("stacked"))}
            ~style={format!("--stacks: {}", stacks.len())}
        >
            <Surface
                key={paper}
                label="State diagram"
                editable=true
                described_by={key_hint::ID}
                viewport={editor.viewport}
                on_input={&model.on_canvas}
            >
                <SceneView
                    scene={Shared::from(editor.scene())}
                    lit={model.lit()}
                    taken={model.taken()}
                    selected={editor.selection().clone()}
                    moving={editor.moving()}
                    retyped={editor.typing().map(|typing| typing.field.owner())}
                    {flagged}
                />
                { breakpoints::dots(model) }
                { overlay::view(editor) }
            </Surface>
            // Each place stays filled, or the diagram would shift and be built again.
            { stacks::view(&stacks).unwrap_or_default() }
            { breadcrumb.unwrap_or_default() }
            { problems::view(model) }
            <p class="hint">{ screen::worded(hint(editor)) }</p>
            { key_hint::view(editor) }
            { spoken::narration(model) }
            { spoken::outline(model) }
            { selection_toolbar(model).unwrap_or_default() }
            { view_toolbar(model) }
            { in_place::view(model).unwrap_or_default() }
        </div>
    }
}

fn hint(editor: &Editor) -> &'static str {
    let scene = editor.scene();
    let is_list = editor.typing().is_some_and(|typing| typing.text.contains(','));
    match (editor.typing().map(|typing| typing.field), editor.only_selected()) {
        // Nothing after a comma adds nothing, so there ε must be typed.
        (Some(Field::Label(_)), _) if is_list && editor.kind().traits().reads_words => {
            "Type more symbols after a comma, or eps for ε, then press Enter"
        }
        (Some(Field::Label(_)), _) => editor.kind().traits().label_hint,
        (Some(Field::Output(_)), _) => {
            "Type the state’s output, or nothing for ε, then press Enter"
        }
        (Some(Field::Name(_)), _) => "Enter keeps the name, and Esc drops it",
        (Some(Field::Note(_)), _) => "Shift Enter starts a new line",
        _ if scene.states.is_empty() => "Click anywhere to add a state",
        (_, Some(id)) if scene.state(id).is_some() => {
            "Drag the blue handle to another state, or to empty space, to add a transition"
        }
        (_, Some(id)) if scene.arrow(id).is_some() => {
            "Drag the arrow to bend it, or one of its ends to re-attach it"
        }
        _ => match editor.kind().traits().yields {
            Yields::Verdict => {
                "Click to add a state · drag its blue handle for a transition · double-click it to accept"
            }
            Yields::OutputOfStates => {
                "Click to add a state · drag its blue handle for a transition · double-click it for its output"
            }
            Yields::OutputOfMoves => "Click to add a state · drag its blue handle for a transition",
        },
    }
}

fn view_toolbar(model: &Model) -> Html {
    let percent = match model.editor.viewport.zoom * 100.0 {
        ..1.0 => "<1%".into(),
        percent => format!("{percent:.0}%"),
    };
    html! {
        <div class="toolbar corner" role="toolbar" aria-label="View" onkeydown={roving(true)}>
            { button(model, "Note", Drawing::AddNote).key("N") }
            { button(model, "Tidy", Drawing::Tidy).key("T") }
            { button(model, "Fit", Drawing::Fit).key("F") }
            { button(model, "Zoom out", Drawing::Zoom(ZOOM_STEP.recip())).icon_only(Icon::Minus).class("pinchable").key("-") }
            { button(model, percent, Drawing::ActualSize).class("zoom").key("0") }
            { button(model, "Zoom in", Drawing::Zoom(ZOOM_STEP)).icon_only(Icon::Plus).class("pinchable").key("+") }
        </div>
    }
}

fn selection_toolbar(model: &Model) -> Option<Html> {
    let (editor, viewport) = (&model.editor, &model.editor.viewport);
    let at_rest = editor.typing().is_none() && !editor.is_dragging();
    let bounds = editor.selection_bounds().filter(|b| at_rest && b.overlaps(viewport.visible()))?;
    let [top, bottom] = [bounds.y0, bounds.y1].map(|y| viewport.to_screen((0.0, y).into()).y);
    let y = if top >= TOOLBAR_ROOM { top - TOOLBAR_ROOM + 8.0 } else { bottom + 16.0 };
    let style = format!("--x: {:.0}px; --y: {y:.0}px", viewport.to_screen(bounds.center()).x);

    let has_states = editor.selected_states().next().is_some();
    let mark = |label, mark, key| {
        button(model, label, Drawing::Toggle(mark)).pressed(editor.has_mark(mark)).key(key)
    };
    Some(html! {
        <div class="toolbar beside" role="toolbar" aria-label="Selection" ~style={style} onkeydown={roving(true)}>
            if has_states {
                { mark("Start", Mark::Start, "S") }
                if Mark::Accepting.suits(editor.kind()) {
                    { mark("Accepting", Mark::Accepting, "A") }
                }
                if Mark::Rejecting.suits(editor.kind()) {
                    { mark("Rejecting", Mark::Rejecting, "R") }
                }
                { breakpoints::switch(model) }
                { calls::chooser(model) }
            }
            if model.allows(&Drawing::RetypeOutput.into()) {
                { button(model, "Output", Drawing::RetypeOutput).key("O") }
            }
            if editor.only_selected().is_some() {
                { button(model, if has_states { "Rename" } else { "Edit" }, Drawing::Retype).key("Enter") }
            } else {
                { button(model, "Duplicate", Drawing::Duplicate).key("Ctrl+D") }
            }
            if editor.has_bent_arrow() { { button(model, "Straighten", Drawing::Straighten) } }
            { button(model, "Delete", Drawing::Delete).key("Backspace") }
        </div>
    })
}
