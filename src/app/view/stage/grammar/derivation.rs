//! The derivation that is playing, or else a finished one of some word.

use std::rc::Rc;

use deltahat::base::{Budget, Result, Verdict};
use deltahat::document::Runnable;
use deltahat::grammar::parsing::Order;
use deltahat::operations::Working;
use deltahat::operations::parsing::Size;
use deltahat::operations::playback::Derived;
use yew::prelude::*;

use super::super::expression::remark;
use super::super::worked::WorkedPanes;
use crate::model::{Analysis, Model, Sender};
use crate::shared::Shared;

pub fn view(model: &Model) -> Html {
    let sender = &model.sender;
    match model.run.as_ref().and_then(|run| run.replay.derived()) {
        Some(derived) => panes(derived.working(), model.player.step, sender),
        None => html! {
            <AtRest analysis={model.analysis.clone()} order={model.order} sender={sender.clone()} />
        },
    }
}

fn panes(working: &Result<Rc<Working>>, step: usize, sender: &Sender) -> Html {
    match working {
        Ok(working) => {
            let step = step.min(working.steps.len() - 1);
            html! { <WorkedPanes working={Shared::from(working)} {step} sender={sender.clone()} /> }
        }
        Err(error) => remark(&error.to_string()),
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    analysis: Shared<Analysis>,
    order: Order,
    sender: Sender,
}

#[component]
fn AtRest(Props { analysis, order, sender }: &Props) -> Html {
    match &*use_memo((analysis.clone(), *order), |(analysis, order)| specimen(analysis, *order)) {
        Ok(derived) => panes(derived.working(), usize::MAX, sender),
        Err(why) => remark(why),
    }
}

/// The first test word that is accepted, or else a shortest word.
fn specimen(analysis: &Analysis, order: Order) -> Result<Derived, &'static str> {
    const HINT: &str = "Add a test word to see its derivation.";
    let Ok(Runnable::Grammar(runner)) = &analysis.compiled.runnable else { return Err(HINT) };
    let mut tests = analysis.document.words.iter().zip(&analysis.runs);
    let word = match tests.find(|(_, ran)| ran.verdict == Verdict::Accept) {
        Some((word, _)) => word.text.clone(),
        None if !runner.grammar().is_context_free() => return Err(HINT),
        None => match Size::of(runner.grammar(), &Budget::INSTANT).map_err(|_| HINT)? {
            Size::Empty => return Err("This grammar derives no word."),
            size => size.shortest().ok_or(HINT)?.clone(),
        },
    };
    Ok(Derived::new(runner.clone(), &word, order, &Budget::INSTANT))
}
