//! A [`Chart`] that can be panned and zoomed.
//!
//! Each node and link is a component, so a step draws again only those that it changes.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use deltahat::base::OrderBy;
use deltahat::diagram::Rect;
use deltahat::diagram::chart::{Chart, Form, LinkShape, Picture, Tone};
use deltahat::operations::{Figure, Pane};
use yew::prelude::*;

use super::scene::inscription;
use super::viewer::Viewer;
use super::{Icon, export_button};
use crate::model::{Extract, Sender};
use crate::shared::Shared;

const HALO: f64 = 5.0;
/// From a node's outline to the second one that some tones have.
const RING: f64 = 3.5;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub caption: AttrValue,
    /// It is laid out again only when this is another one.
    pub chart: Shared<Chart>,
    #[prop_or_default]
    pub step: usize,
    /// Hears the index of a node that is clicked.
    #[prop_or_default]
    pub on_pick: Option<Callback<usize>>,
    /// The nodes that can be picked. Each is a button with this name.
    #[prop_or_default]
    pub pickable: Vec<(usize, AttrValue)>,
}

#[component]
pub fn ChartFigure(Props { caption, chart, step, on_pick, pickable }: &Props) -> Html {
    let placed = (*use_memo(chart.clone(), |chart| PlacedChart::new(chart.clone()))).clone();
    // The embed view has no dialogs, and so provides none.
    let export = use_context::<Sender>().map(|sender| {
        // The caption may go on to say what a click does.
        let caption = String::from(caption.split(". ").next().unwrap_or_default());
        let (chart, step) = (chart.clone(), *step);
        let pane =
            move || Pane { caption: caption.clone(), figure: Figure::Chart((*chart).clone()) };
        let extract = move || Some(Extract::picture(pane(), step));
        export_button(&sender, "Export this picture", extract).icon_only(Icon::Download)
    });
    html! {
        <PlacedFigure
            tools={export.map(Html::from).unwrap_or_default()}
            {caption}
            {placed}
            {step}
            on_pick={on_pick.clone()}
            pickable={pickable.clone()}
        />
    }
}

#[derive(Clone, PartialEq)]
pub struct PlacedChart {
    chart: Shared<Chart>,
    picture: Shared<Picture>,
}

impl PlacedChart {
    pub fn new(chart: Shared<Chart>) -> Self {
        Self { picture: Shared::new(Picture::new(&chart)), chart }
    }

    pub fn bounds(&self) -> Rect {
        self.picture.bounds
    }

    fn visible(&self, step: usize) -> impl Iterator<Item = usize> {
        let nodes = 0..self.picture.nodes.len();
        nodes.filter(move |&node| self.chart.nodes[node].life.contains(&step))
    }

    /// The lit nodes with the newest and the last lit first, or else the newest of all.
    fn salient(&self, step: usize) -> Vec<usize> {
        let nodes = &self.chart.nodes;
        let age = |&node: &usize| Reverse(nodes[node].life.start);
        let mut lit: Vec<_> = self.visible(step).filter(|&node| nodes[node].is_lit(step)).collect();
        let lit_since = |node: usize| {
            nodes[node].lit.iter().find(|steps| steps.contains(&step)).map(|steps| steps.start)
        };
        lit.order_by_key(|node| (age(node), Reverse(lit_since(*node))));
        if lit.is_empty() { self.visible(step).min_by_key(age).into_iter().collect() } else { lit }
    }
}

#[derive(PartialEq, Properties)]
pub struct PlacedProps {
    pub caption: AttrValue,
    pub placed: PlacedChart,
    pub step: usize,
    #[prop_or_default]
    pub on_pick: Option<Callback<usize>>,
    #[prop_or_default]
    pub pickable: Vec<(usize, AttrValue)>,
    #[prop_or_default]
    pub tools: Html,
}

/// For a view that needs to know a chart's size before it shows it.
#[component]
pub fn PlacedFigure(props: &PlacedProps) -> Html {
    let &PlacedProps { ref caption, ref placed, step, .. } = props;
    let focused = use_state_eq(|| None::<usize>);
    let on_focus = use_callback(focused.setter(), |node, focused| focused.set(node));
    let button = |(node, name): &(usize, AttrValue)| {
        let on_pick = props.on_pick.clone()?;
        Some((*node, Pick { name: name.clone(), on_pick, on_focus: on_focus.clone() }))
    };
    let picks: BTreeMap<usize, Pick> = props.pickable.iter().filter_map(button).collect();
    let followed = focused.filter(|node| picks.contains_key(node)).into_iter();
    let shapes = followed.chain(placed.salient(step)).filter_map(|it| placed.picture.nodes.get(it));
    let follow: Vec<Rect> = shapes.map(|shape| shape.bounds()).collect();
    html! {
        <Viewer
            {caption}
            frame={placed.bounds()}
            {follow}
            has_buttons={!picks.is_empty()}
            tools={props.tools.clone()}
        >
            <Drawing placed={placed.clone()} {step} {picks} />
        </Viewer>
    }
}

