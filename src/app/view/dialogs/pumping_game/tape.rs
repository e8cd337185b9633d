//! A word as a row of cells, with a named brace under each of x, y and z.

use deltahat::pumping::Split;
use yew::prelude::*;

use super::math;
use crate::view::parts::typeset;

/// Copies of y that are drawn. Past that, one cell stands for those in the middle.
const COPIES: usize = 5;

pub fn plain(word: &str) -> Html {
    html! { <div class="word-tape">{ for word.chars().map(cell) }</div> }
}

/// xyⁱz.
pub fn pumped(word: &str, split: Split, i: usize) -> Html {
    let [x, y, z] = split.parts(word);
    let whole = |name: &str, text: &str| part(name, text.chars().map(cell).collect());
    let copies = match i {
        ..=COPIES => vec![whole("y", y); i],
        _ => vec![whole("y", y), whole(&format!("y^{}", i - 2), "…"), whole("y", y)],
    };
    html! { <div class="word-tape">{ whole("x", x) }{ for copies }{ whole("z", z) }</div> }
}

/// `pick` hears the place of the cell that was clicked. A line marks the end of the first `p`.
pub fn clickable(word: &str, split: Split, p: usize, pick: &Callback<usize>) -> Html {
    let mut cells = word.chars().enumerate().map(|(place, symbol)| {
        html! {
            <button
                type="button"
                tabindex="-1"
                class={classes!("cell", (place + 1 == p).then_some("last-allowed"))}
                aria-label={format!("Symbol {}: {symbol}", place + 1)}
                onclick={pick.reform(move |_| place)}
            >
                { typeset::formula(&symbol.to_string()) }
            </button>
        }
    });
    let mut next = |name, length| part(name, cells.by_ref().take(length).collect());
    let parts = [next("x", split.x), next("y", split.y), next("z", word.len())];
    html! { <div class="word-tape">{ for parts }</div> }
}

fn part(name: &str, cells: Vec<Html>) -> Html {
    // An empty part takes no room, so that cells stay under the pointer while the split changes.
    if cells.is_empty() {
        return Html::default();
    }
    html! {
        <div
            role="group"
            aria-label={name.to_owned()}
            style={format!("grid-column: span {}", cells.len())}
        >
            <div class="cells">{ for cells }</div>
            <span class="brace" aria-hidden="true">{ math::text(&format!("${name}$")) }</span>
        </div>
    }
}

fn cell(symbol: char) -> Html {
    html! { <span class="cell">{ typeset::formula(&symbol.to_string()) }</span> }
}
