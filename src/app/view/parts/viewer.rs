//! Paper that can be panned and zoomed, under a picture that cannot be changed.

use deltahat::diagram::{Point, Rect, Vec2};
use deltahat::editor::{Input, Viewport};
use yew::prelude::*;

use super::{Button, Icon, Surface};
use crate::browser::keyboard;
use crate::commands::ZOOM_STEP;

/// Below this, a chart's text is too small to read.
const READABLE_ZOOM: f64 = 0.6;
/// Kept clear at the edges of the screen, around what is followed.
const MARGIN: Vec2 = Vec2::new(24.0, 40.0);
/// How far a key pans, on the screen.
const PAN_STEP: f64 = 60.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub caption: AttrValue,
    /// What the view makes room for.
    pub frame: Rect,
    /// Parts to keep in view, the most important first. With any, the picture stays readable even
    /// if it then does not fit.
    #[prop_or_default]
    pub follow: Vec<Rect>,
    #[prop_or_default]
    pub has_buttons: bool,
    /// More buttons, before those that zoom.
    #[prop_or_default]
    pub tools: Html,
    pub children: Html,
}

pub struct Viewer {
    viewport: Viewport,
    framing: Framing,
    dragged_from: Option<Point>,
    on_input: Callback<Input>,
}

#[derive(Clone, Copy, PartialEq)]
enum Framing {
    Readable,
    Whole,
    /// The person has panned or zoomed.
    Free,
}

pub enum Look {
    Input(Input),
    Pan(Vec2),
    Zoom(f64),
    Fit,
}

impl Look {
    /// The plain arrow keys belong to the player.
    fn on_key(event: KeyboardEvent) -> Option<Self> {
        let look = match keyboard::chord(&event)?.as_str() {
            "Shift+ArrowLeft" => Self::Pan(Vec2::new(-PAN_STEP, 0.0)),
            "Shift+ArrowRight" => Self::Pan(Vec2::new(PAN_STEP, 0.0)),
            "Shift+ArrowUp" => Self::Pan(Vec2::new(0.0, -PAN_STEP)),
            "Shift+ArrowDown" => Self::Pan(Vec2::new(0.0, PAN_STEP)),
            "+" | "=" => Self::Zoom(ZOOM_STEP),
            "-" => Self::Zoom(ZOOM_STEP.recip()),
            "F" => Self::Fit,
            _ => return None,
        };
        event.prevent_default();
        event.stop_propagation();
        Some(look)
    }
}

impl Viewer {
    fn reframe(&mut self, props: &Props) {
        if self.framing != Framing::Free {
            self.viewport.fit(props.frame);
        }
        let is_too_small = self.viewport.zoom < READABLE_ZOOM && !props.follow.is_empty();
        if self.framing == Framing::Readable && is_too_small {
            self.viewport.zoom = READABLE_ZOOM;
            self.center_on(self.followed(props), props.frame);
        }
    }

    /// The part of the picture that is well inside the screen.
    fn window(&self) -> Rect {
        let margin = MARGIN / self.viewport.zoom;
        self.viewport.visible().inflate(-margin.x, -margin.y)
    }

    /// As many of the parts to follow as fit on the screen together.
    fn followed(&self, props: &Props) -> Rect {
        let room = self.window().size();
        let fits = |area: &Rect| area.width() <= room.width && area.height() <= room.height;
        let widen = |all: Rect, part: Rect| Some(all.union(part)).filter(fits).unwrap_or(all);
        props.follow.iter().copied().reduce(widen).unwrap_or(props.frame)
    }

    /// As nearly as it can be done without showing blank paper beyond the frame.
    fn center_on(&mut self, part: Rect, frame: Rect) {
        let play = ((frame.size() - self.window().size()) / 2.0).max((0.0, 0.0).into());
        let wish = part.center() - frame.center();
        let shift = Vec2::new(
            wish.x.clamp(-play.width, play.width),
            wish.y.clamp(-play.height, play.height),
        );
        let center = (frame.center() + shift).to_vec2();
        self.viewport.offset = (self.viewport.size / 2.0 - center * self.viewport.zoom).round();
    }
}

impl Component for Viewer {
    type Message = Look;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (viewport, on_input) = (Viewport::default(), context.link().callback(Look::Input));
        Self { viewport, framing: Framing::Readable, dragged_from: None, on_input }
    }

    fn update(&mut self, context: &Context<Self>, look: Look) -> bool {
        let (before, framing) = (self.viewport, self.framing);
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
            Look::Input(Input::Pinch(pinch)) => self.viewport.pinch(pinch),
            Look::Input(Input::Hold) => {}
            Look::Input(Input::Magnify(most)) => self.viewport.magnification = most,
            Look::Input(Input::Resize(size)) => self.viewport.size = size,
            Look::Input(Input::Cover(cover)) => self.viewport.cover = cover,
            Look::Pan(by) => self.viewport.offset -= by,
            Look::Zoom(factor) => self.viewport.zoom_centered(factor),
            Look::Input(Input::DoubleClick) | Look::Fit => self.framing = Framing::Whole,
        }
        if (before.offset, before.zoom) != (self.viewport.offset, self.viewport.zoom) {
            self.framing = Framing::Free;
        } else if (before, framing) != (self.viewport, self.framing) {
            self.reframe(context.props());
        }
        self.viewport != before
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        if props.frame != old.frame {
            self.framing = Framing::Readable;
            self.reframe(props);
        } else if props.follow != old.follow && self.framing != Framing::Whole {
            let part = self.followed(props);
            if !self.window().contains_rect(part) {
                self.center_on(part, props.frame);
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (Props { caption, has_buttons, tools, children, .. }, link) =
            (context.props(), context.link());
        let zoom = |factor: f64| link.callback(move |_| Look::Zoom(factor));
        html! {
            <figure class="pane" onkeydown={link.batch_callback(Look::on_key)}>
                <Surface
                    label={caption}
                    viewport={self.viewport}
                    on_input={&self.on_input}
                    {has_buttons}
                >
                    { children.clone() }
                </Surface>
                <figcaption>{ caption }</figcaption>
                <div class="toolbar corner shy">
                    { tools.clone() }
                    { Button::new("Fit", link.callback(|_| Look::Fit)) }
                    { Button::new("Zoom out", zoom(ZOOM_STEP.recip())).icon_only(Icon::Minus).class("pinchable") }
                    { Button::new("Zoom in", zoom(ZOOM_STEP)).icon_only(Icon::Plus).class("pinchable") }
                </div>
            </figure>
        }
    }
}
