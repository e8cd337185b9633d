//! A state diagram, with the part that a run is at.

use kurbo::{BezPath, Circle};

use super::{Artwork, Colour, Dashes, Layer, Pen, Setting, Shape};
use crate::base::typeset::{Run, Style};
use crate::diagram::{
    ArrowShape, Lettering, NOTE_SIZE, NoteShape, Outline, Scene, StateShape, Stroke,
};
use crate::document::Id;

impl Artwork {
    /// `taken` is the one move of a lit arrow that was taken, by its place on the label.
    pub fn of_scene(scene: &Scene, lit: &[Id], taken: Option<(Id, usize)>) -> Self {
        let mut artwork = Self::new(scene.bounds);
        scene.notes.iter().for_each(|note| artwork.note(note));
        for arrow in &scene.arrows {
            let taken = taken.filter(|&(id, _)| id == arrow.id).map(|(_, place)| place);
            artwork.arrow(arrow, lit.contains(&arrow.id), taken);
        }
        scene.states.iter().for_each(|state| artwork.state(state, lit.contains(&state.id)));
        artwork
    }

    fn state(&mut self, state: &StateShape, is_lit: bool) {
        let outline = |radius| match state.path(radius) {
            Some(data) => Shape::Path(path(&data)),
            None => Shape::Circle(Circle::new(state.center, radius)),
        };
        let (fill, pen) = match state.outline {
            _ if is_lit => (Colour::Lit, Pen::LIT),
            Outline::Octagon => (Colour::BadTint, Pen::INK),
            _ => (Colour::Paper, Pen::INK),
        };
        self.body(outline(state.radius), fill, pen);
        if state.accepting {
            self.ring(outline(state.inner_radius()), Pen { colour: pen.colour, ..Pen::INK });
        }
        state.start.iter().for_each(|mark| self.stroke(mark, Pen::INK));
        self.text(&state.lettering, Colour::Ink, Setting::Centred);
        state.caption.iter().for_each(|text| self.text(text, Colour::Muted, Setting::Centred));
    }

    fn arrow(&mut self, arrow: &ArrowShape, is_lit: bool, taken: Option<usize>) {
        let pen = if is_lit { Pen::LIT } else { Pen::INK };
        let dashes = if arrow.is_dashed { Dashes::Dashed } else { Dashes::Solid };
        self.stroke(&arrow.stroke, Pen { dashes, ..pen });
        for (row, line) in arrow.label.lines.iter().enumerate() {
            let is_taken = taken.map(|place| arrow.label.line_of(place) == row);
            if is_taken == Some(true) {
                let backing = Shape::Box(line.bounds.inflate(4.0, 1.5), 5.0);
                self.fill(Layer::Backdrop, backing, Colour::Lit);
            }
            let colour = if is_taken == Some(false) { Colour::Ink } else { pen.colour };
            self.text(line, colour, Setting::Centred);
        }
    }

    fn stroke(&mut self, stroke: &Stroke, pen: Pen) {
        self.line(path(&stroke.line()), pen);
        self.fill(Layer::Details, Shape::Path(path(&stroke.head())), pen.colour);
    }

    fn note(&mut self, &NoteShape { bounds, ref lines, .. }: &NoteShape) {
        self.fill(Layer::Backdrop, Shape::Box(bounds.round(), 6.0), Colour::CautionTint);
        for (anchor, text) in lines {
            let runs = vec![Run { text: text.clone(), style: Style::Upright }];
            let lettering = Lettering { anchor: *anchor, size: NOTE_SIZE, runs, bounds };
            self.text(&lettering, Colour::Ink, Setting::Note);
        }
    }
}

/// A scene gives its curves as the path data that the canvas needs.
fn path(data: &str) -> BezPath {
    BezPath::from_svg(data).unwrap_or_default()
}
