//! Choosing a language and a side.

use deltahat::pumping::{PUZZLES, Puzzle, Side};
use yew::prelude::*;

use super::{Dispatcher, Intent, math, on_click};

const LEMMA: &str = "A language $L$ pumps if there is a $p$ such that every word $w$ in $L$ with \
    $|w| ≥ p$ has a split $w = xyz$, with $|xy| ≤ p$ and $y ≠ ε$, for which every $xy^iz$ is in \
    $L$. Every regular language pumps. Some of these do, and some do not.";

pub fn view(chosen: usize, dispatcher: &Dispatcher) -> Html {
    let language = |(index, puzzle): (usize, &Puzzle)| {
        html! {
            <li>
                <button
                    type="button"
                    class="card"
                    aria-pressed={(index == chosen).to_string()}
                    onclick={on_click(dispatcher, Intent::Choose(index))}
                >
                    <span>{ math::text(puzzle.language.definition) }</span>
                </button>
            </li>
        }
    };
    let side = |side, claim, duty| {
        html! {
            <button
                type="button"
                class="primary"
                onclick={on_click(dispatcher, Intent::Start(side))}
            >
                { claim }
                <small>{ math::text(duty) }</small>
            </button>
        }
    };
    html! {
        <div class="lobby">
            <p>{ math::text(LEMMA) }</p>
            <h3>{ "Pick a language" }</h3>
            <ul aria-label="Languages">{ for PUZZLES.iter().enumerate().map(language) }</ul>
            <h3>{ "Take a side" }</h3>
            <div class="sides">
                { side(Side::Defender, "It pumps", "You defend: pick $p$ and the split") }
                { side(Side::Challenger, "It does not pump", "You challenge: pick the word and $i$") }
            </div>
        </div>
    }
}
