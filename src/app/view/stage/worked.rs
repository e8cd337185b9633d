//! What a construction is given, above what it has built so far.

use std::collections::BTreeSet;

use deltahat::diagram::Scene;
use deltahat::operations::{self, Pane, Working};
use yew::prelude::*;

use crate::model::Worked;
use crate::shared::Shared;
use crate::view::parts::{Figure, typeset};

pub fn view(Worked { working, .. }: &Worked, step: usize) -> Html {
    let pane = |side| html! { <PaneView working={working.clone()} {side} {step} /> };
    html! { <>{ pane(Side::Given) }{ pane(Side::Built) }</> }
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Given,
    Built,
}

#[derive(PartialEq, Properties)]
struct Props {
    working: Shared<Working>,
    side: Side,
    step: usize,
}

#[component]
fn PaneView(&Props { ref working, side, step }: &Props) -> Html {
    let now = &working.steps[step.min(working.steps.len() - 1)];
    let (Pane { caption, figure }, lit) = match side {
        Side::Given => (&working.given, &now.given),
        Side::Built => (&working.built, &now.built),
    };
    // Room for all that will come, so that the picture holds still.
    let frame = use_memo(working.clone(), |_| match figure {
        operations::Figure::Diagram(film) => Scene::new(&film.whole()).bounds,
        operations::Figure::Expression(_) => Default::default(),
    });
    match figure {
        operations::Figure::Diagram(film) => {
            let scene = Shared::new(Scene::new(&film.at(step)));
            let lit: BTreeSet<_> = lit.iter().copied().collect();
            html! { <Figure caption={caption.clone()} {scene} frame={*frame} {lit} /> }
        }
        operations::Figure::Expression(text) => html! {
            <figure class="pane formula">
                <figcaption>{ caption }</figcaption>
                <p>{ typeset::marked(text, now.span.clone(), typeset::formula) }</p>
            </figure>
        },
    }
}
