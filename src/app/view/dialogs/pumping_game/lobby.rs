//! Choosing a language and a side.

use deltahat::pumping::{Lemma, Puzzle, Side, Terms};
use yew::prelude::*;

use super::{Dispatcher, Intent, math, on_click};
use crate::view::parts::Button;

fn statement(terms: &Terms) -> String {
    let Terms { word, class, .. } = terms;
    format!(
        "A language $L$ pumps if there is a $p$ such that every word ${word}$ in $L$ with \
         $|{word}| ≥ p$ has a split ${}$, with {}, for which every ${}$ is in $L$. Every {class} \
         language pumps. Some of these do, and some do not.",
        terms.split(),
        terms.conditions(),
        terms.pumped('i'),
    )
}

pub fn view(lemma: Lemma, chosen: usize, dispatcher: &Dispatcher) -> Html {
    let switch = |other: Lemma| {
        let label = format!("For {} languages", other.terms().class);
        Button::new(label, on_click(dispatcher, Intent::Switch(other)))
            .class("outlined")
            .pressed(other == lemma)
    };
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
            <div class="button-row" role="group" aria-label="Lemma">
                { for Lemma::ALL.map(switch) }
            </div>
            <p>{ math::text(&statement(lemma.terms())) }</p>
            <h3>{ "Pick a language" }</h3>
            <ul aria-label="Languages">{ for lemma.puzzles().iter().enumerate().map(language) }</ul>
            <h3>{ "Take a side" }</h3>
            <div class="sides">
                { side(Side::Defender, "It pumps", "You defend: pick $p$ and the split") }
                { side(Side::Challenger, "It does not pump", "You challenge: pick the word and $i$") }
            </div>
        </div>
    }
}
