//! A tree or a graph of boxes, at one step.

use kurbo::BezPath;

use super::{Artwork, Colour, Dashes, Layer, Pen, Setting, Shape};
use crate::diagram::chart::{Chart, Form, NodeShape, Picture, Tone};

const PEN: Pen = Pen::solid(Colour::Ink, 1.4);
const FAINT: Pen = Pen { colour: Colour::Muted, dashes: Dashes::Dotted, ..PEN };
/// From a node's outline to the second one of [`Tone::Good`].
const RING: f64 = 3.5;

impl Artwork {
    /// A figure in a text has nothing lit, and a frame of an animation does.
    pub fn of_chart(chart: &Chart, picture: &Picture, step: usize, has_lights: bool) -> Self {
        let is_lit = |node: usize| has_lights && chart.nodes[node].is_lit(step);
        let mut artwork = Self::default();
        let mut areas = Vec::new();
        for link in picture.links.iter().filter(|it| chart.shows(&chart.links[it.index], step)) {
            let pen = match chart.nodes[link.to].tone {
                _ if is_lit(link.from) && is_lit(link.to) => Pen::LIT,
                Tone::Faint => FAINT,
                _ => PEN,
            };
            artwork.link(&link.line, &link.head, pen);
            if let Some(label) = &link.label {
                let backing = Shape::Box(label.bounds.inflate(2.0, 1.0), 6.0);
                artwork.fill(Layer::Bodies, backing, Colour::Paper);
                artwork.text(label, pen.colour, Setting::Centred);
            }
            areas.push(link.bounds());
        }
        for (index, (node, shape)) in chart.nodes.iter().zip(&picture.nodes).enumerate() {
            if !node.life.contains(&step) {
                continue;
            }
            artwork.node(shape, node.tone, is_lit(index));
            areas.push(shape.bounds());
            if let Some((line, head)) = picture.start.as_ref().filter(|_| index == 0) {
                artwork.link(line, head, PEN);
                areas.push(kurbo::Shape::bounding_box(line));
            }
        }
        let bounds = areas.into_iter().reduce(|all, area| all.union(area)).unwrap_or_default();
        Self { bounds, ..artwork }
    }

    fn link(&mut self, line: &BezPath, head: &BezPath, pen: Pen) {
        self.line(line.clone(), pen);
        if !head.is_empty() {
            self.fill(Layer::Details, Shape::Path(head.clone()), pen.colour);
        }
    }

    fn node(&mut self, shape: &NodeShape, tone: Tone, is_lit: bool) {
        let outline =
            |out: f64| Shape::Box(shape.body.inflate(out, out), shape.corner_radius() + out);
        let marked = Pen { colour: Colour::Caution, dashes: Dashes::Dashed, ..PEN };
        match tone {
            Tone::Bare if is_lit => self.fill(Layer::Bodies, outline(0.0), Colour::Lit),
            Tone::Bare => {}
            Tone::Plain if is_lit => self.body(outline(0.0), Colour::Lit, Pen::LIT),
            Tone::Plain => self.body(outline(0.0), Colour::Paper, PEN),
            Tone::Good => {
                self.body(outline(0.0), Colour::GoodTint, Pen { colour: Colour::Good, ..PEN });
                self.ring(outline(-RING), Pen::solid(Colour::Good, 1.2));
            }
            Tone::Bad => self.body(outline(0.0), Colour::BadTint, Pen::solid(Colour::Bad, 3.0)),
            Tone::Faint => self.body(outline(0.0), Colour::Paper, FAINT),
            Tone::Marked => self.body(outline(0.0), Colour::CautionTint, marked),
        }
        let colour = if tone == Tone::Faint { Colour::Muted } else { Colour::Ink };
        let setting = if shape.form == Form::Box { Setting::Flush } else { Setting::Centred };
        shape.lines.iter().for_each(|line| self.text(line, colour, setting));
        shape.caption.iter().for_each(|text| self.text(text, Colour::Muted, Setting::Centred));
    }
}
