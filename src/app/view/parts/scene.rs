//! A [`Scene`] as SVG.

use std::collections::BTreeSet;

use deltahat::base::typeset::Style;
use deltahat::diagram::{
    ArrowShape, Lettering, NOTE_SIZE, NoteShape, Outline, Point, SUBSCRIPT_DROP, SUBSCRIPT_SCALE,
    Scene, StateShape, Stroke,
};
use deltahat::document::Id;
use yew::prelude::*;

use crate::shared::Shared;

const HALO: f64 = 8.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Shared<Scene>,
    #[prop_or_default]
    pub lit: BTreeSet<Id>,
    /// The one move of a lit arrow that was taken, by its place on the label.
    #[prop_or_default]
    pub taken: Option<(Id, usize)>,
    #[prop_or_default]
    pub selected: BTreeSet<Id>,
    /// The subjects of problems.
    #[prop_or_default]
    pub flagged: BTreeSet<Id>,
    /// Its text is covered by an open field.
    #[prop_or_default]
    pub retyped: Option<Id>,
    /// A mere illustration, whose states do not give their names.
    #[prop_or_default]
    pub anonymous: bool,
}

#[component]
pub fn SceneView(props: &Props) -> Html {
    let Scene { states, arrows, notes, .. } = &*props.scene;
    html! {
        <g class="scene">
            <g>{ for notes.iter().map(|shape| note(shape, props)) }</g>
            <g>{ for arrows.iter().map(|shape| arrow(shape, props)) }</g>
            <g>{ for states.iter().map(|shape| state(shape, props)) }</g>
        </g>
    }
}

pub fn stroke(stroke: &Stroke) -> Html {
    html! { <><path class="line" d={stroke.line()} /><path class="head" d={stroke.head()} /></> }
}

/// Lettering that belongs to no shape of a scene.
pub fn inscription(class: &'static str, text: &Lettering) -> Html {
    html! { <g {class}>{ lettering(text) }</g> }
}

impl Props {
    fn classes(&self, kind: &'static str, id: Id) -> Classes {
        classes!(
            kind,
            self.lit.contains(&id).then_some("lit"),
            self.selected.contains(&id).then_some("selected"),
            self.flagged.contains(&id).then_some("flagged"),
            (self.retyped == Some(id)).then_some("retyped"),
        )
    }
}

// The start mark and the caption are outside the named group, so that its box is the circle's.
fn state(shape: &StateShape, props: &Props) -> Html {
    let outline = |class: &'static str, radius: f64| {
        let Point { x, y } = shape.center;
        match shape.path(radius) {
            Some(d) => html! { <path {class} {d} /> },
            None => {
                html! {
                    <circle {class} cx={x.to_string()} cy={y.to_string()} r={radius.to_string()} />
                }
            }
        }
    };
    let name = (!props.anonymous).then(|| shape.name.to_string());
    html! {
        <g>
            { shape.start.as_ref().map(|mark| html! { <g class="start">{ stroke(mark) }</g> }) }
            <g
                class={classes!(props.classes("state", shape.id), (shape.outline == Outline::Octagon).then_some("rejecting"))}
                data-state={name}
            >
                { outline("halo", shape.radius + HALO) }
                { outline("disc", shape.radius) }
                { shape.accepting.then(|| outline("ring", shape.inner_radius())) }
                { lettering(&shape.lettering) }
                { props.flagged.contains(&shape.id).then(|| flag(shape)) }
            </g>
            { shape.caption.as_ref().map(|caption| html! { <g class="caption">{ lettering(caption) }</g> }) }
        </g>
    }
}

fn flag(shape: &StateShape) -> Html {
    let reach = shape.radius * std::f64::consts::FRAC_1_SQRT_2;
    let transform = format!("translate({} {})", shape.center.x + reach, shape.center.y + reach);
    html! { <g class="flag" {transform}><circle r="7.5" /><path d="M0-3.5v4M0 3.4v.1" /></g> }
}

fn arrow(shape: &ArrowShape, props: &Props) -> Html {
    let taken = props.taken.filter(|&(id, _)| id == shape.id);
    let line = |(row, line)| match taken.map(|(_, place)| shape.label.line_of(place) == row) {
        Some(is_taken) => {
            html! { <g class={if is_taken { "taken" } else { "passed" }}>{ lettering(line) }</g> }
        }
        None => lettering(line),
    };
    html! {
        <g class={classes!(props.classes("arrow", shape.id), shape.is_dashed.then_some("dashed"))}>
            { stroke(&shape.stroke) }
            { for shape.label.lines.iter().enumerate().map(line) }
        </g>
    }
}

fn note(shape: &NoteShape, props: &Props) -> Html {
    let area = shape.bounds.round();
    let [x, y, width, height] =
        [area.x0, area.y0, area.width(), area.height()].map(|length| length.to_string());
    let line = |(at, text): &(Point, String)| {
        html! { <text x={at.x.to_string()} y={at.y.to_string()}>{ text }</text> }
    };
    html! {
        <g class={props.classes("note", shape.id)} font-size={NOTE_SIZE.to_string()}>
            <rect {x} {y} {width} {height} rx="6" />
            { for shape.lines.iter().map(line) }
        </g>
    }
}

fn lettering(Lettering { anchor, size, runs, .. }: &Lettering) -> Html {
    let mut previous_drop = 0.0;
    let spans = runs.iter().map(|run| {
        let lowered = run.style == Style::Subscript;
        let drop = if lowered { size * SUBSCRIPT_DROP } else { 0.0 };
        let dy = drop - std::mem::replace(&mut previous_drop, drop);
        html! {
            <tspan
                font-style={(run.style == Style::Italic).then_some("italic")}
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
        >
            { for spans }
        </text>
    }
}
