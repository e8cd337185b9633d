//! A schematic without its signals.

use kurbo::{BezPath, Circle, PathSeg};

use super::{Artwork, Colour, Layer, Pen, Setting, Shape};
use crate::base::typeset;
use crate::diagram::circuit::{Schematic, Symbol, TERMINAL};
use crate::logic::circuit::{Circuit, Kind};

const JUNCTION_RADIUS: f64 = 3.5;
const DIGIT_SIZE: f64 = 18.0;

impl Artwork {
    pub fn of_circuit(circuit: &Circuit, schematic: &Schematic) -> Self {
        let mut artwork = Self::new(schematic.bounds);
        for (gate, part) in circuit.gates.iter().zip(&schematic.parts) {
            if !part.wire.is_empty() {
                let stretches = part.wire.iter().copied().map(PathSeg::Line);
                artwork.line(BezPath::from_path_segments(stretches), Pen::INK);
            }
            for &at in &part.junctions {
                let dot = Shape::Circle(Circle::new(at, JUNCTION_RADIUS));
                artwork.fill(Layer::Details, dot, Colour::Ink);
            }
            match &part.symbol {
                Some(symbol) => artwork.gate(symbol),
                None => artwork.body(Shape::Box(part.body, 6.0), Colour::Paper, Pen::INK),
            }
            if part.symbol.is_none() && gate.kind != Kind::Input {
                let digit = typeset::formula(if gate.kind.value(0, 0) { "1" } else { "0" });
                artwork.write(digit, DIGIT_SIZE, part.body.center(), Colour::Ink);
            }
            part.name.iter().for_each(|name| artwork.text(name, Colour::Ink, Setting::Centred));
        }
        for lamp in &schematic.lamps {
            let bulb = Shape::Circle(Circle::new(lamp.center, TERMINAL / 2.0));
            artwork.body(bulb, Colour::Paper, Pen::INK);
            artwork.text(&lamp.name, Colour::Ink, Setting::Centred);
        }
        artwork
    }

    fn gate(&mut self, Symbol { outline, curve, bubble, .. }: &Symbol) {
        self.body(Shape::Path(outline.clone()), Colour::Paper, Pen::INK);
        curve.iter().for_each(|curve| self.line(curve.clone(), Pen::INK));
        bubble.iter().for_each(|&it| self.body(Shape::Circle(it), Colour::Paper, Pen::INK));
    }
}
