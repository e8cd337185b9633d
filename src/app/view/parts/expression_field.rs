//! An expression being typed, with its mistake underlined or else how it was read.

use deltahat::base::Prose;
use deltahat::document::Expression;
use deltahat::regex::{Kind, Parsed, Plus, Style};
use yew::prelude::*;

use super::mirrored::{Mirrored, Span};
use super::{Button, signs, typeset};
use crate::model::{Action, Comparing, Converting, Editing, Sender};

#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    Document,
    Comparison,
    Operand,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub owner: Owner,
    pub expression: Expression,
    pub sender: Sender,
}

impl Owner {
    fn typed(self, text: String) -> Action {
        let text = text.replace(['\r', '\n'], " ");
        match self {
            Self::Document => Editing::Expression(text).into(),
            Self::Comparison => Comparing::Type(text).into(),
            Self::Operand => Converting::TypeOperand(text).into(),
        }
    }

    fn read_plus_as(self, plus: Plus) -> Action {
        match self {
            Self::Document => Editing::ReadPlusAs(plus).into(),
            Self::Comparison => Comparing::ReadPlusAs(plus).into(),
            Self::Operand => Converting::ReadPlusAs(plus).into(),
        }
    }
}

#[component]
pub fn ExpressionField(props: &Props) -> Html {
    let (Props { expression, sender, .. }, owner) = (props, props.owner);
    let parsed = (!expression.text.trim().is_empty()).then(|| expression.parse());
    let mistake = parsed.as_ref().and_then(|parsed| parsed.as_ref().err());

    let on_type = sender.with(move |text| owner.typed(text));
    let label = match owner {
        Owner::Document => "Regular expression",
        Owner::Comparison => "Expression to compare with",
        Owner::Operand => "Second language as an expression",
    };
    html! {
        <div class="expression-field with-signs">
            <Mirrored
                {label}
                placeholder="An expression, such as (a|b)*abb"
                text={expression.text.clone()}
                spans={Vec::from_iter(mistake.and_then(|error| error.span()).map(Span::mistake))}
                {on_type}
                sender={sender.clone()}
                is_invalid={mistake.is_some()}
                is_one_line=true
                is_saved={owner == Owner::Document}
                takes_focus={owner == Owner::Document && parsed.is_none()}
            />
            <div class="under-field">
                <p class="reading" aria-live="polite">
                    { match &parsed {
                        Some(Ok(parsed)) => reading(props, parsed),
                        Some(Err(error)) => html! {
                            <><span class="mistake">{ error.to_string() }</span>{ plus_switch(props, expression.plus) }</>
                        },
                        None => Html::default(),
                    } }
                </p>
                { signs::row(signs::EXPRESSION) }
            </div>
        </div>
    }
}

fn reading(props: &Props, Parsed { tree, alphabet, plus }: &Parsed) -> Html {
    let meaning = plus.map(|plus| Prose::from(format!("+ as {}", meaning(plus))));
    let universe = tree.has(|kind| matches!(kind, Kind::Complement(_))).then(|| {
        let symbols = match props.owner {
            Owner::Comparison if props.expression.alphabet.is_none() => {
                "the symbols of both sides".into()
            }
            _ => Prose::formula("Σ = ").then(typeset::symbols(alphabet)),
        };
        Prose::formula("¬").then(" relative to ").then(symbols)
    });
    let terms = Prose::list(meaning.into_iter().chain(universe));
    let terms = (!terms.0.is_empty()).then(|| Prose::from(", with ").then(terms).then("."));
    let printed = typeset::cut(&tree.print(Style::Textbook, alphabet), 400);
    html! {
        <>
            { "Read as " }
            { typeset::formula(&printed) }
            { terms.as_ref().map(typeset::prose) }
            { plus_switch(props, *plus) }
            { props.expression.caution().map(|text| html! { <span class="caution">{ text }</span> }) }
        </>
    }
}

fn plus_switch(props: &Props, current: Option<Plus>) -> Html {
    let Some(current) = current else { return Html::default() };
    let other = if current == Plus::Union { Plus::OneOrMore } else { Plus::Union };
    let label = format!("Read + as {}", meaning(other));
    html! {
        <>
            { " " }
            { Button::sending(&props.sender, label, props.owner.read_plus_as(other)).class("link") }
        </>
    }
}

fn meaning(plus: Plus) -> &'static str {
    if plus == Plus::Union { "union" } else { "one or more" }
}
