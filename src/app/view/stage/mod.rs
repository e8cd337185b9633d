//! The large part of the page: the document, or a worked solution.

mod breakpoints;
mod calls;
mod canvas;
mod expression;
mod grammar;
mod in_place;
mod key_hint;
mod lexer;
mod overlay;
mod problems;
mod pumping;
mod read_only;
mod run_detail;
mod search;
mod space_time;
mod spoken;
mod stacks;
mod worked;

use deltahat::base::{counted, grouped, limits};
use deltahat::document::{Body, Graph};
pub use read_only::view as read_only;
use yew::prelude::*;

pub use self::worked::WorkedPanes;
use super::parts::{TransitionTable, button};
use super::subjects;
use crate::model::{Dialog, Model, Purpose, Sample};

pub fn view(model: &Model) -> Html {
    let document = match (&model.worked, &model.document().body) {
        // Whoever follows a link should not see some other document first.
        _ if model.task.as_ref().is_some_and(|task| matches!(task.purpose, Purpose::OpenLink)) => {
            Html::default()
        }
        (Some(worked), _) => {
            html! {
                <WorkedPanes
                    working={worked.working.clone()}
                    step={model.player.step}
                    sender={model.sender.clone()}
                />
            }
        }
        (None, Body::Expression(typed)) => expression::view(model, typed),
        (None, Body::Typed(typed)) => match &model.analysis.compiled.sample {
            None => match subjects::of(model) {
                Some((subject, _)) => (subject.stage)(model, typed),
                None => grammar::view(model, typed),
            },
            Some(Sample::Scan(scanning)) => lexer::view(model, typed, scanning),
            Some(Sample::Search(searching)) => search::view(model, typed, searching),
        },
        (None, _) if model.shows_canvas() => canvas::view(model),
        (None, Body::Automaton(automaton)) => too_large_to_draw(model, &automaton.graph),
        (None, Body::Device(device)) => too_large_to_draw(model, device.drawn().graph),
    };
    html! {
        <div class="panes">
            { document }
            <>{ pumping::view(model) }{ run_detail::view(model) }</>
        </div>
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
