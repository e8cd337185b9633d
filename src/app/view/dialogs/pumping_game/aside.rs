//! Beside the board: the aim and the hint during a round, and the explanation after it.

use deltahat::operations::pumping_game::Bout;
use deltahat::pumping::{Closing, Hint, Side, search_bounds};
use yew::prelude::*;

use super::{Dispatcher, Intent, Play, math, on_click, play_on_click};
use crate::view::parts::Button;

pub fn view(
    bout: &Bout,
    closing: Option<&Closing>,
    hint: Option<&Hint>,
    play: &Play,
    dispatcher: &Dispatcher,
) -> Html {
    let button = |label, intent| Button::new(label, on_click(dispatcher, intent)).class("outlined");
    let other_side = match bout.side {
        Side::Defender => Side::Challenger,
        Side::Challenger => Side::Defender,
    };
    html! {
        <aside>
            <div aria-live="polite">
                if let Some(closing) = closing {
                    { explanation(closing, bout.side) }
                } else {
                    { aim(bout) }
                    { hint.map(|hint| advice(hint, play)) }
                }
            </div>
            <div class="button-row">
                if closing.is_some() {
                    { button("Play again", Intent::Start(bout.side)) }
                } else {
                    { button("Hint", Intent::AskForHint) }
                }
                { button("Take back", Intent::TakeBack).enabled(!bout.moves.is_empty()) }
                { button("Swap sides", Intent::Start(other_side)) }
            </div>
            <details class="muted">
                <summary>{ "How the computer searches" }</summary>
                { math::prose(&search_bounds()) }
            </details>
        </aside>
    }
}

fn aim(bout: &Bout) -> Html {
    let (role, claim, goal) = match bout.side {
        Side::Defender => ("You defend", "pumps", "stays in"),
        Side::Challenger => ("You challenge", "does not pump", "is not in"),
    };
    let pumped = bout.lemma.terms().pumped('i');
    let aim = format!("You say that $L$ {claim}, and win if ${pumped}$ {goal} $L$.");
    html! { <section><h3>{ role }</h3><p>{ math::text(&aim) }</p></section> }
}

fn advice(Hint { suggestion, reason }: &Hint, play: &Play) -> Html {
    let follow = play_on_click(play, suggestion.clone());
    html! {
        <p class="outcome">
            { math::prose(reason) }
            { " " }
            { Button::new("Play the hint", follow).class("link") }
        </p>
    }
}

fn explanation(closing: &Closing, side: Side) -> Html {
    let has_won = closing.winner == side;
    html! {
        <>
            <section class={classes!("outcome", has_won.then_some("same"))} tabindex="-1">
                <h3>{ if has_won { "You win" } else { "The computer wins" } }</h3>
                <p>{ math::prose(&closing.decision) }</p>
                <p>{ math::prose(&closing.review) }</p>
            </section>
            <section><h3>{ "The language" }</h3><p>{ math::prose(&closing.truth) }</p></section>
            <section>
                <h3>{ "What this proves" }</h3>
                <p>{ math::prose(&closing.lesson) }</p>
            </section>
        </>
    }
}
