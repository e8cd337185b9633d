//! A diagram as a TikZ picture, in the idiom of the `automata` library so that it can be edited.

use std::fmt::{self, Display, Formatter};

use super::bracketed;
use crate::base::typeset;
use crate::diagram::{
    ArrowShape, NoteShape, Outline, Point, STATE_RADIUS, Scene, Seat, StateShape, caption_text,
    degrees, label_lines, output_text,
};
use crate::document::Graph;
use crate::formats::tex::{self, formula};

/// Pixels to a unit of the picture. A unit is 25pt, so the canvas's text comes out at 10pt.
const UNIT: f64 = 50.0;

/// In pixels. TikZ's arithmetic overflows on a bend of 1,024pt.
const LONGEST_BEND: f64 = 2_000.0;

const OPENING: &str = r"\begin{tikzpicture}[x=25pt, y=25pt, >=Stealth, semithick, auto, initial text=,
    every state/.style={minimum size=30pt, inner sep=1pt}, every loop/.style={looseness=10},
    accepting/.style={double, double distance=1.4pt, outer sep=1.3pt}]";

pub struct Picture<'a> {
    pub graph: &'a Graph,
    pub scene: Scene,
}

// Text comes from the graph, because the scene cuts long text short.
impl Display for Picture<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Self { graph, scene } = self;
        writeln!(f, "{OPENING}")?;
        // The scene made room for moves in smaller type.
        if graph.lists_moves {
            writeln!(f, r"  \tikzset{{every edge/.append style={{font=\footnotesize}}}}")?;
        }
        for (index, (state, shape)) in graph.states.iter().zip(&scene.states).enumerate() {
            let (options, at) = (state_options(shape), self.coordinate(shape.center));
            let output = output_text(state).map(|text| formula(&text)).unwrap_or_default();
            writeln!(f, r"  \node{options} (s{index}) at {at} {{{}{output}}};", name(&state.name))?;
            if shape.caption.is_some() {
                let caption = name(&caption_text(state));
                writeln!(
                    f,
                    r"  \node[below, font=\scriptsize] at (s{index}.south) {{{caption}}};"
                )?;
            }
        }
        for (arrow, shape) in graph.arrows.iter().zip(&scene.arrows) {
            let (from, to) = graph.ends(arrow);
            let (source, target) = (scene.states[from].center, scene.states[to].center);
            let edge =
                if from == to { loop_options(shape, source) } else { bend(shape, source, target) };
            let lines: Vec<String> = label_lines(graph, arrow).into_iter().map(formula).collect();
            let (seat, label) = (label_options(shape.seat, lines.len()), lines.join(r" \\ "));
            let dashes = if arrow.is_dashed { ", dashed" } else { "" };
            writeln!(
                f,
                r"  \path[->{dashes}] (s{from}) edge{edge} node{seat} {{{label}}} (s{to});"
            )?;
        }
        for note in &scene.notes {
            let options = r"[below right, align=left, font=\scriptsize\sffamily]";
            let at = self.coordinate(note.bounds.origin());
            writeln!(f, r"  \node{options} at {at} {{{}}};", note_text(note))?;
        }
        writeln!(f, r"\end{{tikzpicture}}")
    }
}

impl Picture<'_> {
    /// From the first state, with y upwards.
    fn coordinate(&self, at: Point) -> String {
        let first = self.scene.states.first().map(|state| state.center);
        let origin = first.unwrap_or(self.scene.bounds.origin());
        format!("({}, {})", (at.x - origin.x) / UNIT, (origin.y - at.y) / UNIT)
    }
}

/// The nearest side of a node to a direction in degrees.
fn side(angle: f64) -> &'static str {
    ["right", "above", "left", "below"][(angle / 90.0).round() as usize % 4]
}

fn state_options(state: &StateShape) -> String {
    let start = state.start.as_ref().map(|mark| degrees(mark.tail - state.center));
    bracketed([
        Some("state".into()),
        start.map(|angle| match angle.round() {
            100.0..=260.0 => "initial".into(),
            angle => format!("initial {}", side(angle)),
        }),
        match state.outline {
            Outline::Circle => None,
            Outline::Box => Some("rectangle, rounded corners".into()),
            Outline::Octagon => Some("regular polygon, regular polygon sides=8".into()),
        },
        state.accepting.then(|| "accepting".into()),
        // A point is two pixels, so the diameter in points is the radius in pixels.
        (state.radius > STATE_RADIUS).then(|| format!("minimum size={}pt", state.radius)),
        (state.lettering.size < 16.0).then(|| r"font=\scriptsize".into()),
    ])
}

fn loop_options(arrow: &ArrowShape, center: Point) -> String {
    let angle = degrees(arrow.stroke.middle - center).round();
    if angle % 90.0 == 0.0 {
        format!("[loop {}]", side(angle))
    } else {
        format!("[out={}, in={}, loop]", angle + 15.0, angle - 15.0)
    }
}

fn bend(arrow: &ArrowShape, from: Point, to: Point) -> String {
    /// How far the middle of a TikZ bend rises, for a chord of 1 left at a right angle.
    const RISE: f64 = 0.75 * 0.3915;
    let stroke = &arrow.stroke;
    let (chord, leaving) = (to - from, stroke.tail - from);
    let turn = leaving.cross(chord).atan2(leaving.dot(chord));
    let angle = turn.abs().to_degrees().round();
    if angle == 0.0 || angle == 180.0 {
        return String::new();
    }
    let rise = stroke.middle.distance(stroke.tail.midpoint(stroke.tip));
    let looseness = rise / (RISE * stroke.tail.distance(stroke.tip).max(1.0) * turn.abs().sin());
    if chord.length() > LONGEST_BEND {
        let reach = looseness * RISE / 0.75 * stroke.tail.distance(stroke.tip) / UNIT;
        let [out, back] = [leaving, stroke.tip - to].map(degrees);
        return format!("[controls={{+({out:.0}:{reach:.1}) and +({back:.0}:{reach:.1})}}]");
    }
    bracketed([
        Some(format!("bend {}={angle}", if turn > 0.0 { "left" } else { "right" })),
        (looseness > 1.1).then(|| format!("looseness={looseness:.1}")),
    ])
}

fn label_options(seat: Seat, lines: usize) -> String {
    bracketed([
        (lines > 1).then(|| "align=center".into()),
        (!seat.on_left).then(|| "swap".into()),
        (seat.along != Seat::MIDDLE.along).then(|| format!("pos={}", seat.along)),
    ])
}

fn name(text: &str) -> String {
    tex::runs(typeset::name(text))
}

fn note_text(note: &NoteShape) -> String {
    let line = |(_, line): &(Point, String)| format!(r"\strut {}", tex::text(line));
    note.lines.iter().map(line).collect::<Vec<_>>().join(r" \\ ")
}
