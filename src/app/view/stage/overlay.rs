//! Handles, guides, and the shape of the gesture under way.

use deltahat::diagram::{Point, STATE_RADIUS};
use deltahat::editor::Editor;
use yew::prelude::*;

use crate::view::parts::stroke;

/// How much larger a handle is for a finger.
const FINGER_SCALE: f64 = 1.6;

pub fn view(editor: &Editor) -> Html {
    let viewport = &editor.viewport;
    let scale = if editor.is_touched() { FINGER_SCALE } else { 1.0 };
    // A handle keeps its size whatever the zoom.
    let pinned = |screen: Point| {
        let Point { x, y } = viewport.to_world(screen);
        format!("translate({x} {y}) scale({})", scale / viewport.zoom)
    };
    let handle = |(_, at)| {
        html! {
            <g class="handle" transform={pinned(at)}>
                <circle r="9.5" />
                <path d="M-4.5 0h9M1-3.5L4.5 0 1 3.5" />
            </g>
        }
    };
    let end = |(_, _, at)| html! { <circle class="arrow-end" transform={pinned(at)} r="5.5" /> };
    let guide = |(from, to): &(Point, Point)| {
        html! { <path class="guide" d={format!("M{} {}L{} {}", from.x, from.y, to.x, to.y)} /> }
    };
    let promised = editor.promised_state().map(|Point { x, y }| {
        html! {
            <circle
                class="promised"
                cx={x.to_string()}
                cy={y.to_string()}
                r={STATE_RADIUS.to_string()}
            />
        }
    });
    let lasso = editor.selection_box().map(|area| {
        let d = format!("M{} {}H{}V{}H{}z", area.x0, area.y0, area.x1, area.y1, area.x0);
        html! { <path class="lasso" {d} /> }
    });
    html! {
        <g class="overlay">
            <g>{ for editor.guides().iter().map(guide) }</g>
            { promised }
            { lasso }
            <g class="arrow lit">{ editor.loose_arrow().as_ref().map(stroke) }</g>
            <g>{ for editor.arrow_ends().into_iter().map(end) }</g>
            <g>{ for editor.handles().into_iter().map(handle) }</g>
        </g>
    }
}
