//! The automaton as a 5-tuple.

use deltahat::base::Prose;
use deltahat::document::{Body, Class, State};
use yew::prelude::*;

use crate::model::{Compiled, Sender};
use crate::shared::Shared;
use crate::view::parts::{alphabet_field, typeset};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub compiled: Shared<Compiled>,
    pub sender: Sender,
}

#[component]
pub fn Definition(Props { compiled, sender }: &Props) -> Html {
    let Body::Automaton(automaton) = &compiled.body else { return Html::default() };
    let names = |keep: fn(&State) -> bool| {
        automaton
            .graph
            .states
            .iter()
            .filter(move |state| keep(state))
            .map(|state| Prose::name(&state.name))
    };
    let mut starts: Vec<Prose> = names(|state| state.start).collect();
    let (start_letter, start) = match starts.len() {
        1 => ("s", starts.remove(0)),
        _ => ("S", Prose::set(starts)),
    };
    let line = |left: &str, right: Prose| {
        html! { <li>{ typeset::prose(&Prose::formula(left).then(right)) }</li> }
    };
    html! {
        <section>
            <h2>{ "Formal definition" }</h2>
            <ul class="definition" aria-label="Formal definition">
                { line(&format!("M = (Q, Σ, δ, {start_letter}, F)"), Prose::default()) }
                { line("Q = ", Prose::set(names(|_| true))) }
                { line("Σ = ", typeset::symbols(&compiled.alphabet)) }
                { line("δ: ", signature(compiled)) }
                { line(&format!("{start_letter} = "), start) }
                { line("F = ", Prose::set(names(|state| state.accepting))) }
            </ul>
            if let Some((class, why)) = &compiled.class {
                <p class="muted"><b>{ class.to_string() }{ ". " }</b>{ typeset::prose(why) }</p>
            }
            { alphabet_field(sender, automaton.alphabet.as_ref()) }
        </section>
    }
}

fn signature(compiled: &Compiled) -> Prose {
    let (Ok(machine), Some((class, _))) = (&compiled.machine, &compiled.class) else {
        return "as in the table".into();
    };
    let (formula, remark) = match class {
        _ if machine.reads_words() => ("Q × Σ* → P(Q)", ", as in the table"),
        Class::Dfa if machine.is_complete() => ("Q × Σ → Q", ", as in the table"),
        Class::Dfa => ("Q × Σ → Q", ", partial, as in the table"),
        Class::Nfa => ("Q × Σ → P(Q)", ", as in the table"),
        Class::EpsilonNfa => ("Q × (Σ ∪ {ε}) → P(Q)", ", as in the table"),
    };
    Prose::formula(formula).then(remark)
}
