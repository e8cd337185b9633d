//! Small helpers on points, directions and rectangles.

use kurbo::{Point, Rect, Vec2};

use crate::document::Position;

pub fn point(at: Position) -> Point {
    Point::new(at.x.into(), at.y.into())
}

/// The nearest position that a graph can store.
pub fn position(point: Point) -> Position {
    Position::near(point.x, point.y)
}

/// The unit vector at an angle measured anticlockwise from the right, as seen on the screen.
pub fn direction(degrees: f64) -> Vec2 {
    Vec2::from_angle(-degrees.to_radians())
}

/// The inverse of [`direction`], from 0 to 360.
pub fn degrees(direction: Vec2) -> f64 {
    (-direction.atan2().to_degrees()).rem_euclid(360.0)
}

/// `vector` scaled to length 1. One with no length points right.
pub fn unit(vector: Vec2) -> Vec2 {
    let length = vector.length();
    if length > 1e-9 { vector / length } else { Vec2::new(1.0, 0.0) }
}

/// A quarter turn to the left, as seen on the screen.
pub fn left_of(vector: Vec2) -> Vec2 {
    Vec2::new(vector.y, -vector.x)
}

/// Zero for a point inside.
pub fn distance_to_rect(at: Point, rect: Rect) -> f64 {
    at.distance(Point::new(at.x.max(rect.x0).min(rect.x1), at.y.max(rect.y0).min(rect.y1)))
}

/// 1 at no distance, falling to 0 at `comfortable`. Costs built on it change smoothly in a drag.
pub fn closeness(distance: f64, comfortable: f64) -> f64 {
    (1.0 - distance / comfortable).clamp(0.0, 1.0)
}

/// The first of the options with the least `handicap + cost`. Options come in order of handicap
/// and costs are not negative, so the search ends once no later option can win.
pub fn cheapest<T>(options: impl IntoIterator<Item = (f64, T)>, cost: impl Fn(&T) -> f64) -> T {
    let mut options = options.into_iter();
    let (handicap, mut best) = options.next().expect("there is an option");
    let mut least = handicap + cost(&best);
    for (handicap, option) in options {
        if handicap >= least {
            break;
        }
        let total = handicap + cost(&option);
        if total < least {
            (least, best) = (total, option);
        }
    }
    best
}

/// Every unordered pair.
pub fn pairs<T>(items: &[T]) -> impl Iterator<Item = (&T, &T)> {
    items.iter().enumerate().flat_map(|(index, a)| items[index + 1..].iter().map(move |b| (a, b)))
}
