//! Inclusion both ways and isomorphism, under the comparison that the Test tab has too.

use deltahat::base::{Result, counted, grouped};
use deltahat::operations::language::{Isomorphism, Relation};
use yew::prelude::*;

use super::facts::{fact, undecided};
use super::{answer, playable};
use crate::model::{Inquiring, Model, Topic};
use crate::view::panel::compare;
use crate::view::parts::{button, typeset};

pub fn section(model: &Model) -> Html {
    html! { <>{ compare::view(model) }{ answer(model, Topic::Relation) }</> }
}

pub fn view(model: &Model, Relation { extra, isomorphism }: &Relation) -> Html {
    let inclusion = |extra: &Result<Option<String>>,
                     [yes, no, open, all, only]: [&'static str; 5]| match extra
    {
        Ok(None) => fact(yes, all.into()),
        Ok(Some(word)) => fact(no, html! { <>{ only }{ playable(model, word) }</> }),
        Err(error) => undecided(open, &error.to_string()),
    };
    let subset = [
        "A subset",
        "Not a subset",
        "A subset?",
        "The other has all its words.",
        "The other lacks ",
    ];
    let superset = [
        "A superset",
        "Not a superset",
        "A superset?",
        "It has all the other’s words.",
        "Only the other has ",
    ];
    html! {
        <>
            { inclusion(&extra[0], subset) }
            { inclusion(&extra[1], superset) }
            { isomorphic(isomorphism) }
            <div class="button-row">
                { button(model, "Show the pair table", Inquiring::ShowPairTable).class("tinted") }
            </div>
        </>
    }
}

fn isomorphic(isomorphism: &Isomorphism) -> Html {
    match isomorphism {
        Isomorphism::NotDfas(are_dfas) => {
            let which = match are_dfas {
                [true, _] => "the other is not one",
                [_, true] => "this is not one",
                _ => "neither is one",
            };
            fact("Isomorphic?", format!("That is asked of two DFAs, and {which}.").into())
        }
        Isomorphism::No(why) => fact("Not isomorphic", typeset::prose(why)),
        Isomorphism::Yes { mapping, unlisted, unreachable } => {
            let pair = |[here, there]: &[String; 2]| {
                html! {
                    <li>
                        { typeset::name(here) }
                        { typeset::formula(" ↦ ") }
                        { typeset::name(there) }
                    </li>
                }
            };
            let witness = html! {
                <>
                    <ul class="mapping" aria-label="Mapping">{ for mapping.iter().map(pair) }</ul>
                    if *unlisted > 0 { { format!("And {} more. ", grouped(*unlisted)) } }
                    if *unreachable > 0 {
                        { format!("This leaves out {} of each.", counted(*unreachable, "unreachable state")) }
                    }
                </>
            };
            fact(
                if *unreachable > 0 { "Isomorphic where reachable" } else { "Isomorphic" },
                witness,
            )
        }
    }
}
