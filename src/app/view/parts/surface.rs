//! The dotted paper under every diagram. It turns the browser's events into [`Input`].

use std::rc::Rc;

use deltahat::diagram::Vec2;
use deltahat::editor::{Cover, Input, Sight, Viewport};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::pointing::{MIDDLE_BUTTON, Pointing, is_finger, place};
use crate::browser::keyboard;
use crate::browser::size::SizeWatch;

const DOT_SPACING: f64 = 24.0;
/// Pixels for each line, where a wheel counts in lines.
const WHEEL_LINE: f64 = 16.0;
/// The thinnest that a line gets on the screen, so that a huge diagram does not fade away.
const HAIRLINE: f64 = 0.25;
/// What floats over the paper for good, at its top and at its bottom.
const ABOVE: [&str; 2] = [".problems", "figcaption"];
const BELOW: [&str; 2] = [".hint", ".corner:not(.shy)"];

/// A context: the most that fitting enlarges a diagram. Without one, it does not.
#[derive(Clone, Copy, PartialEq)]
pub struct Magnification(pub f64);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub viewport: Viewport,
    pub on_input: Callback<Input>,
    #[prop_or_default]
    pub editable: bool,
    /// The id of an element that says how to use it.
    #[prop_or_default]
    pub described_by: Option<AttrValue>,
    /// An image would hide them from a screen reader.
    #[prop_or_default]
    pub has_buttons: bool,
    /// In the diagram's coordinates.
    pub children: Html,
}

#[component]
pub fn Surface(props: &Props) -> Html {
    let svg = use_node_ref();
    let pointing = use_pointing();
    let Magnification(most) = use_context().unwrap_or(Magnification(1.0));
    use_effect_with((most, props.on_input.clone()), |(most, on_input)| {
        on_input.emit(Input::Magnify(*most));
    });
    use_effect_with((svg.clone(), props.on_input.clone()), |(svg, on_input)| {
        let watches = svg
            .cast::<Element>()
            .map(|svg| (watch_wheel(&svg, on_input.clone()), watch_size(&svg, on_input.clone())));
        move || drop(watches)
    });

    let relay = {
        let (svg, on_input, pointing) = (svg.clone(), props.on_input.clone(), pointing.clone());
        let has_buttons = props.has_buttons;
        Callback::from(move |event: PointerEvent| {
            let inputs = svg.cast().map(|svg| pointing.read(&event, &svg)).unwrap_or_default();
            let is_meant = |input: &Input| {
                *input != Input::DoubleClick || !(has_buttons && is_on_button(&event))
            };
            inputs.into_iter().filter(is_meant).for_each(|input| on_input.emit(input));
        })
    };
    let ondblclick = {
        let (on_input, has_buttons) = (props.on_input.clone(), props.has_buttons);
        move |event: MouseEvent| {
            let input = pointing.double_click().filter(|_| !(has_buttons && is_on_button(&event)));
            input.into_iter().for_each(|input| on_input.emit(input));
        }
    };
    // The click that follows a tap would land on whatever the tap has brought up.
    let ontouchend = |event: TouchEvent| {
        if event.cancelable() && !is_on_button(&event) {
            event.prevent_default();
        }
    };
    let onpointerdown = {
        let (svg, relay, has_buttons) = (svg.clone(), relay.clone(), props.has_buttons);
        let (on_input, is_measured) = (props.on_input.clone(), props.viewport.size != Vec2::ZERO);
        move |event: PointerEvent| {
            let Some(svg) = svg.cast::<SvgElement>().filter(|_| event.button() <= MIDDLE_BUTTON)
            else {
                return;
            };
            // To capture the pointer would be to take the button's click. A finger needs no capture.
            if has_buttons && is_on_button(&event) {
                if is_finger(&event) {
                    relay.emit(event);
                }
                return;
            }
            // Until the paper is measured, a place on the screen is no place in the diagram.
            if !is_measured {
                measure(&svg, &on_input);
            }
            // Without capture a drag ends at the edge, which is no worse than that.
            svg.set_pointer_capture(event.pointer_id()).ok();
            if is_finger(&event) {
                // The mouse events that follow a tap would take the focus from a new field.
                event.prevent_default();
            }
            // A field elsewhere hands in its text first, or that edit would end the gesture. One on
            // the canvas closes after the press, which then knows that this is all it should do.
            if !matches!(document().query_selector(".in-place"), Ok(Some(_))) {
                keyboard::leave_field();
            }
            relay.emit(event);
            svg.focus().ok();
        }
    };
    let Viewport { offset, zoom, .. } = props.viewport;
    html! {
        <svg
            ref={svg.clone()}
            class={classes!("surface", props.editable.then_some("editable"))}
            ~style={dots(&props.viewport)}
            role={if props.editable { "application" } else if props.has_buttons { "group" } else { "img" }}
            aria-label={&props.label}
            aria-describedby={props.described_by.clone()}
            tabindex="0"
            {onpointerdown}
            onpointermove={&relay}
            onpointerup={&relay}
            onpointerleave={&relay}
            onpointercancel={&relay}
            {ondblclick}
            {ontouchend}
        >
            // Until the first measurement, the diagram would flash up in a corner.
            if props.viewport.size != Vec2::ZERO {
                <g
                    transform={format!("translate({} {}) scale({zoom})", offset.x, offset.y)}
                    ~style={format!("--hairline: {}px", (HAIRLINE / zoom).floor())}
                >
                    <ContextProvider<Sight> context={props.viewport.sight()}>
                        { props.children.clone() }
                    </ContextProvider<Sight>>
                </g>
            }
        </svg>
    }
}

