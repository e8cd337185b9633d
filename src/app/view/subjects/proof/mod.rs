//! The stage and the first tab of a proof.

mod editor;
mod keys;
mod line;
mod prove;
mod rules;
mod stage;
mod tools;

use deltahat::document::Typed;
use yew::prelude::*;

use super::{Subject, staged};
use crate::model::Model;

pub const SUBJECT: Subject = Subject { stage: staged::<stage::Stage>, tab: "Prove", panel };

fn panel(model: &Model, typed: &Typed) -> Html {
    html! {
        <>
            <prove::Prover
                source={typed.source().to_owned()}
                is_readable={typed.description().is_ok()}
                title={model.document().title.clone()}
                sender={model.sender.clone()}
            />
            <rules::Rules />
        </>
    }
}
