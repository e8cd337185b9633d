//! A whole run of a Turing machine, with time going down. A click goes to the step of that row.

use std::fmt::Write;

use deltahat::operations::playback::turing::{Panel, SpaceTime};
use web_sys::Element;
use yew::prelude::*;

use crate::model::{Model, Playing};
use crate::shared::Shared;
use crate::view::parts::typeset;

/// As many as the style sheet has. Further symbols share the last.
const SHADES: usize = 8;
/// Cells have their symbols written in, up to this many rows and columns.
const LETTERED: (usize, usize) = (40, 24);

pub fn view(model: &Model, picture: &Shared<SpaceTime>) -> Html {
    let SpaceTime { steps, legend, .. } = &**picture;
    let row = steps.partition_point(|&step| step <= model.player.step) - 1;
    let seek = {
        let picture = picture.clone();
        move |event: MouseEvent| {
            let area = event.target_unchecked_into::<Element>().get_bounding_client_rect();
            let row = (f64::from(event.client_y()) - area.top()) / area.height()
                * picture.steps.len() as f64;
            Playing::Seek(picture.steps[(row as usize).min(picture.steps.len() - 1)])
        }
    };
    let key = |(place, name): (usize, &str)| {
        let name = if place == SHADES && legend.len() > SHADES + 1 { "others" } else { name };
        html! {
            <li>
                <span class={classes!("swatch", shade(place))} />
                { typeset::formula(&typeset::cut(name, 12)) }
            </li>
        }
    };
    html! {
        <figure class="pane space-time">
            <figcaption>{ picture.caption() }</figcaption>
            <div
                class="rows-of-time"
                role="img"
                aria-label="Space-time picture"
                ~style={format!("--rows: {}; --row: {row}", steps.len())}
                onclick={model.sender.with(seek)}
            >
                <Panels picture={picture.clone()} />
            </div>
            <ul class="legend" aria-label="Symbols">
                { for legend.iter().map(|name| name.as_str()).enumerate().take(SHADES + 1).map(key) }
                <li><span class="swatch head" />{ "head" }</li>
            </ul>
        </figure>
    }
}

fn shade(place: usize) -> String {
    format!("shade-{}", place.min(SHADES))
}

#[derive(PartialEq, Properties)]
struct Props {
    picture: Shared<SpaceTime>,
}

#[component]
fn Panels(Props { picture }: &Props) -> Html {
    let columns: usize = picture.panels.iter().map(Panel::width).sum();
    let is_lettered = picture.steps.len() <= LETTERED.0
        && columns <= LETTERED.1
        && picture.legend.iter().all(|name| name.chars().count() <= LETTERED.1 / columns);
    let panel = |panel: &Panel| {
        let (width, height) = (panel.width(), panel.rows.len());
        let area = |(place, d)| html! { <path class={shade(place)} {d} /> };
        let letter = |row: usize, column: usize| {
            let [x, y] = [(column, width), (row, height)]
                .map(|(at, of)| format!("{:.2}%", (at as f64 + 0.5) * 100.0 / of as f64));
            let place = panel.rows[row][column];
            (place > 0).then(|| html! { <text {x} {y}>{ picture.legend[place].as_str() }</text> })
        };
        let cells = (0..height).flat_map(|row| (0..width).map(move |column| (row, column)));
        let heads = panel.heads.iter().enumerate().map(|(y, x)| format!("M{x} {y}h1v1h-1z"));
        html! {
            <svg ~style={format!("--columns: {width}")}>
                <svg viewBox={format!("0 0 {width} {height}")} preserveAspectRatio="none">
                    { for areas(panel).into_iter().enumerate().skip(1).map(area) }
                    <path class="head" d={heads.collect::<String>()} />
                </svg>
                if is_lettered { { for cells.filter_map(|(row, column)| letter(row, column)) } }
            </svg>
        }
    };
    picture.panels.iter().map(panel).collect()
}

/// For each shade, a path around its stretches of cells.
fn areas(panel: &Panel) -> [String; SHADES + 1] {
    let mut paths: [String; SHADES + 1] = Default::default();
    for (y, row) in panel.rows.iter().enumerate() {
        let mut x = 0;
        for stretch in row.chunk_by(usize::eq) {
            _ = write!(paths[stretch[0].min(SHADES)], "M{x} {y}h{0}v1h-{0}z", stretch.len());
            x += stretch.len();
        }
    }
    paths
}
