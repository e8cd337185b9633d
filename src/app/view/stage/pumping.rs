//! The DFA of the pumping section, with the arrows of x, y and z marked.

use std::collections::BTreeSet;

use deltahat::diagram::{ArrowShape, Scene, Stroke, Vec2};
use deltahat::operations::language::{PART_NAMES, Picture, Reply};
use yew::prelude::*;

use crate::model::{Model, Topic};
use crate::shared::Shared;
use crate::view::parts::Figure;

/// From one tag to the next, where several parts take the same arrow.
const TAG_PITCH: f64 = 19.0;
const TAG_RADIUS: f64 = 9.0;
/// Off the line, to keep clear of the label.
const TAG_SHIFT: f64 = 6.0;

pub fn view(model: &Model) -> Option<Html> {
    let reply = model.reply(Topic::Pumping).filter(|_| model.worked.is_none())?.clone().ok()?;
    Some(html! { <PumpedDfa {reply} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    reply: Shared<Reply>,
}

#[component]
fn PumpedDfa(Props { reply }: &Props) -> Html {
    let Reply::Pumping(pumping) = &**reply else { return Html::default() };
    let Some(picture) = &pumping.picture else { return Html::default() };
    let machine = if pumping.is_on_minimal { "the minimal DFA" } else { "this DFA" };
    let shown = if pumping.split.is_some() { ", with the repeated state marked" } else { "" };
    let caption = format!("Pumping on {machine}{shown}");
    let scene = Shared::new(Scene::new(&picture.graph));
    let lit: BTreeSet<_> = picture.lit.iter().copied().collect();
    html! {
        <Figure {caption} scene={scene.clone()} {lit}>
            { for scene.arrows.iter().map(|arrow| marks(arrow, picture)) }
        </Figure>
    }
}

/// For each part that takes the arrow: a band in the part's pattern, and a tag with its letter.
fn marks(arrow: &ArrowShape, picture: &Picture) -> Html {
    let takers = PART_NAMES.iter().zip(&picture.parts).filter(|(_, ids)| ids.contains(&arrow.id));
    let parts: Vec<&'static str> = takers.map(|(&part, _)| part).collect();
    let Stroke { tail, middle, tip, .. } = arrow.stroke;
    // At its middle an arrow runs parallel to its chord. The tags read from left to right.
    let along = Vec2::from_angle((tip - tail).atan2()) * if tip.x < tail.x { -1.0 } else { 1.0 };
    let middle =
        middle + Vec2::from_angle((middle - arrow.label.bounds.center()).atan2()) * TAG_SHIFT;
    let band = |&part: &&'static str| {
        html! { <path class={classes!("band", "part", part)} d={arrow.stroke.line()} /> }
    };
    let tag = |(place, &part): (usize, &&'static str)| {
        let at = middle + along * TAG_PITCH * (place as f64 - (parts.len() - 1) as f64 / 2.0);
        html! {
            <g
                class={classes!("tag", "part", part)}
                transform={format!("translate({:.1} {:.1})", at.x, at.y)}
            >
                <circle r={TAG_RADIUS.to_string()} />
                <text y="3.5">{ part }</text>
            </g>
        }
    };
    html! {
        <g class="marks">{ for parts.iter().map(band) }{ for parts.iter().enumerate().map(tag) }</g>
    }
}
