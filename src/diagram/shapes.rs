//! What a state, an arrow and a note look like.

use std::f64::consts::FRAC_PI_8;

use kurbo::{Point, Rect, Vec2};
use smol_str::SmolStr;

use super::geometry::point;
use super::label::Label;
use super::lettering::{Lettering, TEXT_SIZE, abridged, shorten, text_width, visible};
use super::metrics::Face;
use super::path_data::push_circle;
use super::stroke::Stroke;
use crate::base::typeset;
use crate::document::{Id, Note, State, print_text};

/// The radius of a state whose name is short.
pub const STATE_RADIUS: f64 = 30.0;
const LARGEST_RADIUS: f64 = 48.0;
const RING_GAP: f64 = 5.0;
/// Between a name and the rim. It leaves room for the ring, so accepting never changes the size.
const NAME_PADDING: f64 = RING_GAP + 4.0;
const SMALLEST_NAME: f64 = 11.0;
const CAPTION_SIZE: f64 = 15.0;

/// The font size of notes, which are set in Inter.
pub const NOTE_SIZE: f64 = 14.0;
const NOTE_WIDTH: f64 = 260.0;
const NOTE_LEADING: f64 = 20.0;
const NOTE_PADDING: Vec2 = Vec2::new(10.0, 7.0);

/// Each keeps close to the circle, at which arrows end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outline {
    Circle,
    /// For a state that calls a subroutine.
    Box,
    /// The stop sign, for a rejecting state.
    Octagon,
}

