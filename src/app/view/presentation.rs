//! The page for a projector. The style sheet enlarges the text, and [`Magnification`] the diagrams.

use yew::prelude::*;

use super::embed;
use super::parts::{Magnification, button};
use crate::model::{Action, Model, title_of};

/// A small machine fills the screen, and a single state does not.
const MAGNIFICATION: f64 = 3.0;

pub fn magnification(model: &Model) -> Magnification {
    Magnification(if model.is_presenting { MAGNIFICATION } else { 1.0 })
}

/// In place of the top bar. The panel is gone, so the test words are here.
pub fn bar(model: &Model) -> Html {
    let title = title_of(model.document());
    html! {
        <header class="slim-bar">
            if let Some(worked) = &model.worked {
                <h1>{ worked.title }{ ": " }{ title }</h1>
            } else {
                <h1>{ title }</h1>
                if model.document().body.takes_words() { { embed::words(model) } }
            }
            { button(model, "Stop presenting", Action::Present(false)).key("Escape").class("outlined") }
        </header>
    }
}
