//! Mathematics in running text.

use deltahat::base::typeset::{self, Run, Style};
use deltahat::base::{Alphabet, Piece, Prose};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::scroll;

/// Characters shown of one name or formula. A page of mathematics helps nobody, and is slow to set.
const LONGEST: usize = 2_000;

pub fn prose(prose: &Prose) -> Html {
    pieces(&prose.0)
}

pub fn pieces(pieces: &[Piece]) -> Html {
    let piece = |piece: &Piece| match piece {
        Piece::Words(words) => Html::from(words.as_str()),
        Piece::Name(text) => name(text),
        Piece::Formula(text) => formula(text),
    };
    pieces.iter().map(piece).collect()
}

pub fn name(text: &str) -> Html {
    math(typeset::name(&cut(text, LONGEST)))
}

pub fn formula(text: &str) -> Html {
    math(typeset::formula(&cut(text, LONGEST)))
}

/// A word as it is typed.
pub fn word(text: &str) -> Html {
    html! { <code>{ if text.is_empty() { "ε".into() } else { cut(text, 200) } }</code> }
}

pub fn symbols(alphabet: &Alphabet) -> Prose {
    Prose::set(alphabet.names().iter().map(|name| Prose::word(name)))
}

/// `text` with the bytes in `span` marked.
pub fn marked(text: &str, span: std::ops::Range<usize>, set: fn(&str) -> Html) -> Html {
    match (text.get(..span.start), text.get(span.clone()), text.get(span.end..)) {
        (Some(before), Some(inside), Some(after)) => {
            html! { <>{ set(before) }<mark>{ set(inside) }</mark>{ set(after) }</> }
        }
        _ => set(text),
    }
}

/// Scrolls just enough to show the first part of `within` that matches the selector.
pub fn reveal(within: &NodeRef, selector: &str) {
    let part = within.cast::<Element>().and_then(|node| node.query_selector(selector).ok()?);
    part.iter().for_each(scroll::into_view);
}

pub fn cut(text: &str, most_characters: usize) -> String {
    match text.char_indices().nth(most_characters) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

fn math(runs: Vec<Run>) -> Html {
    let run = |Run { text, style }| match style {
        Style::Upright => Html::from(text),
        Style::Italic => html! { <i>{ text }</i> },
        Style::Subscript => html! { <sub>{ text }</sub> },
    };
    html! { <span class="math">{ for runs.into_iter().map(run) }</span> }
}
