//! Diagrams that can be looked at but not changed.

use std::collections::BTreeSet;
use std::rc::Rc;

use deltahat::diagram::{Point, Rect, Scene};
use deltahat::document::{Document, Id};
use deltahat::editor::{Input, Viewport};
use deltahat::operations;
use yew::prelude::*;

use super::{Button, Icon, SceneView, Surface, typeset};
use crate::commands::ZOOM_STEP;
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

impl Props {
    fn frame(&self) -> Rect {
        self.frame.unwrap_or(self.scene.bounds)
    }
}

/// Fits its frame until the person pans or zooms.
pub struct Figure {
    viewport: Viewport,
    is_fitted: bool,
    dragged_from: Option<Point>,
    on_input: Callback<Input>,
}

pub enum Look {
    Input(Input),
    Zoom(f64),
    Fit,
}

impl Component for Figure {
    type Message = Look;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let on_input = context.link().callback(Look::Input);
        Self { viewport: Viewport::default(), is_fitted: true, dragged_from: None, on_input }
    }

    fn update(&mut self, context: &Context<Self>, look: Look) -> bool {
        let before = self.viewport;
        match look {
            Look::Input(Input::Down(pointer)) => self.dragged_from = Some(pointer.at),
            Look::Input(Input::Move(pointer)) => {
                if let Some(last) = &mut self.dragged_from {
                    self.viewport.offset += pointer.at - std::mem::replace(last, pointer.at);
                }
            }
            Look::Input(Input::Up(_) | Input::Leave | Input::Cancel) => self.dragged_from = None,
            Look::Input(Input::Wheel { delta, at, zooming }) => {
                self.viewport.wheel(delta, at, zooming)
            }
            Look::Input(Input::Resize(size)) => self.viewport.size = size,
            Look::Input(Input::Cover(cover)) => self.viewport.cover = cover,
            Look::Zoom(factor) => self.viewport.zoom_centered(factor),
            Look::Input(Input::DoubleClick) | Look::Fit => self.is_fitted = true,
        }
        self.is_fitted &=
            (before.offset, before.zoom) == (self.viewport.offset, self.viewport.zoom);
        if self.is_fitted {
            self.viewport.fit(context.props().frame());
        }
        self.viewport != before
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().frame() != old.frame() {
            Component::update(self, context, Look::Fit);
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (Props { caption, scene, lit, children, .. }, link) = (context.props(), context.link());
        let zoom = |factor: f64| link.callback(move |_| Look::Zoom(factor));
        html! {
            <figure class="pane">
                <Surface label={caption} viewport={self.viewport} on_input={&self.on_input}>
                    <SceneView scene={scene.clone()} lit={lit.clone()} />
                    { children.clone() }
                </Surface>
                <figcaption>{ caption }</figcaption>
                <div class="toolbar corner shy">
                    { Button::new("Fit", link.callback(|_| Look::Fit)) }
                    { Button::new("Zoom out", zoom(ZOOM_STEP.recip())).icon_only(Icon::Minus) }
                    { Button::new("Zoom in", zoom(ZOOM_STEP)).icon_only(Icon::Plus) }
                </div>
            </figure>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ThumbnailProps {
    pub document: Rc<Document>,
}

#[component]
pub fn Thumbnail(ThumbnailProps { document }: &ThumbnailProps) -> Html {
    let small = document.graph().filter(|graph| graph.ids().count() <= THUMBNAIL_WEIGHT);
    let placed = small.map(|_| operations::placed(Document::clone(document)));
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
