//! The lines that links are drawn with.

use kurbo::{BezPath, Point, Vec2};

use super::{LinkShape, NodeShape};
use crate::diagram::geometry::{left_of, unit};

/// The straight stretch that an arrowhead needs.
pub const HEAD_LENGTH: f64 = 12.0;
/// How far a loop rises over its node.
pub const LOOP_HEIGHT: f64 = 32.0;
const HEAD_HALF_WIDTH: f64 = 5.0;
const HEAD_NOTCH: f64 = 9.0;
const START_LENGTH: f64 = 36.0;
/// How far before a corner the line starts to turn.
const TURN: f64 = 18.0;

/// From one level to another, straight but for a rounded corner at each of the `bends`.
pub fn branch(from: &NodeShape, bends: &[Point], to: &NodeShape) -> BezPath {
    let mut previous = from.port_towards(*bends.first().unwrap_or(&to.body.center()));
    let end = to.port_towards(*bends.last().unwrap_or(&from.body.center()));
    let mut line = BezPath::new();
    line.move_to(previous);
    for (&corner, &next) in bends.iter().zip(bends.iter().skip(1).chain([&end])) {
        let towards = |it: Point| corner + unit(it - corner) * TURN.min(it.distance(corner) / 2.0);
        line.line_to(towards(previous));
        line.quad_to(corner, towards(next));
        previous = corner;
    }
    line.line_to(end);
    line
}

/// Passes each point level. The last two are level with each other, and hold the head.
pub fn flow(link: &mut LinkShape, points: &[Point]) {
    let [first, .., before, tip] = *points else { return };
    link.line.move_to(first);
    for pair in points[..points.len() - 1].windows(2) {
        let handle = Vec2::new((pair[1].x - pair[0].x) / 2.0, 0.0);
        link.line.curve_to(pair[0] + handle, pair[1] - handle, pair[1]);
    }
    link.head = finish(&mut link.line, tip, tip - before);
}

/// Out to the right as far as `turn`, and back into the same column.
pub fn hairpin(link: &mut LinkShape, [tail, out, turn, back, tip]: [Point; 5]) {
    link.line.move_to(tail);
    link.line.line_to(out);
    let bulge = |end: Point| (end.lerp(Point::new(turn.x, end.y), 0.7), end.y.midpoint(turn.y));
    let ((leaving, above), (arriving, below)) = (bulge(out), bulge(back));
    link.line.curve_to(leaving, Point::new(turn.x, above), turn);
    link.line.curve_to(Point::new(turn.x, below), arriving, back);
    link.head = finish(&mut link.line, tip, tip - back);
}

/// A loop on top of the node. Its label stands `raised` above any others.
pub fn looping(link: &mut LinkShape, node: &NodeShape, raised: f64) {
    const FOOT: f64 = 11.0;
    const HANDLE: Vec2 = Vec2::new(17.0, 42.0);
    let foot = |x| node.rim(node.body.center() + Vec2::new(x, 0.0), Vec2::new(0.0, -1.0));
    let (tail, tip) = (foot(-FOOT), foot(FOOT));
    let arrival = Vec2::new(-HANDLE.x * 0.7, HANDLE.y);
    link.line.move_to(tail);
    link.line.curve_to(
        tail - HANDLE,
        tip - Vec2::new(-HANDLE.x, HANDLE.y),
        tip - unit(arrival) * HEAD_NOTCH,
    );
    link.head = finish(&mut link.line, tip, arrival);
    let lift = LOOP_HEIGHT + raised + link.label_size().height / 2.0;
    link.put_label(Point::new(node.body.center().x, node.body.y0 - lift - 3.0));
}

pub fn start_mark(node: &NodeShape) -> (BezPath, BezPath) {
    let (tip, heading) = (Point::new(node.body.x0, node.body.center().y), Vec2::new(1.0, 0.0));
    let mut line = BezPath::new();
    line.move_to(tip - heading * START_LENGTH);
    let head = finish(&mut line, tip, heading);
    (line, head)
}

/// Ends the line inside an arrowhead, and gives that.
fn finish(line: &mut BezPath, tip: Point, heading: Vec2) -> BezPath {
    let back = -unit(heading);
    let (base, wing) = (tip + back * HEAD_LENGTH, left_of(back) * HEAD_HALF_WIDTH);
    line.line_to(tip + back * (HEAD_NOTCH - 2.0));
    let mut head = BezPath::new();
    head.move_to(tip);
    for corner in [base + wing, tip + back * HEAD_NOTCH, base - wing] {
        head.line_to(corner);
    }
    head.close_path();
    head
}
