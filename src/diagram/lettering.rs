//! One line of mathematical text, measured and placed.

use kurbo::{Point, Rect, Vec2};

use super::metrics::Face;
use crate::base::typeset::{Run, Style};

/// The size of a subscript, in em of the lettering's size.
pub const SUBSCRIPT_SCALE: f64 = 0.7;
/// How far a subscript is lowered, in em of the lettering's size. The next run rises again.
pub const SUBSCRIPT_DROP: f64 = 0.2;

/// The size of names and labels.
pub const TEXT_SIZE: f64 = 20.0;
/// From the middle of a line, which is one em high, down to its baseline.
const BASELINE: f64 = 0.26;
/// Characters shown of a name, label or caption.
const LONGEST: usize = 40;

#[derive(Debug, Clone, PartialEq)]
pub struct Lettering {
    /// The middle of the baseline.
    pub anchor: Point,
    pub size: f64,
    pub runs: Vec<Run>,
    pub bounds: Rect,
}

impl Lettering {
    pub(super) fn centered(runs: Vec<Run>, size: f64, center: Point) -> Self {
        let bounds = Rect::from_center_size(center, (text_width(&runs, size), size));
        Self { anchor: center + Vec2::new(0.0, BASELINE * size), size, runs, bounds }
    }

    pub(super) fn move_to(&mut self, center: Point) {
        let shift = center - self.bounds.center();
        self.anchor += shift;
        self.bounds = self.bounds + shift;
    }
}

pub fn text_width(runs: &[Run], size: f64) -> f64 {
    let em = |run: &Run| match run.style {
        Style::Upright => Face::Serif.width(&run.text),
        Style::Italic => Face::SerifItalic.width(&run.text),
        Style::Subscript => Face::Serif.width(&run.text) * SUBSCRIPT_SCALE,
    };
    runs.iter().map(em).sum::<f64>() * size
}

/// `text` on one line, and cut short if it is very long.
pub fn abridged(text: &str) -> String {
    let mut chars = text.chars().map(visible);
    let mut shown: String = chars.by_ref().take(LONGEST).collect();
    if chars.next().is_some() {
        shorten(&mut shown);
    }
    shown
}

/// Drops one more character, and marks the cut.
pub fn shorten(text: &mut String) {
    if text.pop() == Some('…') {
        text.pop();
    }
    text.push('…');
}

/// A stand-in for a character that has no shape. XML and TeX would refuse most of those.
pub fn visible(c: char) -> char {
    match c {
        '\t' | '\n' | '\r' => ' ',
        _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}
