//! A run as frames: the diagram or the parse tree, stacks to its right, and tapes and the step's
//! sentence below. The picture is centred on x = 0 and ends at y = 0.

use std::collections::BTreeMap;

use super::Showing;
use super::storage::{self, Reels};
use crate::base::typeset::{self, Run};
use crate::base::{Prose, Result, grouped};
use crate::diagram::artwork::{Artwork, Colour};
use crate::diagram::chart::Picture;
use crate::diagram::{Point, Rect, Scene, Vec2, text_width};
use crate::document::Graph;
use crate::formats::Format;
use crate::formats::illustration::{drawable, graph_of};
use crate::formats::svg::Animation;
use crate::operations::{Figure, Working};

const LEAST_WIDTH: f64 = 680.0;
const GAP: f64 = 26.0;
const TEXT_SIZE: f64 = 19.0;
const LEADING: f64 = 26.0;
const MOST_LINES: usize = 6;

pub fn write(showing: &Showing) -> Result<String> {
    let replay = &*showing.replay;
    let stage = Stage::new(showing)?;
    let size = stage.size();
    let width = size.x.max(LEAST_WIDTH);
    let (mut animation, mut reels) = (Animation::default(), Reels::default());
    for step in showing.steps() {
        let (frame, mut artwork) = (replay.frame(step), stage.at(showing, step));
        artwork.bounds = Rect::new(-width / 2.0, -size.y, width / 2.0, 0.0);
        storage::stacks(&mut artwork, &replay.stacks(step), Point::new(size.x / 2.0 + GAP, 0.0));
        artwork.bounds.y1 += GAP;
        storage::tapes(&mut artwork, &frame.tapes);
        replay.turing().iter().for_each(|run| reels.draw(&mut artwork, run, step, width));
        // A Turing machine's steps are its moves, so its start is step 0.
        let first = usize::from(replay.turing().is_none());
        let [now, last] = [step, replay.step_count() - 1].map(|step| grouped(step + first));
        let place = replay.subroutine(step).map(|name| format!(", in {name}")).unwrap_or_default();
        stage.form(step).iter().for_each(|it| paragraph(&mut artwork, it, width, Colour::Accent));
        paragraph(
            &mut artwork,
            &format!("Step {now} of {last}{place}").into(),
            width,
            Colour::Muted,
        );
        paragraph(&mut artwork, &frame.sentence, width, Colour::Ink);
        animation.add(&artwork);
    }
    Ok(animation.write(&showing.title))
}

enum Stage {
    /// The machine and the subroutines that the run enters, by name. A lexer has none.
    Diagrams(BTreeMap<Option<String>, (Graph, Scene)>),
    /// With the places in its parse tree, if it has one.
    Derivation(Box<Working>, Option<Picture>),
}

impl Stage {
    fn new(showing: &Showing) -> Result<Self> {
        let body = &showing.document.body;
        if let Some(derived) = showing.replay.derived() {
            let working = derived.work()?;
            let Figure::Chart(chart) = &working.given.figure else {
                return Ok(Self::Derivation(working.into(), None));
            };
            let picture = Picture::new(chart);
            return Ok(Self::Derivation(working.into(), Some(picture)));
        }
        let mut diagrams = BTreeMap::new();
        for name in showing.steps().map(|step| showing.replay.subroutine(step)) {
            let key = name.map(String::from);
            if Format::Dot.suits(body) && !diagrams.contains_key(&key) {
                let part = body.part(name).map(|part| Ok(part.graph.clone()));
                let graph = drawable(part.unwrap_or_else(|| graph_of(body))?)?;
                let scene = Scene::new(&graph);
                diagrams.insert(key, (graph, scene));
            }
        }
        Ok(Self::Diagrams(diagrams))
    }

    fn size(&self) -> Vec2 {
        let sizes: Vec<_> = match self {
            Self::Diagrams(all) => all.values().map(|(_, scene)| scene.bounds.size()).collect(),
            Self::Derivation(_, picture) => picture.iter().map(|it| it.bounds.size()).collect(),
        };
        sizes.into_iter().reduce(|all, size| all.max(size)).unwrap_or_default().to_vec2()
    }

    fn at(&self, Showing { replay, .. }: &Showing, step: usize) -> Artwork {
        let artwork = match self {
            Self::Diagrams(all) => {
                all.get(&replay.subroutine(step).map(String::from)).map(|(graph, scene)| {
                    Artwork::of_scene(scene, &replay.lit(graph, step), replay.taken(graph, step))
                })
            }
            Self::Derivation(working, picture) => match (&working.given.figure, picture) {
                (Figure::Chart(chart), Some(picture)) => {
                    let mut artwork = Artwork::of_chart(chart, picture, step, true);
                    artwork.bounds = picture.bounds;
                    Some(artwork)
                }
                _ => None,
            },
        };
        let artwork = artwork.unwrap_or_default();
        let shift = Point::new(0.0, -self.size().y / 2.0) - artwork.bounds.center();
        artwork.shifted(shift)
    }

    /// The newest sentential form of a derivation.
    fn form(&self, step: usize) -> Option<Prose> {
        let Self::Derivation(working, _) = self else { return None };
        let Figure::Lines(lines) = &working.built.figure else { return None };
        let line = lines.iter().rfind(|line| line.life.contains(&step))?;
        Some(line.head.clone().then(" ").then(line.text.clone()))
    }
}

/// Centred lines under the artwork, which grows to hold them.
fn paragraph(artwork: &mut Artwork, Prose(pieces): &Prose, width: f64, colour: Colour) {
    let mut lines = wrapped(pieces.iter().flat_map(typeset::piece), width);
    if lines.len() > MOST_LINES {
        lines.truncate(MOST_LINES);
        lines[MOST_LINES - 1].extend(typeset::formula("…"));
    }
    for line in lines {
        let center = Point::new(0.0, artwork.bounds.y1 + LEADING / 2.0);
        artwork.write(line, TEXT_SIZE, center, colour);
        artwork.bounds.y1 += LEADING;
    }
}

/// A line ends at a space, unless it has none.
fn wrapped(runs: impl Iterator<Item = Run>, width: f64) -> Vec<Vec<Run>> {
    let (mut lines, mut line, mut used) = (Vec::new(), Vec::<Run>::new(), 0.0);
    for Run { text, style } in runs {
        for c in text.chars() {
            let letter = Run { text: c.into(), style };
            used += text_width(std::slice::from_ref(&letter), TEXT_SIZE);
            if used > width {
                let end =
                    line.iter().rposition(|it| it.text == " ").map_or(line.len(), |at| at + 1);
                let rest = line.split_off(end);
                used = text_width(&rest, TEXT_SIZE) + TEXT_SIZE;
                lines.push(std::mem::replace(&mut line, rest));
            }
            line.push(letter);
        }
    }
    let join = |same: &[Run]| Run {
        text: same.iter().map(|letter| letter.text.as_str()).collect(),
        style: same[0].style,
    };
    let joined = |line: Vec<Run>| line.chunk_by(|a, b| a.style == b.style).map(join).collect();
    lines.into_iter().chain([line]).map(joined).collect()
}
