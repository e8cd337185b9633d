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

use super::{Subject, staged};
use crate::model::Model;

pub const SUBJECT: Subject = Subject { stage: staged::<stage::Stage>, tab: "Solve", panel };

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
