//! A button for each kind of new document, grouped as a course meets them.

use deltahat::document::{MachineKind, TypedKind};
use yew::prelude::*;

use crate::model::{Keeping, Kind, Model};
use crate::view::parts::Icon;

const HEADINGS: [&str; 3] =
    ["Regular languages", "Grammars, stacks and tapes", "Logic and lambda calculus"];

fn heading(kind: Kind) -> &'static str {
    use MachineKind::{Finite, Mealy, Moore, Pushdown, Turing, TwoWay};
    use TypedKind::{Circuit, Formula, Grammar, Lexer, Pcp, Proof, Search, Term};
    match kind {
        Kind::Machine(Finite | Mealy | Moore | TwoWay)
        | Kind::Expression
        | Kind::Typed(Lexer | Search) => HEADINGS[0],
        Kind::Machine(Pushdown | Turing) | Kind::Typed(Grammar | Pcp) => HEADINGS[1],
        Kind::Typed(Formula | Circuit | Proof | Term) => HEADINGS[2],
    }
}

pub fn view(model: &Model) -> Html {
    let starter = |kind: Kind| {
        html! {
            <button
                type="button"
                class={if kind == Kind::AUTOMATON { "primary" } else { "outlined" }}
                aria-label={kind.command()}
                onclick={model.sender.on(Keeping::New(kind))}
            >
                { Icon::Plus.view() }
                <span>{ kind.noun() }</span>
            </button>
        }
    };
    let group = |title: &'static str| {
        html! {
            <div role="group" aria-label={title}>
                <h3>{ title }</h3>
                <div class="button-row">
                    { for Kind::all().filter(|kind| heading(*kind) == title).map(starter) }
                </div>
            </div>
        }
    };
    html! { <div class="starters">{ for HEADINGS.map(group) }</div> }
}
