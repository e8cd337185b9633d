//! Empty, finite and universal, each with its witness.

use deltahat::base::Prose;
use deltahat::operations::language::Extent;
use deltahat::operations::parsing::grouping;
use yew::prelude::*;

use super::playable;
use crate::model::Model;
use crate::view::parts::typeset;

pub fn extent(model: &Model, extent: &Extent) -> Html {
    let not_empty = |first: &str| {
        fact("Not empty", html! { <>{ "A shortest word is " }{ playable(model, first) }</> })
    };
    let facts = match extent {
        Extent::Empty => [
            fact("Empty", "No run reaches an accepting state.".into()),
            fact("Finite", "It has no words at all.".into()),
        ],
        Extent::Finite { first, longest } => [
            not_empty(first),
            fact("Finite", html! { <>{ "A longest word is " }{ playable(model, longest) }</> }),
        ],
        Extent::Infinite { first, pumpable, example } => {
            let family = html! {
                <>{ "Has every " }{ family(pumpable) }{ ", like " }{ playable(model, example) }</>
            };
            [not_empty(first), fact("Infinite", family)]
        }
    };
    facts.into_iter().collect()
}

pub fn universality(model: &Model, first_rejected: &Option<String>) -> Html {
    let Some(word) = first_rejected else {
        let symbols = typeset::symbols(&model.analysis.compiled.alphabet);
        return fact(
            "Universal",
            typeset::prose(&Prose::from("Has every word over ").then(symbols)),
        );
    };
    fact("Not universal", html! { <>{ "It rejects " }{ playable(model, word) }</> })
}

pub fn undecided(question: &'static str, reason: &str) -> Html {
    fact(question, format!("Undecided. {reason}").into())
}

pub fn fact(claim: &'static str, witness: Html) -> Html {
    html! { <div class="fact"><b>{ claim }</b>{ " " }<div>{ witness }</div></div> }
}

/// Every second part is repeated, as in x(y)ⁱz.
pub fn family(parts: &[String]) -> Html {
    let set = |text: &str| typeset::formula(&typeset::cut(text, 40));
    let [open, close] = grouping(parts);
    let part = |(place, text): (usize, &String)| match text.chars().count() {
        count if count == 0 || place % 2 == 0 => set(text),
        1 => html! { <>{ set(text) }<sup>{ set("i") }</sup></> },
        _ => html! { <>{ set(open) }{ set(text) }{ set(close) }<sup>{ set("i") }</sup></> },
    };
    parts.iter().enumerate().map(part).collect()
}