impl Outline {
    pub fn of(state: &State) -> Self {
        match state {
            State { rejecting: true, .. } => Self::Octagon,
            State { call: Some(_), .. } => Self::Box,
            _ => Self::Circle,
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct StateShape {
    pub id: Id,
    /// In full, even where the lettering is cut short.
    pub name: SmolStr,
    pub center: Point,
    pub radius: f64,
    pub outline: Outline,
    pub accepting: bool,
    pub start: Option<Stroke>,
    pub lettering: Lettering,
    pub caption: Option<Lettering>,
}

impl StateShape {
    /// A long name grows the circle, then shrinks, and then is cut. The start mark comes later,
    /// since it depends on the arrows.
    pub(super) fn new(state: &State) -> Self {
        let center = point(state.at.unwrap_or_default());
        let room = 2.0 * (LARGEST_RADIUS - NAME_PADDING);
        let mut shown = abridged(&state.name);
        let mut output = output_text(state).map(|text| abridged(&text)).unwrap_or_default();
        let set =
            |name: &str, output: &str| [typeset::name(name), typeset::formula(output)].concat();
        let mut runs = set(&shown, &output);
        while text_width(&runs, SMALLEST_NAME) > room {
            let is_longer = output.chars().count() > shown.chars().count();
            shorten(if is_longer { &mut output } else { &mut shown });
            runs = set(&shown, &output);
        }
        let size = (room / text_width(&runs, 1.0)).floor().clamp(SMALLEST_NAME, TEXT_SIZE);
        let lettering = Lettering::centered(runs, size, center);
        let snug = (lettering.bounds.width() / 2.0 + NAME_PADDING).ceil();
        let radius = snug.clamp(STATE_RADIUS, LARGEST_RADIUS);
        let caption = Some(caption_text(state)).filter(|text| !text.is_empty()).map(|text| {
            let below = center + Vec2::new(0.0, radius + CAPTION_SIZE);
            Lettering::centered(typeset::name(&abridged(&text)), CAPTION_SIZE, below)
        });
        let (id, name, accepting) = (state.id, state.name.clone(), state.accepting);
        let outline = Outline::of(state);
        Self { id, name, center, radius, outline, accepting, start: None, lettering, caption }
    }

    /// The radius of an accepting state's ring.
    pub fn inner_radius(&self) -> f64 {
        self.radius - RING_GAP
    }

    /// The outline at this radius as SVG path data, unless it is a circle.
    pub fn path(&self, radius: f64) -> Option<String> {
        const CORNER: f64 = 9.0;
        match self.outline {
            Outline::Circle => None,
            Outline::Box => {
                let half = 0.9 * radius;
                let (x, y, side) =
                    (self.center.x - half, self.center.y - half, 2.0 * (half - CORNER));
                let c = CORNER;
                Some(format!(
                    "M{:.1} {y:.1}h{side:.1}q{c} 0 {c} {c}v{side:.1}q0 {c} -{c} {c}\
                     h-{side:.1}q-{c} 0 -{c} -{c}v-{side:.1}q0 -{c} {c} -{c}z",
                    x + CORNER
                ))
            }
            Outline::Octagon => {
                let corners = (0..8).map(|corner| {
                    let way = Vec2::from_angle(f64::from(2 * corner + 1) * FRAC_PI_8);
                    let Point { x, y } = self.center + way * 1.06 * radius;
                    format!("{x:.1} {y:.1}")
                });
                Some(format!("M{}z", corners.collect::<Vec<_>>().join("L")))
            }
        }
    }

    /// Adds the outline to SVG path data, even if it is a circle.
    pub fn push_outline(&self, data: &mut String) {
        match self.path(self.radius) {
            Some(path) => data.push_str(&path),
            None => push_circle(data, self.center, self.radius),
        }
    }

    /// Covers the circle, the start mark and the caption.
    pub fn bounds(&self) -> Rect {
        let circle = Rect::from_center_size(self.center, (2.0 * self.radius, 2.0 * self.radius));
        let start = self.start.iter().map(|stroke| stroke.bounds);
        start.chain(self.caption_bounds()).fold(circle, |all, part| all.union(part))
    }

    pub(super) fn caption_bounds(&self) -> Option<Rect> {
        self.caption.as_ref().map(|caption| caption.bounds)
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct ArrowShape {
    pub id: Id,
    pub from: Id,
    pub to: Id,
    pub stroke: Stroke,
    pub label: Label,
    pub seat: Seat,
    pub is_dashed: bool,
}

/// Where a label is in relation to its arrow.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Seat {
    /// The fraction of the way from tail to tip.
    pub along: f64,
    pub on_left: bool,
}

impl Seat {
    pub const MIDDLE: Self = Self { along: 0.5, on_left: true };
}

impl ArrowShape {
    /// Covers the stroke and the label.
    pub fn bounds(&self) -> Rect {
        self.stroke.bounds.union(self.label.bounds)
    }
}

/// What follows the name of a Moore machine's state: `/1` or `/ε`.
pub fn output_text(state: &State) -> Option<String> {
    state.output.as_ref().map(|output| format!("/{}", print_text(output)))
}

/// What stands under a state: what it calls, and its own caption.
pub fn caption_text(state: &State) -> String {
    match (&state.call, state.caption.as_str()) {
        (Some(called), "") => format!("calls {called}"),
        (Some(called), caption) => format!("calls {called}, {caption}"),
        (None, caption) => caption.into(),
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct NoteShape {
    pub id: Id,
    pub bounds: Rect,
    /// Each line, with the left end of its baseline.
    pub lines: Vec<(Point, String)>,
}

impl NoteShape {
    pub(super) fn new(note: &Note) -> Self {
        let lines: Vec<String> = note.text.lines().flat_map(wrapped).collect();
        // An empty note keeps a size that can be clicked.
        let width = lines.iter().map(|line| note_width(line)).fold(NOTE_LEADING, f64::max);
        let text = Vec2::new(width, lines.len().max(1) as f64 * NOTE_LEADING);
        let corner = point(note.at);
        let baseline = |row: u32| {
            corner + NOTE_PADDING + Vec2::new(0.0, f64::from(row) * NOTE_LEADING + NOTE_SIZE + 1.0)
        };
        Self {
            id: note.id,
            bounds: Rect::from_points(corner, corner + text + 2.0 * NOTE_PADDING),
            lines: (0..).map(baseline).zip(lines).collect(),
        }
    }
}

fn note_width(text: &str) -> f64 {
    Face::Sans.width(text) * NOTE_SIZE
}

/// Breaks at spaces, and inside a word only when the word fills a line by itself.
fn wrapped(paragraph: &str) -> Vec<String> {
    let (mut lines, mut line, mut width) = (Vec::new(), String::new(), 0.0);
    for c in paragraph.chars().map(visible) {
        let advance = note_width(c.encode_utf8(&mut [0; 4]));
        if c != ' ' && width + advance > NOTE_WIDTH {
            let carried = line.split_off(line.rfind(' ').map_or(line.len(), |space| space + 1));
            lines.push(line.trim_end().to_owned());
            (width, line) = (note_width(&carried), carried);
        }
        line.push(c);
        width += advance;
    }
    lines.push(line.trim_end().to_owned());
    lines
}
