//! An expression being typed, above a picture of it.

use deltahat::base::{counted, limits};
use deltahat::document::Expression;
use yew::prelude::*;

use crate::model::Model;
use crate::view::parts::{ExpressionField, Figure, Owner, alphabet_field};

pub fn view(model: &Model, typed: &Expression) -> Html {
    let compiled = &model.analysis.compiled;
    let scene = model.preview.as_ref().and_then(|preview| preview.scene.clone());
    let remark = match &compiled.machine {
        Ok(machine) if machine.names().len() > limits::DRAWN_STATES => {
            format!("Its ε-NFA has {}, too many to draw.", counted(machine.names().len(), "state"))
        }
        Err(error) if error.is_over_budget() => error.to_string(),
        _ => "Write | or + for union, * for any number, ? for optional, [a-z] for a range and {2,5} for a count.".into(),
    };
    html! {
        <>
            <section class="expression">
                <ExpressionField
                    owner={Owner::Document}
                    expression={typed.clone()}
                    sender={model.sender.clone()}
                />
                { alphabet_field(&model.sender, typed.alphabet.as_ref()) }
            </section>
            if let Some(scene) = scene {
                <Figure caption="Its ε-NFA" {scene} lit={model.lit()} />
            } else {
                <div class="pane empty"><p>{ remark }</p></div>
            }
        </>
    }
}
