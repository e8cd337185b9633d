//! The stage and the first tab of a circuit.

mod panel;
mod schematic;
mod stage;

use deltahat::document::Typed;
use yew::prelude::*;

use super::Subject;
use crate::model::Model;

pub const SUBJECT: Subject = Subject { stage, tab: "Solve", panel: panel::view };

fn stage(model: &Model, typed: &Typed) -> Html {
    html! {
        <>
            <stage::Stage
                key={&*model.key}
                source={typed.source().to_owned()}
                description={typed.description().clone()}
                sender={model.sender.clone()}
            />
        </>
    }
}
