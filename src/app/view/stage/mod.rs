//! The large part of the page: the document, or a worked solution.

mod canvas;
mod in_place;
mod overlay;
mod problems;
mod run_detail;
mod worked;

use deltahat::base::{counted, grouped, limits};
use deltahat::document::{Body, Expression, Graph};
use yew::prelude::*;

use super::parts::{ExpressionField, Figure, Owner, TransitionTable, alphabet_field, button};
use crate::model::{Dialog, Model, Purpose};

pub fn view(model: &Model) -> Html {
    let document = match (&model.worked, &model.document().body) {
        // Whoever follows a link should not see some other document first.
        _ if model.task.as_ref().is_some_and(|task| matches!(task.purpose, Purpose::OpenLink)) => {
            Html::default()
        }
        (Some(worked), _) => {
            html! {
                <worked::WorkedPanes working={worked.working.clone()} step={model.player.step} />
            }
        }
        (None, Body::Expression(typed)) => expression(model, typed),
        (None, _) if model.shows_canvas() => canvas::view(model),
        (None, Body::Automaton(automaton)) => too_large_to_draw(model, &automaton.graph),
    };
    html! { <div class="panes">{ document }{ run_detail::view(model) }</div> }
}

fn expression(model: &Model, typed: &Expression) -> Html {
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

fn too_large_to_draw(model: &Model, graph: &Graph) -> Html {
    let accepting = graph.states.iter().filter(|state| state.accepting).count();
    html! {
        <section class="summary">
            <header>
                <div>
                    <h2>{ counted(graph.states.len(), "state") }{ ": too large to draw" }</h2>
                    <p class="muted">
                        { format!(
                        "{} of them accept, and there are {}. A diagram holds up to {} states and {} arrows.",
                        grouped(accepting),
                        counted(graph.arrows.len(), "arrow"),
                        grouped(limits::DRAWN_STATES),
                        grouped(limits::DRAWN_ARROWS),
                    ) }
                    </p>
                </div>
                { button(model, "Download…", Dialog::Export).class("outlined") }
            </header>
            { problems::view(model) }
            <TransitionTable
                compiled={model.analysis.compiled.clone()}
                sender={model.sender.clone()}
                lit={model.lit()}
            />
        </section>
    }
}
