//! States, arrows and notes, drawn in full.

use deltahat::base::typeset::Style;
use deltahat::diagram::{
    ArrowShape, Lettering, NOTE_SIZE, NoteShape, Outline, Point, SUBSCRIPT_DROP, SUBSCRIPT_SCALE,
    StateShape, Stroke,
};
use yew::prelude::*;

use super::part::{Look, Part};

const HALO: f64 = 8.0;

pub fn stroke(stroke: &Stroke) -> Html {
    html! { <><path class="line" d={stroke.line()} /><path class="head" d={stroke.head()} /></> }
}

/// Lettering that belongs to no shape of a scene.
pub fn inscription(class: &'static str, text: &Lettering) -> Html {
    html! { <g {class}>{ lettering(text) }</g> }
}

pub fn start_mark(shape: &StateShape) -> Option<Html> {
    shape.start.as_ref().map(|mark| html! { <g class="start">{ stroke(mark) }</g> })
}

pub fn state_classes(shape: &StateShape, look: Look) -> Classes {
    classes!(look.classes("state"), (shape.outline == Outline::Octagon).then_some("rejecting"))
}

fn outline(shape: &StateShape, class: &'static str, radius: f64) -> Html {
    let Some(d) = shape.path(radius) else {
        let [cx, cy, r] = [shape.center.x, shape.center.y, radius].map(|it| it.to_string());
        return html! { <circle {class} {cx} {cy} {r} /> };
    };
    html! { <path {class} {d} /> }
}

#[derive(PartialEq, Properties)]
pub struct StateProps {
    pub part: Part<StateShape>,
    pub anonymous: bool,
}

// The start mark and the caption are outside the named group, so that its box is the circle's.
#[component]
pub fn StateView(StateProps { part: Part { shape, look, .. }, anonymous }: &StateProps) -> Html {
    let name = (!anonymous).then(|| shape.name.to_string());
    html! {
        <g>
            { start_mark(shape) }
            <g class={state_classes(shape, *look)} data-state={name}>
                { outline(shape, "halo", shape.radius + HALO) }
                { outline(shape, "disc", shape.radius) }
                { shape.accepting.then(|| outline(shape, "ring", shape.inner_radius())) }
                { lettering(&shape.lettering) }
                { look.is_flagged.then(|| flag(shape)) }
            </g>
            { shape.caption.as_ref().map(|caption| inscription("caption", caption)) }
        </g>
    }
}

// Hundreds of transforms would slow down the painting of every frame.
fn flag(shape: &StateShape) -> Html {
    let reach = shape.radius * std::f64::consts::FRAC_1_SQRT_2;
    let [cx, cy] = [shape.center.x, shape.center.y].map(|at| format!("{:.1}", at + reach));
    let d = format!("M{cx} {cy}m0-3.5v4m0 2.9v.1");
    html! { <g class="flag"><circle {cx} {cy} r="7.5" /><path {d} /></g> }
}

#[derive(PartialEq, Properties)]
pub struct ArrowProps {
    pub part: Part<ArrowShape>,
    /// The place on the label of the move that was taken.
    pub taken: Option<usize>,
}

#[component]
pub fn ArrowView(ArrowProps { part: Part { shape, look, .. }, taken }: &ArrowProps) -> Html {
    html! {
        <g class={classes!(look.classes("arrow"), shape.is_dashed.then_some("dashed"))}>
            { stroke(&shape.stroke) }
            { label(shape, *taken) }
        </g>
    }
}

pub fn label(ArrowShape { label, .. }: &ArrowShape, taken: Option<usize>) -> Html {
    let line = |(row, line)| match taken.map(|place| label.line_of(place) == row) {
        Some(is_taken) => inscription(if is_taken { "taken" } else { "passed" }, line),
        None => lettering(line),
    };
    label.lines.iter().enumerate().map(line).collect()
}

#[derive(PartialEq, Properties)]
pub struct NoteProps {
    pub part: Part<NoteShape>,
}

#[component]
pub fn NoteView(NoteProps { part: Part { shape, look, .. } }: &NoteProps) -> Html {
    let area = shape.bounds.round();
    let [x, y, width, height] =
        [area.x0, area.y0, area.width(), area.height()].map(|length| length.to_string());
    let line = |(at, text): &(Point, String)| {
        html! { <text x={at.x.to_string()} y={at.y.to_string()}>{ text }</text> }
    };
    html! {
        <g class={look.classes("note")} font-size={NOTE_SIZE.to_string()}>
            <rect {x} {y} {width} {height} rx="6" />
            { for shape.lines.iter().map(line) }
        </g>
    }
}

/// Most texts have one style, which they take as a whole, and so need no element for each run.
fn lettering(Lettering { anchor, size, runs, .. }: &Lettering) -> Html {
    let is_italic = runs.first().is_some_and(|run| run.style == Style::Italic);
    let other_slant = if is_italic { "normal" } else { "italic" };
    let mut previous_drop = 0.0;
    let spans = runs.iter().map(|run| {
        let lowered = run.style == Style::Subscript;
        let drop = if lowered { size * SUBSCRIPT_DROP } else { 0.0 };
        let dy = drop - std::mem::replace(&mut previous_drop, drop);
        let slant = ((run.style == Style::Italic) != is_italic).then_some(other_slant);
        if slant.is_none() && !lowered && dy == 0.0 {
            return Html::from(&run.text);
        }
        html! {
            <tspan
                font-style={slant}
                font-size={lowered.then(|| format!("{:.1}", size * SUBSCRIPT_SCALE))}
                dy={(dy != 0.0).then(|| format!("{dy:.1}"))}
            >
                { &run.text }
            </tspan>
        }
    });
    html! {
        <text
            x={format!("{:.1}", anchor.x)}
            y={format!("{:.1}", anchor.y)}
            font-size={size.to_string()}
            font-style={is_italic.then_some("italic")}
        >
            { for spans }
        </text>
    }
}
