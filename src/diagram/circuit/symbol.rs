//! The distinctive shapes of the gates.

use kurbo::{Affine, BezPath, Circle, Point, Rect};

use super::height;
use crate::logic::Connective;
use crate::logic::circuit::Kind;

const WIDTH: f64 = 48.0;
const TRIANGLE_WIDTH: f64 = 30.0;
const BUBBLE_RADIUS: f64 = 4.5;
/// From the extra curve of an XOR to its body.
const XOR_GAP: f64 = 7.0;
/// How far the back of an OR curves in.
const HOLLOW: f64 = 10.0;

#[derive(Debug, Clone, PartialEq)]
pub struct Symbol {
    /// To be filled.
    pub outline: BezPath,
    /// The second back of an XOR.
    pub curve: Option<BezPath>,
    pub bubble: Option<Circle>,
    /// How far the wires run on past their pins, to reach a hollow back. The body hides the rest.
    pub lead: f64,
}

/// In rows of the grid.
pub(super) fn half_height(pins: usize) -> i32 {
    pins.max(2) as i32
}

impl Symbol {
    /// `at` is the middle of its back. Also gives its bounds.
    pub(super) fn new(kind: Kind, pins: usize, at: Point) -> (Self, Rect) {
        let half = if pins == 1 { 14.0 } else { height(half_height(pins)) };
        let back = |x: f64| {
            let mut path = BezPath::new();
            path.move_to((x, half));
            path.quad_to((x + 2.0 * hollow(kind), 0.0), (x, -half));
            path
        };
        let x = if kind.connective() == Connective::Xor { XOR_GAP } else { 0.0 };
        let tip = x + if pins == 1 { TRIANGLE_WIDTH } else { WIDTH };
        let mut outline = back(x);
        if pins == 1 {
            outline.line_to((tip, 0.0));
        } else if kind.connective() == Connective::And {
            // A cubic with handles of this share is a quarter of an ellipse.
            const ROUND: f64 = 0.552;
            let (waist, nose) = (tip - 22.0, 22.0 * ROUND);
            outline.line_to((waist, -half));
            outline.curve_to((waist + nose, -half), (tip, -half * ROUND), (tip, 0.0));
            outline.curve_to((tip, half * ROUND), (waist + nose, half), (waist, half));
        } else {
            outline.curve_to((x + 22.0, -half), (tip - 10.0, -half * 0.8), (tip, 0.0));
            outline.curve_to((tip - 10.0, half * 0.8), (x + 22.0, half), (x, half));
        }
        outline.close_path();

        let shift = Affine::translate(at.to_vec2());
        let bubble = Circle::new((at.x + tip + BUBBLE_RADIUS, at.y), BUBBLE_RADIUS);
        let bubble = kind.inverts().then_some(bubble);
        let end = at.x + tip + bubble.map_or(0.0, |bubble| 2.0 * bubble.radius);
        let curve = (x > 0.0).then(|| shift * back(0.0));
        let symbol = Self { outline: shift * outline, curve, bubble, lead: x + hollow(kind) };
        (symbol, Rect::new(at.x, at.y - half, end, at.y + half))
    }
}

fn hollow(kind: Kind) -> f64 {
    if kind.connective() == Connective::And { 0.0 } else { HOLLOW }
}
