//! The diagram for a screen reader.

use std::rc::Rc;

use deltahat::base::counted;
use deltahat::document::{Document, Problem};
use deltahat::editor::describe;
use smol_str::SmolStr;
use yew::prelude::*;

use crate::model::Model;

/// The Table tab has the rest.
const MOST_LISTED: usize = 60;

/// Is read out whenever the selection moves or changes.
pub fn narration(model: &Model) -> Html {
    let editor = &model.editor;
    let is_about_selection = |problem: &&Problem| {
        problem.subroutine.as_ref() == editor.subroutine()
            && editor.only_selected().is_some_and(|id| problem.subjects.contains(&id))
    };
    let problem = model.analysis.compiled.problems.iter().find(is_about_selection);
    let problem = problem.filter(|_| editor.aim().is_none());
    html! {
        <p class="spoken narration" aria-live="polite" aria-atomic="true">
            // An open field speaks for itself.
            if editor.typing().is_none() {
                { editor.narration() }
                { problem.map(|problem| format!(" Problem: {}", problem.message)) }
            }
        </p>
    }
}

/// The whole diagram, to be read at leisure.
pub fn outline(model: &Model) -> Html {
    let (document, subroutine) = (model.document().clone(), model.editor.subroutine().cloned());
    html! { <Outline {document} {subroutine} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    document: Rc<Document>,
    subroutine: Option<SmolStr>,
}

#[component]
fn Outline(Props { document, subroutine }: &Props) -> Html {
    let Some(part) = document.body.part(subroutine.as_deref()) else { return Html::default() };
    let (states, notes) = (&part.graph.states, &part.graph.notes);
    let mut ids = states.iter().map(|state| state.id).chain(notes.iter().map(|note| note.id));
    let mut lines: Vec<_> =
        ids.by_ref().take(MOST_LISTED).filter_map(|id| describe(part.graph, id)).collect();
    let more = ids.count();
    lines.extend((more > 0).then(|| format!("And {}.", counted(more, "more part"))));
    html! {
        <ul class="spoken" aria-label="The diagram in words">
            { for lines.into_iter().map(|line| html! { <li>{ line }</li> }) }
        </ul>
    }
}
