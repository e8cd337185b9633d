//! A word as a row of cells, with a named brace under each of its parts.

use deltahat::pumping::{Lemma, Split};
use yew::prelude::*;

use super::math;
use crate::view::parts::typeset;

/// Copies of a part that are drawn. Past that, one cell stands for those in the middle.
const COPIES: usize = 5;

pub fn plain(word: &str) -> Html {
    html! { <div class="word-tape">{ for word.chars().map(cell) }</div> }
}

/// With `i` copies of each part that is pumped.
pub fn pumped(lemma: Lemma, word: &str, split: Split, i: usize) -> Html {
    let copies = |(index, (name, text)): (usize, (&str, &str))| {
        let is_pumped = index % 2 == 1;
        let whole =
            |name: &str, text: &str| part(name, is_pumped, text.chars().map(cell).collect());
        match i {
            _ if !is_pumped || text.is_empty() => vec![whole(name, text)],
            ..=COPIES => vec![whole(name, text); i],
            _ => {
                vec![whole(name, text), whole(&format!("{name}^{}", i - 2), "…"), whole(name, text)]
            }
        }
    };
    let parts = lemma.parts(word, split).into_iter().enumerate();
    html! { <div class="word-tape">{ for parts.flat_map(copies) }</div> }
}

/// `pick` hears the place of the cell that was clicked. A line marks how far `p` symbols reach.
pub fn clickable(lemma: Lemma, word: &str, split: Split, p: usize, pick: &Callback<usize>) -> Html {
    let reach = word.len().min(lemma.window(split).start + p);
    let mut cells = word.chars().enumerate().map(|(place, symbol)| {
        html! {
            <button
                type="button"
                tabindex="-1"
                class={classes!("cell", (place + 1 == reach).then_some("last-allowed"))}
                aria-label={format!("Symbol {}: {symbol}", place + 1)}
                onclick={pick.reform(move |_| place)}
            >
                { typeset::formula(&symbol.to_string()) }
            </button>
        }
    });
    let parts = lemma.parts(word, split).into_iter().enumerate().map(|(index, (name, text))| {
        part(name, index % 2 == 1, cells.by_ref().take(text.len()).collect())
    });
    html! { <div class="word-tape">{ for parts }</div> }
}

fn part(name: &str, is_pumped: bool, cells: Vec<Html>) -> Html {
    // An empty part takes no room, so that cells stay under the pointer while the split changes.
    if cells.is_empty() {
        return Html::default();
    }
    html! {
        <div
            role="group"
            class={classes!(is_pumped.then_some("pumped"))}
            aria-label={name.to_owned()}
            ~style={format!("grid-column: span {}", cells.len())}
        >
            <div class="cells">{ for cells }</div>
            <span class="brace" aria-hidden="true">{ math::text(&format!("${name}$")) }</span>
        </div>
    }
}

fn cell(symbol: char) -> Html {
    html! { <span class="cell">{ typeset::formula(&symbol.to_string()) }</span> }
}
