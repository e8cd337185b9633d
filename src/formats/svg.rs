//! A diagram as an SVG image that stands alone.

use std::fmt::{self, Display, Formatter, Write};

use crate::base::typeset::Style;
use crate::diagram::{
    Lettering, NOTE_SIZE, NoteShape, Point, SUBSCRIPT_DROP, SUBSCRIPT_SCALE, Scene, StateShape,
    Stroke, visible,
};
use crate::document::Graph;

const INK: &str = "#1c2230";
const SERIF: &str = "'STIX Two Text', 'Times New Roman', Times, serif";
const SANS: &str = "Inter, Helvetica, Arial, sans-serif";
const MARGIN: f64 = 16.0;

/// The graph's states must have positions.
pub fn write(title: &str, graph: &Graph) -> String {
    Image { title, scene: Scene::new(graph) }.to_string()
}

struct Image<'a> {
    title: &'a str,
    scene: Scene,
}

// Styles are attributes, because a style sheet would leak into a page that embeds the image.
impl Display for Image<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Self { title, scene } = self;
        let view = scene.bounds.inflate(MARGIN, MARGIN).expand();
        let (x, y, width, height) = (view.x0, view.y0, view.width(), view.height());
        write!(f, r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" "#)?;
        writeln!(f, r#"width="{width}" height="{height}" viewBox="{x} {y} {width} {height}">"#)?;
        writeln!(f, "<title>{}</title>", Escaped(title))?;

        scene.notes.iter().try_for_each(|shape| note(f, shape))?;

        writeln!(f, r#"<g fill="none" stroke="{INK}" stroke-width="1.6">"#)?;
        let dashes =
            scene.arrows.iter().map(|arrow| arrow.is_dashed).chain(std::iter::repeat(false));
        scene
            .strokes()
            .zip(dashes)
            .try_for_each(|(shape, is_dashed)| stroke(f, shape, is_dashed))?;
        scene.states.iter().try_for_each(|shape| outlines(f, shape))?;
        writeln!(f, "</g>")?;

        writeln!(f, r#"<g fill="{INK}" font-family="{SERIF}" text-anchor="middle">"#)?;
        let names = scene.states.iter().map(|state| &state.lettering);
        let captions = scene.states.iter().filter_map(|state| state.caption.as_ref());
        let labels = scene.arrows.iter().flat_map(|arrow| &arrow.label.lines);
        names.chain(captions).chain(labels).try_for_each(|shape| lettering(f, shape))?;
        writeln!(f, "</g>\n</svg>")
    }
}

fn stroke(f: &mut Formatter, stroke: &Stroke, is_dashed: bool) -> fmt::Result {
    let (line, head) = (stroke.line(), stroke.head());
    let dashes = if is_dashed { r#" stroke-dasharray="5 5""# } else { "" };
    writeln!(f, r#"  <path d="{line}"{dashes}/><path d="{head}" fill="{INK}" stroke="none"/>"#)
}

fn outlines(f: &mut Formatter, state: &StateShape) -> fmt::Result {
    let Point { x, y } = state.center;
    let outline = |radius| match state.path(radius) {
        Some(path) => format!(r#"path d="{path}""#),
        None => format!(r#"circle cx="{x}" cy="{y}" r="{radius}""#),
    };
    write!(f, r#"  <{} fill="white"/>"#, outline(state.radius))?;
    if state.accepting {
        write!(f, "<{}/>", outline(state.inner_radius()))?;
    }
    writeln!(f)
}

fn lettering(f: &mut Formatter, lettering: &Lettering) -> fmt::Result {
    let Lettering { anchor: Point { x, y }, size, runs, .. } = lettering;
    write!(f, r#"  <text x="{x:.1}" y="{y:.1}" font-size="{size}" xml:space="preserve">"#)?;
    let mut previous_drop = 0.0;
    for run in runs {
        f.write_str("<tspan")?;
        match run.style {
            Style::Upright => {}
            Style::Italic => f.write_str(r#" font-style="italic""#)?,
            Style::Subscript => write!(f, r#" font-size="{:.1}""#, size * SUBSCRIPT_SCALE)?,
        }
        let drop = if run.style == Style::Subscript { size * SUBSCRIPT_DROP } else { 0.0 };
        if drop != previous_drop {
            write!(f, r#" dy="{:.1}""#, drop - previous_drop)?;
        }
        previous_drop = drop;
        write!(f, ">{}</tspan>", Escaped(&run.text))?;
    }
    writeln!(f, "</text>")
}

fn note(f: &mut Formatter, note: &NoteShape) -> fmt::Result {
    let area = note.bounds.round();
    let (x, y, width, height) = (area.x0, area.y0, area.width(), area.height());
    writeln!(f, r#"<g fill="{INK}" font-family="{SANS}" font-size="{NOTE_SIZE}">"#)?;
    write!(f, r#"  <rect x="{x}" y="{y}" width="{width}" height="{height}" "#)?;
    writeln!(f, r##"rx="6" fill="#fdf3dc"/>"##)?;
    for (Point { x, y }, line) in &note.lines {
        writeln!(f, r#"  <text x="{x}" y="{y}" xml:space="preserve">{}</text>"#, Escaped(line))?;
    }
    writeln!(f, "</g>")
}

/// Text as the content of an element.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            _ => f.write_char(visible(c)),
        })
    }
}
