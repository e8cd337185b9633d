//! The nodes and links of a chart, measured and placed.

use kurbo::{BezPath, Point, Rect, Shape, Size, Vec2};

use super::{Link, Node, Tone};
use crate::base::typeset::{self, Run, Style};
use crate::base::{Piece, Prose};
use crate::diagram::geometry::{distance_to_rect, unit};
use crate::diagram::lettering::{Lettering, visible};

const NODE_SIZE: f64 = 19.0;
const LABEL_SIZE: f64 = 17.0;
const CAPTION_SIZE: f64 = 15.0;
/// Of a disc or a pill.
const HEIGHT: f64 = 38.0;
const BARE_HEIGHT: f64 = 30.0;
/// The widest text that a disc holds.
const DISC_TEXT: f64 = 27.0;
const PADDING: Vec2 = Vec2::new(13.0, 8.0);
const LINE_HEIGHT: f64 = 24.0;
const BOX_CORNER: f64 = 9.0;
const CAPTION_GAP: f64 = 7.0;
/// Characters shown of one line, and lines shown of one node.
const LONGEST: usize = 56;
const MOST_LINES: usize = 24;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Disc,
    Pill,
    /// Its lines are flush left, and the anchor of each is the left end of its baseline.
    Box,
}

#[derive(Debug, Clone, PartialEq)]
pub struct NodeShape {
    pub form: Form,
    /// The outline is this rectangle with its corners rounded.
    pub body: Rect,
    pub lines: Vec<Lettering>,
    pub caption: Option<Lettering>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct LinkShape {
    /// Its place among the chart's links.
    pub index: usize,
    pub from: usize,
    pub to: usize,
    pub line: BezPath,
    /// Filled. Empty where the link has no arrowhead.
    pub head: BezPath,
    pub label: Option<Lettering>,
}

impl NodeShape {
    /// Centred on the origin. The caption goes under it if nothing else does, or else beside it.
    pub(super) fn new(node: &Node, is_clear_below: bool) -> Self {
        let set = |line| Lettering::centered(runs(line), NODE_SIZE, Point::ZERO);
        let mut lines: Vec<Lettering> = node.lines.iter().take(MOST_LINES).map(set).collect();
        if node.lines.len() > MOST_LINES {
            lines[MOST_LINES - 1] = set(&"…".into());
        }
        let width = lines.iter().map(|line| line.bounds.width()).fold(0.0, f64::max);
        let padded = width + 2.0 * PADDING.x;
        let (form, size) = match lines.len() {
            2.. => (Form::Box, (padded, lines.len() as f64 * LINE_HEIGHT + 2.0 * PADDING.y)),
            _ if node.tone == Tone::Bare => {
                (Form::Pill, ((width + PADDING.x).max(BARE_HEIGHT), BARE_HEIGHT))
            }
            _ if width <= DISC_TEXT => (Form::Disc, (HEIGHT, HEIGHT)),
            _ => (Form::Pill, (padded, HEIGHT)),
        };
        let body = Rect::from_center_size(Point::ZERO, size);
        if form == Form::Box {
            for (row, line) in lines.iter_mut().enumerate() {
                let y = body.y0 + PADDING.y + (row as f64 + 0.5) * LINE_HEIGHT;
                line.move_to(Point::new((line.bounds.width() - width) / 2.0, y));
                line.anchor.x = line.bounds.x0;
            }
        }
        let caption = remark(&node.caption, CAPTION_SIZE).map(|mut caption| {
            let half = caption.bounds.size() / 2.0;
            caption.move_to(match is_clear_below {
                true => Point::new(0.0, body.y1 + CAPTION_GAP + half.height),
                false => Point::new(body.x1 + CAPTION_GAP + half.width, 0.0),
            });
            caption
        });
        Self { form, body, lines, caption }
    }

    pub fn corner_radius(&self) -> f64 {
        if self.form == Form::Box { BOX_CORNER } else { self.body.height() / 2.0 }
    }

    /// With the caption.
    pub fn bounds(&self) -> Rect {
        self.caption.iter().fold(self.body, |all, caption| all.union(caption.bounds))
    }

    pub(super) fn shift(&mut self, by: Vec2) {
        self.body = self.body + by;
        for lettering in self.lines.iter_mut().chain(&mut self.caption) {
            lettering.move_to(lettering.bounds.center() + by);
        }
    }

    /// Where a ray from a point inside crosses the outline.
    pub(super) fn rim(&self, inside: Point, heading: Vec2) -> Point {
        const HALVINGS: usize = 14;
        let radius = self.corner_radius();
        let core = self.body.inflate(-radius, -radius);
        let reach = self.body.width() + self.body.height();
        let (mut within, mut beyond) = (inside, inside + unit(heading) * reach);
        for _ in 0..HALVINGS {
            let middle = within.midpoint(beyond);
            *(if distance_to_rect(middle, core) < radius { &mut within } else { &mut beyond }) =
                middle;
        }
        beyond
    }

    /// Where a line to `target`, on another level, leaves. It never leaves by the side, where it
    /// would run into a neighbour.
    pub(super) fn port_towards(&self, target: Point) -> Point {
        const FLATTEST: f64 = 1.3;
        let Vec2 { x, y } = target - self.body.center();
        let most = y.abs() * FLATTEST;
        self.rim(self.body.center(), Vec2::new(x.clamp(-most, most), y))
    }
}

impl LinkShape {
    /// Not yet drawn, and with its label on the origin.
    pub(super) fn new(index: usize, &Link { from, to, ref label, .. }: &Link) -> Self {
        let (line, head) = Default::default();
        Self { index, from, to, line, head, label: remark(label, LABEL_SIZE) }
    }

    pub fn bounds(&self) -> Rect {
        self.label.iter().fold(self.line.bounding_box(), |all, label| all.union(label.bounds))
    }

    pub(super) fn label_size(&self) -> Size {
        self.label.as_ref().map_or(Size::ZERO, |label| label.bounds.size())
    }

    pub(super) fn put_label(&mut self, center: Point) {
        self.label.iter_mut().for_each(|label| label.move_to(center));
    }
}

fn remark(text: &Prose, size: f64) -> Option<Lettering> {
    let runs = runs(text);
    (!runs.is_empty()).then(|| Lettering::centered(runs, size, Point::ZERO))
}

/// On one line, and cut short if it is very long.
fn runs(text: &Prose) -> Vec<Run> {
    let upright = |text: &str| vec![Run { text: text.into(), style: Style::Upright }];
    let (mut runs, mut room) = (Vec::new(), LONGEST);
    for piece in &text.0 {
        let (text, set): (_, fn(&str) -> Vec<Run>) = match piece {
            Piece::Words(text) => (text, upright),
            Piece::Name(text) => (text, typeset::name),
            Piece::Formula(text) => (text, typeset::formula),
        };
        let mut characters = text.chars().map(visible);
        let shown: String = characters.by_ref().take(room).collect();
        room -= shown.chars().count();
        runs.extend(set(&shown));
        if characters.next().is_some() {
            runs.extend(upright("…"));
            break;
        }
    }
    runs
}