#[derive(Clone, PartialEq)]
struct Pick {
    name: AttrValue,
    on_pick: Callback<usize>,
    on_focus: Callback<Option<usize>>,
}

#[derive(PartialEq, Properties)]
struct DrawingProps {
    placed: PlacedChart,
    step: usize,
    picks: BTreeMap<usize, Pick>,
}

#[component]
fn Drawing(&DrawingProps { ref placed, step, ref picks }: &DrawingProps) -> Html {
    let PlacedChart { chart, picture } = placed;
    let is_lit = |node: usize| chart.nodes[node].is_lit(step);
    let links = picture.links.iter().enumerate();
    let links = links.filter(|(_, link)| chart.shows(&chart.links[link.index], step));
    let link = |(index, link): (usize, &LinkShape), is_label: bool| {
        let is_lit = is_lit(link.from) && is_lit(link.to);
        html! { <LinkView key={index} placed={placed.clone()} {index} {is_lit} {is_label} /> }
    };
    let node = |index: usize| {
        let pick = picks.get(&index).cloned();
        html! {
            <NodeView key={index} placed={placed.clone()} {index} is_lit={is_lit(index)} {pick} />
        }
    };
    let start = picture.start.as_ref().filter(|_| chart.nodes[0].life.contains(&step));
    html! {
        <g class="scene chart">
            if let Some((line, head)) = start {
                <path class="line" d={line.to_svg()} />
                <path class="head" d={head.to_svg()} />
            }
            <g>
                { for links.clone().map(|it| link(it, false)) }
            </g>
            <g>{ for links.filter(|(_, it)| it.label.is_some()).map(|it| link(it, true)) }</g>
            <g>{ for placed.visible(step).map(node) }</g>
        </g>
    }
}

#[derive(PartialEq, Properties)]
struct LinkProps {
    placed: PlacedChart,
    index: usize,
    is_lit: bool,
    /// Labels are drawn after all the lines, so that none is struck through.
    is_label: bool,
}

#[component]
fn LinkView(&LinkProps { ref placed, index, is_lit, is_label }: &LinkProps) -> Html {
    let LinkShape { to, line, head, label, .. } = &placed.picture.links[index];
    let is_faint = placed.chart.nodes[*to].tone == Tone::Faint;
    html! {
        <g class={classes!("arrow", is_lit.then_some("lit"), is_faint.then_some("faint"))}>
            if let Some(label) = label.as_ref().filter(|_| is_label) {
                { rounded("backing", label.bounds.inflate(2.0, 1.0), 6.0) }
                { inscription("label", label) }
            } else {
                <path class="line" d={line.to_svg()} />
                if !head.is_empty() { <path class="head" d={head.to_svg()} /> }
            }
        </g>
    }
}

#[derive(PartialEq, Properties)]
struct NodeProps {
    placed: PlacedChart,
    index: usize,
    is_lit: bool,
    pick: Option<Pick>,
}

#[component]
fn NodeView(&NodeProps { ref placed, index, is_lit, ref pick }: &NodeProps) -> Html {
    let (node, shape) = (&placed.chart.nodes[index], &placed.picture.nodes[index]);
    let outline =
        |class, out| rounded(class, shape.body.inflate(out, out), shape.corner_radius() + out);
    let setting = if shape.form == Form::Box { "flush" } else { "centred" };
    let on_pick = pick.as_ref().map(|pick| pick.on_pick.clone());
    let onkeydown = on_pick.clone().map(|on_pick| {
        Callback::from(move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                event.stop_propagation();
                on_pick.emit(index);
            }
        })
    });
    // A press does not take the focus, or the view could follow it and move the node from under
    // the pointer.
    let onpointerdown =
        pick.as_ref().map(|_| Callback::from(|event: PointerEvent| event.prevent_default()));
    html! {
        <>
            <g
                class={classes!("node", node.tone.name(), is_lit.then_some("lit"))}
                data-node={node.text()}
                role={pick.as_ref().map(|_| "button")}
                tabindex={pick.as_ref().map(|_| "0")}
                aria-label={pick.as_ref().map(|pick| pick.name.clone())}
                onclick={on_pick.map(|on_pick| on_pick.reform(move |_| index))}
                onfocus={pick.as_ref().map(|pick| pick.on_focus.reform(move |_| Some(index)))}
                onblur={pick.as_ref().map(|pick| pick.on_focus.reform(|_| None))}
                {onkeydown}
                {onpointerdown}
            >
                if is_lit || pick.is_some() { { outline("halo", HALO) } }
                { outline("body", 0.0) }
                if node.tone == Tone::Good { { outline("ring", -RING) } }
                { for shape.lines.iter().map(|line| inscription(setting, line)) }
            </g>
            { shape.caption.as_ref().map(|caption| inscription("caption", caption)) }
        </>
    }
}

fn rounded(class: &'static str, area: Rect, radius: f64) -> Html {
    let [x, y, width, height, rx] =
        [area.x0, area.y0, area.width(), area.height(), radius].map(|it| format!("{it:.1}"));
    html! { <rect {class} {x} {y} {width} {height} {rx} /> }
}
