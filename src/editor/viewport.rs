//! Pan and zoom: the map between the diagram's coordinates and the screen's.

use super::Pinch;
use crate::diagram::{Point, Rect, Vec2};

const LEAST_ZOOM: f64 = 0.02;
const MOST_ZOOM: f64 = 4.0;
/// Between a fitted diagram and what floats over the paper.
const CLEARANCE: f64 = 6.0;
/// The share of the height that a fitted diagram gets, however much is covered.
const LEAST_SHARE: f64 = 0.2;
/// A [`Sight`] moves in steps of this length, so that most frames of a pan leave it as it is.
const SIGHT_STEP: f64 = 128.0;

/// What a person sees of a diagram.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sight {
    /// Covers all that is on screen.
    pub area: Rect,
    pub zoom: f64,
}

/// How far banners and toolbars reach over the paper from its edges, on the screen.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Cover {
    pub top: f64,
    pub bottom: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Viewport {
    /// Where on the screen the diagram's origin is.
    pub offset: Vec2,
    pub zoom: f64,
    /// Zero until the canvas has been measured.
    pub size: Vec2,
    pub cover: Cover,
    /// The most that fitting enlarges a small diagram.
    pub magnification: f64,
    /// Low enough for the diagram that was last fitted.
    least_zoom: f64,
}

impl Default for Viewport {
    fn default() -> Self {
        Self {
            offset: Vec2::ZERO,
            zoom: 1.0,
            size: Vec2::ZERO,
            cover: Cover::default(),
            magnification: 1.0,
            least_zoom: LEAST_ZOOM,
        }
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

    pub fn sight(&self) -> Sight {
        let steps = self.visible().scale_from_origin(SIGHT_STEP.recip()).expand();
        Sight { area: steps.scale_from_origin(SIGHT_STEP), zoom: self.zoom }
    }

    /// The part of the diagram that is on screen, and clear of the [`Cover`].
    pub fn uncovered(&self) -> Rect {
        let corners = [(0.0, self.cover.top), (self.size.x, self.size.y - self.cover.bottom)];
        let [first, last] = corners.map(|corner| self.to_world(corner.into()));
        Rect::new(first.x, first.y, last.x, last.y)
    }

    /// What lies under `fixed` stays there.
    pub fn zoom_by(&mut self, factor: f64, fixed: Point) {
        let world = self.to_world(fixed);
        self.zoom = (self.zoom * factor).clamp(self.least_zoom, MOST_ZOOM);
        self.offset = fixed.to_vec2() - world.to_vec2() * self.zoom;
    }

    pub fn zoom_centered(&mut self, factor: f64) {
        self.zoom_by(factor, self.center());
    }

    /// Centres `bounds`, as large as the room and the magnification allow.
    pub fn fit(&mut self, bounds: Rect) {
        let room = self.room();
        let scale = |room: f64, wanted: f64| room.max(1.0) / wanted.max(1.0);
        let filling =
            scale(room.width(), bounds.width()).min(scale(room.height(), bounds.height()));
        self.zoom = filling.min(self.magnification);
        self.least_zoom = self.zoom.min(LEAST_ZOOM);
        self.offset = (room.center().to_vec2() - bounds.center().to_vec2() * self.zoom).round();
    }

    /// Pans just enough to show `part`, or to fill the room with it.
    pub fn pan_to(&mut self, part: Rect) {
        let (room, part) = (self.room(), part.scale_from_origin(self.zoom) + self.offset);
        let shift = |first: f64, last: f64| 0.0_f64.max(first.min(last)).min(first.max(last));
        self.offset.x += shift(room.x0 - part.x0, room.x1 - part.x1);
        self.offset.y += shift(room.y0 - part.y0, room.y1 - part.y1);
    }

    /// Where on the screen a fitted diagram goes.
    fn room(&self) -> Rect {
        let margin = Vec2::new((self.size.x * 0.05).min(32.0), (self.size.y * 0.11).min(56.0));
        let [top, bottom] =
            [self.cover.top, self.cover.bottom].map(|cover| margin.y.max(cover + CLEARANCE));
        let share = (self.size.y * (1.0 - LEAST_SHARE) / (top + bottom)).min(1.0);
        Rect::new(margin.x, top * share, self.size.x - margin.x, self.size.y - bottom * share)
    }

    /// What lies under the fingers stays under them.
    pub fn pinch(&mut self, Pinch { from, by, scale }: Pinch) {
        self.zoom_by(scale, from);
        self.offset += by;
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
