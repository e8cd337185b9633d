//! What a construction is given, beside or above what it has built so far.

mod lines;
mod plot;

use std::collections::BTreeSet;

use deltahat::diagram::plot::Plot;
use deltahat::diagram::{LiveScene, Rect, Scene, Vec2};
use deltahat::document::{Graph, Id};
use deltahat::operations::{self, Film, Line, Pane, Sheet, Working};
use yew::prelude::*;

use crate::model::Sender;
use crate::shared::Shared;
use crate::view::parts::{Figure, PlacedChart, PlacedFigure, SheetTable, typeset};

/// The stage on a laptop. Only its proportions matter.
const STAGE: Vec2 = Vec2::new(1040.0, 680.0);
/// What a pane needs around its diagram.
const MARGINS: Vec2 = Vec2::new(90.0, 140.0);
const PLOT: Vec2 = Vec2::new(420.0, 400.0);
/// Roughly what a character of a table takes, and the padding of a cell in characters.
const TABLE_CHARACTER: Vec2 = Vec2::new(9.0, 42.0);
const CELL_PADDING: usize = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub working: Shared<Working>,
    pub step: usize,
    pub sender: Sender,
}

#[component]
pub fn WorkedPanes(&Props { ref working, step, ref sender }: &Props) -> Html {
    let panes = use_memo(working.clone(), |it| [&it.given, &it.built].map(Prepared::new));
    let now = &working.steps[step.min(working.steps.len() - 1)];
    let needs = panes.each_ref().map(Prepared::need);
    let abreast = matches!(needs, [Some(given), Some(built)] if fit_better_abreast(given, built));
    let [given, built] = match needs {
        [Some(given), Some(built)] => [given, built].map(|it| if abreast { it.x } else { it.y }),
        _ => [1.0; 2],
    };
    let pane = |Prepared { caption, content, .. }: &Prepared, lit: &[Id]| match content {
        Content::Diagram(film, frame) => {
            let lit: BTreeSet<_> = lit.iter().copied().collect();
            html! { <Diagram {caption} graph={film.at(step)} frame={*frame} {lit} /> }
        }
        Content::Expression(text) => html! {
            <figure class="pane formula">
                <figcaption>{ caption }</figcaption>
                <p>{ typeset::marked(text, now.span.clone(), typeset::formula) }</p>
            </figure>
        },
        Content::Lines(all) => lines::view(caption, all, step),
        Content::Chart(placed) => {
            html! { <PlacedFigure {caption} placed={placed.clone()} {step} /> }
        }
        Content::Plot(plot) => plot::view(caption, plot, step, sender),
        Content::Sheet(sheet) => html! {
            <figure class="pane tabled">
                <figcaption>{ caption }</figcaption>
                <div tabindex="0">
                    <SheetTable
                        label={caption.clone()}
                        sheet={sheet.clone()}
                        {step}
                        sender={sender.clone()}
                    />
                </div>
            </figure>
        },
        Content::Nothing => Html::default(),
    };
    html! {
        <div
            class={classes!("panes", "worked", abreast.then_some("abreast"))}
            ~style={format!("--given: {given}; --built: {built}")}
        >
            { pane(&panes[0], &now.given) }
            { pane(&panes[1], &now.built) }
        </div>
    }
}

/// A pane with all the work done that does not depend on the step.
struct Prepared {
    caption: AttrValue,
    content: Content,
    /// Room for all that will come, so that the picture holds still.
    size: Option<Vec2>,
}

enum Content {
    Diagram(Film, Rect),
    Expression(String),
    Lines(Shared<Vec<Line>>),
    Chart(PlacedChart),
    Plot(Plot),
    Sheet(Shared<Sheet>),
    Nothing,
}

impl Prepared {
    fn new(Pane { caption, figure }: &Pane) -> Self {
        let (size, content) = match figure.clone() {
            operations::Figure::Diagram(film) => {
                let frame = Scene::new(&film.whole()).bounds;
                (Some(frame.size().to_vec2()), Content::Diagram(film, frame))
            }
            operations::Figure::Expression(text) => (None, Content::Expression(text)),
            operations::Figure::Lines(all) => {
                (Some(lines::size(&all)), Content::Lines(Shared::new(all)))
            }
            operations::Figure::Chart(chart) => {
                let placed = PlacedChart::new(Shared::new(chart));
                // What is larger scrolls, and must not squeeze the other pane to nothing.
                (Some(at_most(placed.bounds().size().to_vec2(), STAGE)), Content::Chart(placed))
            }
            operations::Figure::Plot(plot) => (Some(PLOT), Content::Plot(plot)),
            operations::Figure::Sheet(sheet) => {
                (Some(at_most(sheet_size(&sheet), STAGE)), Content::Sheet(Shared::new(sheet)))
            }
            operations::Figure::Nothing => (None, Content::Nothing),
        };
        Self { caption: caption.clone().into(), content, size }
    }

    fn need(&self) -> Option<Vec2> {
        self.size.map(|size| size + MARGINS)
    }
}

fn at_most(size: Vec2, most: Vec2) -> Vec2 {
    size.to_size().min(most.to_size()).to_vec2()
}

fn sheet_size(sheet: &Sheet) -> Vec2 {
    let columns: usize = sheet.widths().iter().map(|width| width + CELL_PADDING).sum();
    Vec2::new(TABLE_CHARACTER.x * columns as f64, TABLE_CHARACTER.y * sheet.rows.len() as f64)
}

fn fit_better_abreast(one: Vec2, other: Vec2) -> bool {
    let zoom = |width: f64, height: f64| (STAGE.x / width).min(STAGE.y / height).min(1.0);
    zoom(one.x + other.x, one.y.max(other.y)) > zoom(one.x.max(other.x), one.y + other.y)
}

#[derive(PartialEq, Properties)]
struct DiagramProps {
    caption: AttrValue,
    graph: Graph,
    frame: Rect,
    lit: BTreeSet<Id>,
}

/// Draws again only what a step changes.
#[component]
fn Diagram(DiagramProps { caption, graph, frame, lit }: &DiagramProps) -> Html {
    let live = use_mut_ref(LiveScene::default);
    live.borrow_mut().follow(graph.clone());
    let scene = Shared::from(&**live.borrow());
    html! { <Figure {caption} {scene} frame={*frame} lit={lit.clone()} /> }
}
