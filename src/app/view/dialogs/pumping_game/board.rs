//! The four moves of a round: those made, the one to make, and those to come.

use deltahat::operations::pumping_game::Bout;
use deltahat::pumping::{Lemma, Position, Round, Side, Split, Terms, shorthand};
use yew::prelude::*;

use super::pickers::{ExponentPicker, LengthPicker, SplitPicker, WordPicker};
use super::{Dispatcher, Intent, Play, math, on_click, tape};
use crate::view::parts::{Button, Icon};

fn tasks(terms: &Terms) -> [(Side, String); 4] {
    [
        (Side::Defender, "a length $p$".into()),
        (Side::Challenger, format!("a word ${0}$ in $L$ with $|{0}| ≥ p$", terms.word)),
        (Side::Defender, format!("a split ${}$ with {}", terms.split(), terms.conditions())),
        (Side::Challenger, format!("an $i$, to take ${}$ out of $L$", terms.pumped('i'))),
    ]
}

pub fn view(bout: &Bout, position: &Position, play: &Play, dispatcher: &Dispatcher) -> Html {
    let made = moves_made(bout.lemma, position);
    let row = |(index, (side, task)): (usize, (Side, String))| {
        let who = if side == bout.side { "You pick " } else { "The computer picks " };
        let picker = (index == made.len()).then(|| picker(bout, position, play.clone())).flatten();
        html! {
            <li
                class={classes!((index < made.len()).then_some("made"))}
                aria-current={picker.is_some().then_some("step")}
            >
                <h3>{ who }{ math::text(&task) }</h3>
                { made.get(index).cloned().or(picker) }
            </li>
        }
    };
    html! {
        <section class="board">
            <header>
                <p class="subject">
                    { math::text("$L =$ ") }
                    { math::text(bout.puzzle().language.definition) }
                </p>
                { Button::new("Languages", on_click(dispatcher, Intent::Leave)).with_icon(Icon::Back) }
            </header>
            <ol aria-label="Moves">
                { for tasks(bout.lemma.terms()).into_iter().enumerate().map(row) }
            </ol>
        </section>
    }
}

fn picker(bout: &Bout, position: &Position, play: Play) -> Option<Html> {
    let (lemma, alphabet) = (bout.lemma, bout.puzzle().language.alphabet);
    Some(match position.clone() {
        Position::AwaitsLength => html! { <LengthPicker {lemma} {play} /> },
        Position::AwaitsWord { p } => html! { <WordPicker key={p} {p} {alphabet} {play} /> },
        Position::AwaitsSplit { p, word } => html! { <SplitPicker {lemma} {p} {word} {play} /> },
        Position::AwaitsExponent { word, split, .. } => {
            html! { <ExponentPicker {lemma} {word} {split} {play} /> }
        }
        Position::Pumped(_) | Position::Conceded { .. } => return None,
    })
}

fn moves_made(lemma: Lemma, position: &Position) -> Vec<Html> {
    let line = |text: String| html! { <p class="choice">{ math::text(&text) }</p> };
    let length = |p: &usize| line(format!("$p = {p}$"));
    let named = |word: &str| line(format!("${} = {}$", lemma.terms().word, shorthand::write(word)));
    let cut = |word: &str, split: &Split| tape::pumped(lemma, word, *split, 1);
    match position {
        Position::AwaitsLength => vec![],
        Position::AwaitsWord { p } => vec![length(p)],
        Position::Conceded { p } => vec![length(p), line("No word".into())],
        Position::AwaitsSplit { p, word } => vec![length(p), named(word)],
        Position::AwaitsExponent { p, word, split } => {
            vec![length(p), named(word), cut(word, split)]
        }
        Position::Pumped(Round { p, word, split, i }) => {
            let result = html! {
                <>{ line(format!("$i = {i}$")) }{ tape::pumped(lemma, word, *split, *i) }</>
            };
            vec![length(p), named(word), cut(word, split), result]
        }
    }
}
