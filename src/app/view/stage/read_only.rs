//! The stage of the embed view. A diagram neither pans nor zooms, so the wheel scrolls the page
//! around it.

use std::rc::Rc;

use deltahat::document::Document;
use deltahat::formats::article::Article;
use yew::prelude::*;

use super::{run_detail, spoken, stacks};
use crate::model::Model;
use crate::shared::Shared;
use crate::view::parts::SceneView;

const MARGIN: f64 = 24.0;

pub fn view(model: &Model) -> Html {
    if model.shows_canvas() {
        html! { <div class="panes">{ diagram(model) }{ run_detail::view(model) }</div> }
    } else if model.has_runs() {
        html! { <fieldset disabled=true>{ super::view(model) }</fieldset> }
    } else {
        html! { <Printed document={model.document().clone()} /> }
    }
}

fn diagram(model: &Model) -> Html {
    let (scene, stacks) = (Shared::from(model.editor.scene()), model.stacks());
    let area = scene.bounds.inflate(MARGIN, MARGIN);
    html! {
        <div
            class="pane still"
            ~style={format!("--stacks: {}; --natural: {}px", stacks.len(), area.width())}
        >
            <svg
                role="img"
                aria-label="State diagram"
                viewBox={format!("{} {} {} {}", area.x0, area.y0, area.width(), area.height())}
            >
                <SceneView {scene} lit={model.lit()} taken={model.taken()} />
            </svg>
            { spoken::outline(model) }
            { stacks::view(&stacks) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    document: Rc<Document>,
}

#[component]
fn Printed(Props { document }: &Props) -> Html {
    let html = Article { title: String::new(), ..Article::of(document) }.html();
    html! { <article class="article">{ Html::from_html_unchecked(html.into()) }</article> }
}
