//! Turns places on a grid into pixels, with room for what the states and arrows say.

use std::f64::consts::TAU;

use kurbo::{Point, Vec2};

use crate::diagram::geometry::position;
use crate::diagram::label::Label;
use crate::diagram::lettering::TEXT_SIZE;
use crate::diagram::shapes::{STATE_RADIUS, StateShape};
use crate::document::Graph;

/// Where the top left state of a drawing goes.
pub const ORIGIN: Point = Point::new(160.0, 160.0);
/// The usual distance between columns.
pub const COLUMN: f64 = 180.0;
pub const ROW: f64 = 160.0;
/// The distance between columns that only ε-arrows join.
const SILENT_COLUMN: f64 = 120.0;
/// The line that shows on the two sides of a label, together.
const LABEL_PADDING: f64 = 60.0;

/// Cells to a column or a row. With two, a state can sit midway between two others.
pub const STEP: i32 = 2;

/// A place on the grid.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Cell {
    pub x: i32,
    pub y: i32,
}

impl Cell {
    /// Whether the two are too close to hold a state each.
    pub fn crowds(self, other: Self) -> bool {
        (self.x - other.x).abs() < STEP && (self.y - other.y).abs() < STEP
    }
}

/// The room that a graph's text needs, measured once for all of its layouts.
pub struct Spacing {
    spans: Vec<Span>,
    /// What large states, captions and tall labels add to every column and row.
    extra: Vec2,
}

/// The least distance between the ends of an arrow.
struct Span {
    from: usize,
    to: usize,
    length: f64,
}

impl Spacing {
    pub fn new(graph: &Graph) -> Self {
        let mut extra = Vec2::ZERO;
        for state in graph.states.iter().map(StateShape::new) {
            let growth = 2.0 * (state.radius - STATE_RADIUS);
            let caption = state.caption_bounds().unwrap_or_default();
            extra.x = extra.x.max(growth).max(caption.width() - SILENT_COLUMN);
            extra.y = extra.y.max(growth + caption.height());
        }
        let mut tallest = TEXT_SIZE;
        let spans = graph.arrows.iter().map(|arrow| {
            let (from, to) = graph.ends(arrow);
            let label = Label::new(graph, arrow).bounds;
            tallest = tallest.max(label.height());
            let fitting = label.width() + 2.0 * STATE_RADIUS + LABEL_PADDING;
            let silent = arrow.label.trim().is_empty() && !arrow.is_dashed
                || matches!(arrow.label.as_str(), "ε" | "λ");
            Span { from, to, length: if silent { SILENT_COLUMN } else { fitting.max(COLUMN) } }
        });
        let spans = spans.collect();
        extra.y += tallest - TEXT_SIZE;
        Self { spans, extra }
    }

    /// Each strip of the grid is as wide as the arrows across it need.
    pub fn grid(&self, cells: &[Cell]) -> Vec<Point> {
        let step = f64::from(STEP);
        let left = cells.iter().map(|cell| cell.x).min().unwrap_or(0);
        let strip = |state: usize| (cells[state].x - left) as usize;
        let mut widths = vec![SILENT_COLUMN / step; (0..cells.len()).map(strip).max().unwrap_or(0)];
        for &Span { from, to, length } in &self.spans {
            let (a, b) = (strip(from).min(strip(to)), strip(from).max(strip(to)));
            let share = length / ((b - a) as f64).max(step);
            if share > SILENT_COLUMN / step {
                widths[a..b].iter_mut().for_each(|width| *width = width.max(share));
            }
        }
        let mut edges = vec![0.0];
        for width in widths {
            edges.push(edges[edges.len() - 1] + round_up(width + self.extra.x / step));
        }
        let height = round_up((ROW + self.extra.y) / step);
        let at = |state| Point::new(edges[strip(state)], f64::from(cells[state].y) * height);
        (0..cells.len()).map(at).collect()
    }

    /// The states in `order` clockwise round a circle, with the first on the left.
    pub fn ring(&self, order: &[usize]) -> Vec<Point> {
        let side = self.spans.iter().map(|span| span.length).fold(COLUMN, f64::max) + self.extra.x;
        let turn = TAU / order.len() as f64;
        let radius = side / 2.0 / (turn / 2.0).sin().max(0.01);
        let mut points = vec![Point::ZERO; order.len()];
        for (place, &state) in (0..).zip(order) {
            points[state] -= Vec2::from_angle(turn * f64::from(place)) * radius;
        }
        points
    }
}

/// Moves the states to `points` enlarged by `scale`, from the origin and on multiples of ten.
pub fn apply(graph: &mut Graph, points: &[Point], scale: f64) {
    let tens = |at: &Point| (at.to_vec2() * scale / 10.0).round() * 10.0;
    let corner = points.iter().map(tens).reduce(|a, b| Vec2::new(a.x.min(b.x), a.y.min(b.y)));
    for (state, at) in graph.states.iter_mut().zip(points) {
        state.at = Some(position(ORIGIN + tens(at) - corner.unwrap_or_default()));
    }
}

fn round_up(length: f64) -> f64 {
    (length / 10.0).ceil() * 10.0
}
