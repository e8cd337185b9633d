//! Diagrams that can be looked at but not changed.

use std::collections::BTreeSet;
use std::rc::Rc;

use deltahat::diagram::{Rect, Scene, layout};
use deltahat::document::{Document, Id};
use yew::prelude::*;

use super::viewer::Viewer;
use super::{SceneView, typeset};
use crate::shared::Shared;

/// A larger diagram would be a smudge.
const THUMBNAIL_WEIGHT: usize = 80;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub caption: AttrValue,
    pub scene: Shared<Scene>,
    /// What the view makes room for, where the scene is one frame of many.
    #[prop_or_default]
    pub frame: Option<Rect>,
    pub lit: BTreeSet<Id>,
    /// Drawn over the scene, in its coordinates.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Figure(Props { caption, scene, frame, lit, children }: &Props) -> Html {
    html! {
        <Viewer {caption} frame={frame.unwrap_or(scene.bounds)}>
            <SceneView scene={scene.clone()} lit={lit.clone()} />
            { children.clone() }
        </Viewer>
    }
}

#[derive(PartialEq, Properties)]
pub struct ThumbnailProps {
    pub document: Rc<Document>,
}

#[component]
pub fn Thumbnail(ThumbnailProps { document }: &ThumbnailProps) -> Html {
    let small = document.graph().filter(|graph| graph.ids().count() <= THUMBNAIL_WEIGHT);
    let placed = small.map(|_| layout::placed(Document::clone(document)));
    let picture = placed.as_ref().and_then(Document::graph).map(|graph| {
        let mut graph = graph.clone();
        graph.notes.clear();
        let scene = Shared::new(Scene::new(&graph));
        let area = scene.bounds.inflate(20.0, 20.0);
        let view_box = format!("{} {} {} {}", area.x0, area.y0, area.width(), area.height());
        html! { <svg viewBox={view_box}><SceneView {scene} anonymous=true /></svg> }
    });
    let first_line = document.body.typed().and_then(|typed| typed.source().lines().next());
    let text = document.expression().map(|typed| typed.text.as_str()).or(first_line);
    let text = text.map(|text| typeset::formula(&typeset::cut(text, 24)));
    html! { <span class="thumbnail" aria-hidden="true">{ picture.or(text) }</span> }
}
