//! The stage and the first tab of a formula.

mod by_hand;
mod random;
mod rival;
pub(super) mod stage;
mod truth_table;
pub(super) mod verdicts;

use deltahat::document::Typed;
use deltahat::logic::random::Recipe;
use yew::prelude::*;

use super::Subject;
use crate::model::Model;

pub const SUBJECT: Subject = Subject { stage, tab: "Solve", panel };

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

fn panel(model: &Model, typed: &Typed) -> Html {
    let source = typed.description().is_ok().then(|| AttrValue::from(typed.source().to_owned()));
    html! {
        <>
            <verdicts::Verdicts
                source={source.clone()}
                is_blank={typed.source().trim().is_empty()}
            />
            <rival::Rival {source} second={rival::second(model)} sender={model.sender.clone()} />
            <random::Random
                open={Recipe::from_title(&model.document().title)}
                sender={model.sender.clone()}
            />
        </>
    }
}
