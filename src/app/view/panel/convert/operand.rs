//! The second language of an operation: an expression, a grammar, or a document that suits it.

use deltahat::document::Document;
use deltahat::library::Key;
use deltahat::operations::Operation;
use yew::prelude::*;

use crate::model::{Converting, Model, Operand, title_of};
use crate::view::parts::{ExpressionField, Owner, SourceEditor, signs, typeset, value_of};

/// The values of the options that are not the key of a document.
const EXPRESSION: &str = "an expression";
const GRAMMAR: &str = "a grammar";

pub fn view(model: &Model, operation: &Operation) -> Html {
    let chosen = model.chosen_operand(operation);
    let option = |(key, document): (&Key, &Document)| {
        let selected = chosen == Operand::Document(key.clone());
        html! {
            <option key={&**key} value={key.clone()} {selected}>
                { if *key == model.key { "This document" } else { title_of(document) } }
            </option>
        }
    };
    let choose = |event: Event| {
        Converting::ChooseOperand(match value_of(&event).as_str() {
            EXPRESSION => Operand::Expression,
            GRAMMAR => Operand::Grammar,
            key => Operand::Document(key.into()),
        })
    };
    html! {
        <>
            <label class="labelled">
                { typeset::formula("M") }
                <select aria-label="Second language" onchange={model.sender.with(choose)}>
                    <option value={EXPRESSION} selected={chosen == Operand::Expression}>
                        { "An expression" }
                    </option>
                    <option value={GRAMMAR} selected={chosen == Operand::Grammar}>
                        { "A grammar" }
                    </option>
                    <optgroup label="Documents">
                        { for model.operands(operation).map(option) }
                    </optgroup>
                </select>
            </label>
            if chosen == Operand::Expression {
                <ExpressionField
                    owner={Owner::Operand}
                    expression={model.choices.expression.clone()}
                    sender={model.sender.clone()}
                />
            } else if chosen == Operand::Grammar {
                <SourceEditor
                    label="Second language as a grammar"
                    placeholder="S -> aS | b"
                    text={model.choices.grammar.clone()}
                    on_type={model.sender.with(Converting::TypeGrammar)}
                    sender={model.sender.clone()}
                    mistake={model.argument(operation).and_then(Result::err)}
                    signs={signs::GRAMMAR}
                />
            }
        </>
    }
}
