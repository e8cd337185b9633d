//! The rules, from the same schemes that the checker uses.

use deltahat::logic::deduction::{Rule, Scheme};
use yew::prelude::*;

use crate::view::parts::typeset;

const GROUPS: [(&str, &[Rule]); 3] = [
    ("Basic rules", &Rule::BASIC),
    ("Derived rules", &Rule::DERIVED),
    ("Rules for ⊤, ↔ and ⊕", &Rule::DEFINING),
];

#[component]
pub fn Rules() -> Html {
    let group = |(heading, rules): (&str, &[Rule])| {
        html! {
            <section>
                <h2>{ heading }</h2>
                <ul class="schemes">{ for rules.iter().map(|&rule| scheme(rule)) }</ul>
            </section>
        }
    };
    html! {
        <>
            <p class="muted">
                { "Name a rule in symbols or ASCII, then what it cites: " }
                <code>{ "&e1 2" }</code>
                { " or " }
                <code>{ "->i 3-5" }</code>
                { "." }
            </p>
            { for GROUPS.map(group) }
        </>
    }
}

/// Its index is lowered, so that it is not taken for a line's number.
pub fn name(rule: Rule) -> Html {
    let name = rule.scheme().name;
    let (stem, index) = name.split_at(name.trim_end_matches(['1', '2']).len());
    html! { <span class="rule">{ stem }<sub>{ index }</sub></span> }
}

fn scheme(rule: Rule) -> Html {
    let Scheme { lines, boxes, gives, .. } = rule.scheme();
    let boxed = |(first, last): &(&str, &str)| {
        html! { <span class="boxed">{ typeset::formula(&format!("{first} … {last}")) }</span> }
    };
    html! {
        <li>
            <span class="above">
                { for lines.iter().map(|line| typeset::formula(line)) }
                { for boxes.iter().map(boxed) }
            </span>
            { name(rule) }
            { typeset::formula(gives) }
        </li>
    }
}
