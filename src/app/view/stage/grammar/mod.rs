//! A grammar being typed, with its type, above its NFA or a derivation.

mod by_hand;
mod derivation;

use deltahat::base::{Prose, counted, limits};
use deltahat::document::Typed;
use deltahat::grammar::parsing::Order;
use deltahat::grammar::{Name, Parsed, Type};
use yew::prelude::*;

use super::expression::remark;
use crate::model::{Deriving, Model};
use crate::view::parts::{Figure, MOST_MARKS, SourceEditor, Span, button, signs, typeset};

const NOTATION: &str = "Write one rule to a line, such as S -> aS | b. Capitals and <names> are \
                        variables, and the first left side is the start.";

pub fn view(model: &Model, typed: &Typed) -> Html {
    let read = typed.grammar();
    let parsed = read.as_ref().ok().map(|&(parsed, _)| parsed);
    let marks = parsed.iter().flat_map(|parsed| &parsed.marks);
    let variables = marks.filter(|mark| matches!(mark.name, Name::Variable(_))).take(MOST_MARKS);
    html! {
        <>
            <section class="typed" key={&*model.key}>
                <SourceEditor
                    label="Grammar"
                    placeholder="S -> aS | b"
                    text={typed.source().to_owned()}
                    sender={model.sender.clone()}
                    spans={variables.map(|mark| Span::new(mark.span.clone(), "variable")).collect::<Vec<_>>()}
                    mistake={read.as_ref().err().cloned()}
                    cautions={parsed.map(|parsed| parsed.cautions.clone()).unwrap_or_default()}
                    signs={signs::GRAMMAR}
                >
                    { read.as_ref().ok().map(|&(parsed, class)| reading(parsed, class)) }
                </SourceEditor>
                { super::problems::if_any(model) }
            </section>
            { below(model, typed, read.ok().map(|(_, class)| class)) }
        </>
    }
}

fn reading(Parsed { grammar, .. }: &Parsed, class: Type) -> Html {
    let variables = Prose::set(grammar.variables().iter().map(|name| Prose::name(name)));
    let symbols = Prose::from("Variables ")
        .then(variables)
        .then(", terminals ")
        .then(typeset::symbols(grammar.terminals()))
        .then(", start ")
        .then(Prose::name(&grammar.variables()[0]))
        .then(".");
    html! {
        <>
            <p><b>{ class.title() }{ ". " }</b>{ typeset::prose(&class.reason(grammar)) }</p>
            <p>{ typeset::prose(&symbols) }</p>
        </>
    }
}

fn below(model: &Model, typed: &Typed, class: Option<Type>) -> Html {
    let content = match class {
        Some(_) if model.is_deriving_by_hand => by_hand::view(model, typed),
        None | Some(Type::Regular(_)) => nfa(model, class.is_some()),
        Some(_) => derivation::view(model),
    };
    let has_orders = matches!(class, Some(Type::ContextFree { .. }));
    let order = |(order, label): (Order, &'static str)| {
        let is_chosen = model.order == order && !model.is_deriving_by_hand;
        button(model, label, Deriving::InOrder(order)).pressed(is_chosen)
    };
    let orders = Order::ALL.into_iter().zip(["Leftmost", "Rightmost", "Bottom-up"]);
    html! {
        <section class="derivations">
            <header>
                if has_orders {
                    <div class="segments" role="group" aria-label="Order of the derivation">
                        { for orders.map(order) }
                    </div>
                }
                { button(model, "Derive by hand", Deriving::ToggleByHand).class("outlined").pressed(model.is_deriving_by_hand).enabled(class.is_some()) }
            </header>
            { content }
        </section>
    }
}

fn nfa(model: &Model, is_read: bool) -> Html {
    let scene = model.preview.as_ref().and_then(|preview| preview.scene.clone());
    match (scene, &model.analysis.compiled.machine) {
        (Some(scene), _) => html! { <Figure caption="Its NFA" {scene} lit={model.lit()} /> },
        (_, Err(error)) if is_read => remark(&error.to_string()),
        (_, Ok(machine)) if machine.names().len() > limits::DRAWN_STATES => remark(&format!(
            "Its NFA has {}, too many to draw.",
            counted(machine.names().len(), "state")
        )),
        _ => remark(NOTATION),
    }
}