fn is_on_button(event: &Event) -> bool {
    let target = event.target_unchecked_into::<Element>();
    matches!(target.closest("[role=button], [role=switch]"), Ok(Some(_)))
}

/// The dots thin out as the view recedes.
fn dots(&Viewport { offset, zoom, .. }: &Viewport) -> String {
    let spacing = DOT_SPACING * zoom * (-zoom.log2()).round().max(0.0).exp2();
    let corner = offset - Vec2::new(spacing, spacing) / 2.0;
    format!(
        "background-size: {spacing}px {spacing}px; background-position: {}px {}px",
        corner.x, corner.y
    )
}

#[hook]
fn use_pointing() -> Rc<Pointing> {
    let pointing = use_memo((), |()| Pointing::default());
    let held = pointing.clone();
    use_effect_with((), move |()| {
        let listeners = ["keydown", "keyup", "blur"].map(|name| {
            let held = held.clone();
            EventListener::new(&window(), name, move |event| {
                if event.dyn_ref::<KeyboardEvent>().is_none_or(|event| event.key() == " ") {
                    held.is_space_down.set(name == "keydown");
                }
            })
        });
        move || drop(listeners)
    });
    pointing
}

fn watch_wheel(svg: &Element, on_input: Callback<Input>) -> EventListener {
    let (options, surface) = (EventListenerOptions::enable_prevent_default(), svg.clone());
    EventListener::new_with_options(svg, "wheel", options, move |event| {
        let event: &WheelEvent = event.unchecked_ref();
        event.prevent_default();
        let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { WHEEL_LINE };
        on_input.emit(Input::Wheel {
            delta: Vec2::new(event.delta_x(), event.delta_y()) * unit,
            at: place(event, &surface),
            zooming: event.ctrl_key() || event.meta_key(),
        });
    })
}

fn measure(svg: &Element, on_input: &Callback<Input>) {
    let area = svg.get_bounding_client_rect();
    if area.width() <= 0.0 || area.height() <= 0.0 {
        return;
    }
    let boxes = |selectors| {
        let boxes = floating(svg, selectors).map(|element| element.get_bounding_client_rect());
        boxes.filter(|it| it.height() > 0.0)
    };
    let top = boxes(&ABOVE).map(|it| it.bottom() - area.top()).fold(0.0, f64::max);
    let bottom = boxes(&BELOW).map(|it| area.bottom() - it.top()).fold(0.0, f64::max);
    on_input.emit(Input::Cover(Cover { top, bottom }));
    on_input.emit(Input::Resize(Vec2::new(area.width(), area.height())));
}

fn floating(svg: &Element, selectors: &'static [&str]) -> impl Iterator<Item = Element> {
    selectors.iter().filter_map(|selector| svg.parent_element()?.query_selector(selector).ok()?)
}

fn watch_size(svg: &Element, on_input: Callback<Input>) -> Option<SizeWatch> {
    // An SVG element reports the size of its drawing, so it is the frame that is watched.
    let frame = svg.parent_element()?;
    // The first report waits for a frame, and a click can come before that.
    measure(svg, &on_input);
    let watched = floating(svg, &ABOVE).chain(floating(svg, &BELOW)).chain([frame]);
    let svg = svg.clone();
    SizeWatch::new(watched, move || measure(&svg, &on_input))
}
