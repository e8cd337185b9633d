//! Pan and zoom: the map between the diagram's coordinates and the screen's.

use crate::diagram::{Point, Rect, Vec2};

const LEAST_ZOOM: f64 = 0.02;
const MOST_ZOOM: f64 = 4.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Viewport {
    /// Where on the screen the diagram's origin is.
    pub offset: Vec2,
    pub zoom: f64,
    /// Zero until the canvas has been measured.
    pub size: Vec2,
}

impl Default for Viewport {
    fn default() -> Self {
        Self { offset: Vec2::ZERO, zoom: 1.0, size: Vec2::ZERO }
    }
}

impl Viewport {
    pub fn to_world(&self, screen: Point) -> Point {
        ((screen.to_vec2() - self.offset) / self.zoom).to_point()
    }

    pub fn to_screen(&self, world: Point) -> Point {
        (world.to_vec2() * self.zoom + self.offset).to_point()
    }

    pub fn center(&self) -> Point {
        (self.size / 2.0).to_point()
    }

    /// The part of the diagram that is on screen.
    pub fn visible(&self) -> Rect {
        Rect::from_points(self.to_world(Point::ZERO), self.to_world(self.size.to_point()))
    }

    /// What lies under `fixed` stays there.
    pub fn zoom_by(&mut self, factor: f64, fixed: Point) {
        let world = self.to_world(fixed);
        self.zoom = (self.zoom * factor).clamp(LEAST_ZOOM, MOST_ZOOM);
        self.offset = fixed.to_vec2() - world.to_vec2() * self.zoom;
    }

    pub fn zoom_centered(&mut self, factor: f64) {
        self.zoom_by(factor, self.center());
    }

    /// Centres `bounds`, shrinking it to fit but never enlarging it.
    pub fn fit(&mut self, bounds: Rect) {
        let margin = Vec2::new(32.0, (self.size.y * 0.11).min(56.0));
        let room = self.size - 2.0 * margin;
        let zoom = (room.x / bounds.width().max(1.0)).min(room.y / bounds.height().max(1.0));
        self.zoom = zoom.clamp(LEAST_ZOOM, 1.0);
        self.offset = (self.center().to_vec2() - bounds.center().to_vec2() * self.zoom).round();
    }

    /// A wheel or a two-finger swipe pans. With Ctrl, which is how a pinch arrives too, it zooms.
    pub fn wheel(&mut self, delta: Vec2, at: Point, zooming: bool) {
        if zooming {
            self.zoom_by((-delta.y.clamp(-25.0, 25.0) / 100.0).exp(), at);
        } else {
            self.offset -= delta;
        }
    }
}
