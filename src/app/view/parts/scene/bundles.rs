//! Runs of states and of arrows. A run in which nothing has changed is skipped as a whole.

use std::collections::BTreeMap;

use deltahat::diagram::{ArrowShape, Outline, StateShape};
use deltahat::document::Id;
use yew::prelude::*;

use super::part::Part;
use super::shapes::{ArrowView, StateView, label, start_mark, state_classes};

#[derive(PartialEq, Properties)]
pub struct StatesProps {
    pub parts: Vec<Part<StateShape>>,
    pub anonymous: bool,
}

#[component]
pub fn States(&StatesProps { ref parts, anonymous }: &StatesProps) -> Html {
    let state = |part: &Part<StateShape>| {
        html! { <StateView key={part.shape.id.number()} part={part.clone()} {anonymous} /> }
    };
    html! { <g>{ for parts.iter().map(state) }</g> }
}

#[derive(PartialEq, Properties)]
pub struct SketchProps {
    pub parts: Vec<Part<StateShape>>,
}

#[component]
pub fn SketchedStates(SketchProps { parts }: &SketchProps) -> Html {
    let sketch = |(key, parts)| html! { <StatesSketch {key} {parts} /> };
    let style = |shape: &StateShape| (shape.accepting, shape.outline == Outline::Octagon);
    html! { <g>{ for alike(parts, style).map(sketch) }</g> }
}

/// States that look alike, as one path.
#[component]
fn StatesSketch(SketchProps { parts }: &SketchProps) -> Html {
    let Part { shape, look, .. } = &parts[0];
    let class =
        classes!(state_classes(shape, *look), "sketched", shape.accepting.then_some("ringed"));
    let mut d = String::new();
    parts.iter().for_each(|part| part.shape.push_outline(&mut d));
    html! { <>{ for parts.iter().filter_map(|part| start_mark(&part.shape)) }<path {class} {d} /></> }
}

#[derive(PartialEq, Properties)]
pub struct ArrowsProps {
    pub parts: Vec<Part<ArrowShape>>,
    pub taken: Option<(Id, usize)>,
}

impl ArrowsProps {
    fn taken_of(&self, part: &Part<ArrowShape>) -> Option<usize> {
        self.taken.filter(|&(id, _)| id == part.shape.id).map(|(_, place)| place)
    }
}

#[component]
pub fn Arrows(props: &ArrowsProps) -> Html {
    let arrow = |part: &Part<ArrowShape>| {
        let (key, taken) = (part.shape.id.number(), props.taken_of(part));
        html! { <ArrowView {key} part={part.clone()} {taken} /> }
    };
    html! { <g>{ for props.parts.iter().map(arrow) }</g> }
}

#[component]
pub fn SketchedArrows(&ArrowsProps { ref parts, taken }: &ArrowsProps) -> Html {
    let sketch = |(key, parts)| html! { <ArrowsSketch {key} {parts} {taken} /> };
    html! { <g>{ for alike(parts, |shape| shape.is_dashed).map(sketch) }</g> }
}

/// Arrows that look alike, as one path for their lines and one for their heads.
#[component]
fn ArrowsSketch(props: &ArrowsProps) -> Html {
    let (mut lines, mut heads) = (String::new(), String::new());
    for Part { shape, .. } in &props.parts {
        shape.stroke.push_line(&mut lines);
        shape.stroke.push_head(&mut heads);
    }
    let label = |part: &Part<ArrowShape>| {
        html! { <key={part.shape.id.number()}>{ label(&part.shape, props.taken_of(part)) }</> }
    };
    let Part { shape, look, .. } = &props.parts[0];
    html! {
        <g class={classes!(look.classes("arrow"), "sketched", shape.is_dashed.then_some("dashed"))}>
            <path class="line" d={lines} />
            <path class="head" d={heads} />
            <>{ for props.parts.iter().filter(|part| part.has_text).map(label) }</>
        </g>
    }
}

/// Groups the parts that have the same look and the same `style`. Each group comes with a key.
fn alike<T: Clone, S: Ord + std::fmt::Debug>(
    parts: &[Part<T>],
    style: impl Fn(&T) -> S,
) -> impl Iterator<Item = (String, Vec<Part<T>>)> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for part in parts {
        groups.entry((part.look, style(&part.shape))).or_default().push(part.clone());
    }
    groups.into_iter().map(|(likeness, parts)| (format!("{likeness:?}"), parts))
}
