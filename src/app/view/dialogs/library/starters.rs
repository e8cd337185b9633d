//! For each kind of document, a new one and an example, grouped as a course meets them.

use deltahat::document::Kind;
use deltahat::document::{MachineKind, TypedKind};
use yew::prelude::*;

use crate::model::{Keeping, Model};
use crate::view::parts::Icon;

const HEADINGS: [&str; 4] =
    ["Regular languages", "Automata at work", "Beyond regular", "Logic and lambda"];

fn heading(kind: Kind) -> &'static str {
    use MachineKind::{Finite, Mealy, Moore, Pushdown, Turing, TwoWay};
    use TypedKind::{Circuit, Formula, Grammar, Lexer, Pcp, Proof, Search, Term};
    match kind {
        Kind::Machine(Finite | TwoWay) | Kind::Expression => HEADINGS[0],
        Kind::Machine(Mealy | Moore) | Kind::Typed(Lexer | Search) => HEADINGS[1],
        Kind::Machine(Pushdown | Turing) | Kind::Typed(Grammar | Pcp) => HEADINGS[2],
        Kind::Typed(Formula | Circuit | Proof | Term) => HEADINGS[3],
    }
}

pub fn view(model: &Model) -> Html {
    let starter = |kind: Kind| {
        html! {
            <div class="starter">
                <button
                    type="button"
                    class={if kind == Kind::AUTOMATON { "primary" } else { "outlined" }}
                    aria-label={format!("New {}", kind.noun())}
                    onclick={model.sender.on(Keeping::New(kind))}
                >
                    { Icon::Plus.view() }
                    <span>{ kind.noun() }</span>
                </button>
                <button
                    type="button"
                    class="outlined"
                    aria-label={format!("Example {}", kind.noun())}
                    onclick={model.sender.on(Keeping::OpenExampleOf(kind))}
                >
                    { "Example" }
                </button>
            </div>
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
