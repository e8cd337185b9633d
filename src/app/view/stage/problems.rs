//! What is wrong with the document, each with its fix.

use deltahat::base::counted;
use deltahat::document::{Fix, Problem};
use yew::prelude::*;

use crate::model::{Drawing, Model};
use crate::view::parts::{Icon, button, typeset};

const MOST_SHOWN: usize = 3;

pub fn view(model: &Model) -> Html {
    let problems = &model.analysis.compiled.problems;
    let item = |problem: &Problem| {
        let mend =
            |fix: Fix| button(model, fix.label(), Drawing::Mend(problem.subroutine.clone(), fix));
        let fix = problem.fix.clone().map(mend);
        html! {
            <li class={problem.blocking.then_some("blocking")}>
                { Icon::Warning.view() }
                <span>{ typeset::prose(&problem.message) }</span>
                { fix.map(|fix| Html::from(fix.class("link"))) }
            </li>
        }
    };
    html! {
        <ul class="problems" aria-label="Problems">
            <>{ for problems.iter().take(MOST_SHOWN).map(item) }</>
            if problems.len() > MOST_SHOWN {
                <li>{ "And " }{ counted(problems.len() - MOST_SHOWN, "more problem") }{ "." }</li>
            }
        </ul>
    }
}

/// For a place where an empty list would leave a gap.
pub fn if_any(model: &Model) -> Option<Html> {
    (!model.analysis.compiled.problems.is_empty()).then(|| view(model))
}
