//! What a construction is given, beside or above what it has built so far.

mod lines;

use std::collections::BTreeSet;

use deltahat::diagram::{Rect, Scene, Vec2};
use deltahat::document::Id;
use deltahat::operations::{self, Pane, Step, Working};
use yew::prelude::*;

use crate::shared::Shared;
use crate::view::parts::{ChartFigure, Figure, typeset};

/// The stage on a laptop. Only its proportions matter.
const STAGE: Vec2 = Vec2::new(1040.0, 680.0);
/// What a pane needs around its diagram.
const MARGINS: Vec2 = Vec2::new(90.0, 140.0);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub working: Shared<Working>,
    pub step: usize,
}

#[component]
pub fn WorkedPanes(&Props { ref working, step }: &Props) -> Html {
    let frames = *use_memo(working.clone(), |working| [&working.given, &working.built].map(frame));
    let now = &working.steps[step.min(working.steps.len() - 1)];
    let needs = frames.map(|frame| frame.map(|frame| frame.size().to_vec2() + MARGINS));
    let abreast = matches!(needs, [Some(given), Some(built)] if fit_better_abreast(given, built));
    let [given, built] =
        needs.map(|need| need.map_or(1.0, |need| if abreast { need.x } else { need.y }));
    html! {
        <div
            class={classes!("panes", "worked", abreast.then_some("abreast"))}
            style={format!("--given: {given}; --built: {built}")}
        >
            { pane(&working.given, frames[0], &now.given, now, step) }
            { pane(&working.built, frames[1], &now.built, now, step) }
        </div>
    }
}

/// Room for all that will come, so that the picture holds still.
fn frame(pane: &Pane) -> Option<Rect> {
    match &pane.figure {
        operations::Figure::Diagram(film) => Some(Scene::new(&film.whole()).bounds),
        operations::Figure::Expression(_) => None,
        operations::Figure::Chart(_)
        | operations::Figure::Sheet(_)
        | operations::Figure::Nothing => None,
        operations::Figure::Lines(all) => Some(Rect::ZERO.with_size(lines::size(all).to_size())),
    }
}

fn fit_better_abreast(one: Vec2, other: Vec2) -> bool {
    let zoom = |width: f64, height: f64| (STAGE.x / width).min(STAGE.y / height).min(1.0);
    zoom(one.x + other.x, one.y.max(other.y)) > zoom(one.x.max(other.x), one.y + other.y)
}

fn pane(
    Pane { caption, figure }: &Pane,
    frame: Option<Rect>,
    lit: &[Id],
    now: &Step,
    step: usize,
) -> Html {
    match figure {
        operations::Figure::Diagram(film) => {
            let scene = Shared::new(Scene::new(&film.at(step)));
            let lit: BTreeSet<_> = lit.iter().copied().collect();
            html! { <Figure caption={caption.clone()} {scene} {frame} {lit} /> }
        }
        operations::Figure::Expression(text) => html! {
            <figure class="pane formula">
                <figcaption>{ caption }</figcaption>
                <p>{ typeset::marked(text, now.span.clone(), typeset::formula) }</p>
            </figure>
        },
        operations::Figure::Lines(all) => lines::view(caption, all, step),
        operations::Figure::Chart(chart) => {
            html! {
                <ChartFigure caption={caption.clone()} chart={Shared::new(chart.clone())} {step} />
            }
        }
        operations::Figure::Sheet(_) | operations::Figure::Nothing => Html::default(),
    }
}
