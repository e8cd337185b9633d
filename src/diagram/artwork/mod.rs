//! Any picture as plain shapes and text in the colours of paper, so that an export has one thing
//! to write. The page draws the same geometry itself, since it also animates and listens.

mod chart;
mod circuit;
mod scene;

use kurbo::{BezPath, Circle, Point, Rect, Vec2};

use super::Lettering;
use crate::base::typeset::Run;

#[derive(Debug, Clone, Default)]
pub struct Artwork {
    items: Vec<(Layer, Item)>,
    pub bounds: Rect,
}

/// From the back to the front. Within a layer, order does not matter.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    Backdrop,
    Lines,
    Bodies,
    Details,
    Text,
}

#[derive(Debug, Clone)]
pub enum Item {
    Shape { shape: Shape, fill: Option<Colour>, pen: Option<Pen> },
    Text { lettering: Lettering, colour: Colour, setting: Setting },
}

#[derive(Debug, Clone)]
pub enum Shape {
    Circle(Circle),
    /// With the radius of its corners.
    Box(Rect, f64),
    Path(BezPath),
}

#[derive(Debug, Clone, Copy)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
    pub dashes: Dashes,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dashes {
    Solid,
    Dashed,
    Dotted,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Colour {
    Ink,
    Muted,
    Paper,
    Shade,
    Accent,
    Lit,
    Good,
    GoodTint,
    Bad,
    BadTint,
    Caution,
    CautionTint,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    Centred,
    /// The anchor is the left end of the baseline.
    Flush,
    /// Flush, and without serifs.
    Note,
}

impl Pen {
    pub const INK: Self = Self::solid(Colour::Ink, 1.6);
    pub const LIT: Self = Self::solid(Colour::Accent, 2.4);

    pub const fn solid(colour: Colour, width: f64) -> Self {
        Self { colour, width, dashes: Dashes::Solid }
    }
}

impl Artwork {
    pub fn new(bounds: Rect) -> Self {
        Self { items: Vec::new(), bounds }
    }

    /// From the back to the front.
    pub fn items(&self) -> impl Iterator<Item = &(Layer, Item)> {
        let mut items: Vec<_> = self.items.iter().collect();
        items.sort_by_key(|(layer, _)| layer);
        items.into_iter()
    }

    pub fn line(&mut self, path: BezPath, pen: Pen) {
        self.shape(Layer::Lines, Shape::Path(path), None, Some(pen));
    }

    pub fn fill(&mut self, layer: Layer, shape: Shape, colour: Colour) {
        self.shape(layer, shape, Some(colour), None);
    }

    pub fn body(&mut self, shape: Shape, fill: Colour, pen: Pen) {
        self.shape(Layer::Bodies, shape, Some(fill), Some(pen));
    }

    /// An outline over the bodies.
    pub fn ring(&mut self, shape: Shape, pen: Pen) {
        self.shape(Layer::Details, shape, None, Some(pen));
    }

    pub fn write(&mut self, runs: Vec<Run>, size: f64, center: Point, colour: Colour) {
        self.text(&Lettering::centered(runs, size, center), colour, Setting::Centred);
    }

    fn text(&mut self, lettering: &Lettering, colour: Colour, setting: Setting) {
        let text = Item::Text { lettering: lettering.clone(), colour, setting };
        self.items.push((Layer::Text, text));
    }

    fn shape(&mut self, layer: Layer, shape: Shape, fill: Option<Colour>, pen: Option<Pen>) {
        self.items.push((layer, Item::Shape { shape, fill, pen }));
    }

    #[must_use]
    pub fn shifted(mut self, by: Vec2) -> Self {
        for (_, item) in &mut self.items {
            match item {
                Item::Shape { shape: Shape::Circle(circle), .. } => circle.center += by,
                Item::Shape { shape: Shape::Box(area, _), .. } => *area = *area + by,
                Item::Shape { shape: Shape::Path(path), .. } => {
                    path.apply_affine(kurbo::Affine::translate(by));
                }
                Item::Text { lettering, .. } => lettering.move_to(lettering.bounds.center() + by),
            }
        }
        Self { bounds: self.bounds + by, ..self }
    }
}
