//! Circular arcs, described by curvature so that a straight line is one of them.
//!
//! Arrows are arcs because the distance from a point to an arc has a closed form, and routing asks
//! for thousands of distances on every pointer move.

use std::f64::consts::{FRAC_PI_2, PI};

use kurbo::{CubicBez, Point, Vec2};

use super::geometry::{left_of, unit};

/// A point on a curve, with the unit direction of travel there.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pose {
    pub at: Point,
    pub heading: Vec2,
}

impl Pose {
    /// Where one arrives after `distance` along a circle. Positive curvature turns right.
    fn advanced(self, distance: f64, curvature: f64) -> Self {
        if curvature == 0.0 {
            return Self { at: self.at + self.heading * distance, ..self };
        }
        let (sin, cos) = (distance * curvature).sin_cos();
        let (ahead, left) = (self.heading, left_of(self.heading));
        Self {
            at: self.at + (ahead * sin - left * (1.0 - cos)) / curvature,
            heading: ahead * cos - left * sin,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Arc {
    pub start: Pose,
    pub end: Pose,
    pub length: f64,
    pub curvature: f64,
}

impl Arc {
    /// The arc between two points whose middle is `bow` to the left of the straight line.
    pub fn bowed(from: Point, to: Point, bow: f64) -> Self {
        let heading = unit(to - from);
        let half_chord = (from.distance(to) / 2.0).max(0.5);
        let curvature = 2.0 * bow / (half_chord * half_chord + bow * bow);
        let half = if bow == 0.0 { half_chord } else { 2.0 * bow.atan2(half_chord) / curvature };
        let apex = Pose { at: from.midpoint(to) + left_of(heading) * bow, heading };
        let (start, end) = (apex.advanced(-half, curvature), apex.advanced(half, curvature));
        Self { start, end, length: 2.0 * half, curvature }
    }

    /// The part outside circles round the two ends. If those overlap, a stub remains.
    pub fn trimmed(self, start_radius: f64, end_radius: f64) -> Self {
        let curvature = self.curvature;
        let inside = |radius: f64| {
            let sine = (radius * curvature / 2.0).clamp(-1.0, 1.0);
            if curvature == 0.0 { radius } else { 2.0 * sine.asin() / curvature }
        };
        let (skipped, cut) = (inside(start_radius), inside(end_radius));
        let length = (self.length - skipped - cut).max(1.0);
        let end = self.pose(self.length - cut);
        Self { start: end.advanced(-length, curvature), end, length, curvature }
    }

    pub fn pose(&self, distance: f64) -> Pose {
        self.start.advanced(distance, self.curvature)
    }

    /// Zero on the arc's whole circle, positive to its left, and close to the distance nearby.
    pub fn side(&self, at: Point) -> f64 {
        let offset = at - self.start.at;
        self.curvature / 2.0 * offset.length_squared() + offset.dot(left_of(self.start.heading))
    }

    /// Whether the circle's nearest point to `at` is part of the arc.
    pub fn spans(&self, at: Point) -> bool {
        let after_start = (at - self.start.at).dot(self.start.heading) >= 0.0;
        let before_end = (at - self.end.at).dot(self.end.heading) <= 0.0;
        if self.length * self.curvature.abs() <= PI {
            after_start && before_end
        } else {
            after_start || before_end
        }
    }

    pub fn distance(&self, at: Point) -> f64 {
        if !self.spans(at) {
            return at.distance_squared(self.start.at).min(at.distance_squared(self.end.at)).sqrt();
        }
        // Distance from the centre less the radius, rearranged so that it holds for a line too.
        let side = self.side(at);
        2.0 * side.abs() / (1.0 + (1.0 + 2.0 * self.curvature * side).max(0.0).sqrt())
    }

    /// The first `length` of the arc as cubics, which follow a circle well for a quarter turn.
    pub fn cubics(&self, length: f64) -> impl Iterator<Item = CubicBez> {
        let count = (length * self.curvature.abs() / FRAC_PI_2).ceil().clamp(1.0, 4.0);
        let step = length / count;
        let turn = step * self.curvature;
        let handle = step * if turn == 0.0 { 1.0 } else { 4.0 * (turn / 4.0).tan() / turn } / 3.0;
        (0..count as u8).map(f64::from).map(move |piece| {
            let (a, b) = (self.pose(step * piece), self.pose(step * (piece + 1.0)));
            CubicBez::new(a.at, a.at + a.heading * handle, b.at - b.heading * handle, b.at)
        })
    }
}

/// The bow of the arc between two points that passes through a third.
pub fn bow_through(from: Point, to: Point, through: Point) -> f64 {
    // By the inscribed angle theorem, the chord looks as wide from the middle as from `through`.
    let (back, forth) = (from - through, to - through);
    let angle = back.cross(forth).abs().atan2(back.dot(forth));
    let side = (through - from).dot(left_of(to - from)).signum();
    side * from.distance(to) / 2.0 / (angle / 2.0).tan().max(1e-6)
}
