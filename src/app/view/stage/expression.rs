//! An expression being typed, above a picture of it.

use std::cell::RefCell;

use deltahat::base::{ErrorKind, Prose, Result, counted, limits};
use deltahat::diagram::chart::Chart;
use deltahat::document::Expression;
use deltahat::library::Key;
use deltahat::regex::Tree;
use yew::prelude::*;

use crate::model::Model;
use crate::shared::Shared;
use crate::view::parts::{
    Button, ChartFigure, ExpressionField, Figure, Owner, alphabet_field, use_scratch,
};

const NOTATION: &str = "Write | or + for union, * for any number, ? for optional, & for intersection, \
                        ~ for complement, [a-z] for a range and {2,5} for a count.";

pub fn view(model: &Model, typed: &Expression) -> Html {
    let error = model.analysis.compiled.machine.as_ref().err();
    let refusal = error.filter(|error| error.kind() == ErrorKind::Limit).map(ToString::to_string);
    html! {
        <>
            <section class="expression">
                <ExpressionField
                    owner={Owner::Document}
                    expression={typed.clone()}
                    sender={model.sender.clone()}
                />
                { alphabet_field(&model.sender, typed.alphabet.as_ref()) }
                { super::problems::if_any(model) }
            </section>
            <Pictures
                document={model.key.clone()}
                expression={typed.clone()}
                nfa={nfa(model)}
                {refusal}
            />
        </>
    }
}

fn nfa(model: &Model) -> Html {
    let scene = model.preview.as_ref().and_then(|preview| preview.scene.clone());
    match (scene, &model.analysis.compiled.machine) {
        (Some(scene), _) => html! { <Figure caption="Its ε-NFA" {scene} lit={model.lit()} /> },
        (_, Ok(machine)) if machine.names().len() > limits::DRAWN_STATES => remark(&format!(
            "Its ε-NFA has {}, too many to draw.",
            counted(machine.names().len(), "state")
        )),
        _ => remark(NOTATION),
    }
}

pub(super) fn remark(text: &str) -> Html {
    html! { <div class="pane empty"><p>{ text }</p></div> }
}

#[derive(PartialEq, Properties)]
struct PicturesProps {
    document: Key,
    expression: Expression,
    nfa: Html,
    /// Why the expression cannot run, though it may have a syntax tree.
    refusal: Option<String>,
}

#[component]
fn Pictures(PicturesProps { document, expression, nfa, refusal }: &PicturesProps) -> Html {
    let shows_tree = use_scratch::<bool>("syntax tree");
    let choice = |label: &'static str, is_tree: bool| {
        let (setter, pressed) = (shows_tree.clone(), *shows_tree == is_tree);
        Button::new(label, Callback::from(move |_| setter.set(is_tree))).pressed(pressed)
    };
    html! {
        <div class="pictures">
            <div class="toolbar" role="group" aria-label="Picture">
                { choice("ε-NFA", false) }
                { choice("Syntax tree", true) }
            </div>
            if *shows_tree {
                <SyntaxTree document={document.clone()} expression={expression.clone()} />
                if let Some(refusal) = refusal { <p class="hint">{ refusal }</p> }
            } else if let Some(refusal) = refusal {
                { remark(refusal) }
            } else {
                { nfa.clone() }
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TreeProps {
    document: Key,
    expression: Expression,
}

#[component]
fn SyntaxTree(TreeProps { document, expression }: &TreeProps) -> Html {
    let latest = use_memo(document.clone(), |_| RefCell::new(None::<Result<Shared<Chart>>>));
    match expression.parse() {
        Ok(parsed) => {
            let sign = |node: &Tree| Prose::formula(&node.sign());
            latest
                .replace(Some(Chart::of_tree(&parsed.tree, sign, Tree::children).map(Shared::new)))
        }
        Err(_) if expression.text.trim().is_empty() => latest.take(),
        // Half-typed text keeps the last picture.
        Err(_) => None,
    };
    match latest.borrow().clone() {
        Some(Ok(chart)) => html! { <ChartFigure caption="Its syntax tree" {chart} /> },
        Some(Err(error)) => remark(&error.to_string()),
        None => remark(NOTATION),
    }
}
