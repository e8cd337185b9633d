//! Mathematics with exponents.

use deltahat::base::{Piece, Prose};
use deltahat::pumping::notation;
use yew::prelude::*;

use crate::view::parts::typeset;

/// Text with formulas between `$` signs.
pub fn text(text: &str) -> Html {
    prose(&notation(text))
}

pub fn prose(prose: &Prose) -> Html {
    let piece = |piece: &Piece| match piece {
        Piece::Words(words) => Html::from(words.as_str()),
        Piece::Name(text) | Piece::Formula(text) => formula(text),
    };
    prose.0.iter().map(piece).collect()
}

fn formula(text: &str) -> Html {
    let mut parts = text.split('^');
    let first = parts.next().map(typeset::formula);
    let raised = parts.map(|part| {
        let (exponent, rest) = split_exponent(part);
        html! { <><sup>{ typeset::formula(exponent) }</sup>{ typeset::formula(rest) }</> }
    });
    html! { <span class="with-powers">{ first }{ for raised }</span> }
}

fn split_exponent(text: &str) -> (&str, &str) {
    let braced = text.strip_prefix('{').and_then(|rest| rest.split_once('}'));
    braced.unwrap_or_else(|| {
        let digits = text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len());
        text.split_at_checked(digits.max(1)).unwrap_or((text, ""))
    })
}
