//! A diagram as a TikZ picture, in the idiom of the `automata` library so that it can be edited.

use std::fmt::{self, Display, Formatter};

use crate::base::typeset::{self, Run, Style};
use crate::diagram::{
    ArrowShape, NoteShape, Outline, Point, STATE_RADIUS, Scene, Seat, StateShape, caption_text,
    degrees, label_lines, output_text, visible,
};
use crate::document::Graph;

/// Pixels to a unit of the picture. A unit is 25pt, so the canvas's text comes out at 10pt.
const UNIT: f64 = 50.0;

const PREAMBLE: &str = r"% \usepackage{amssymb, tikz}
% \usetikzlibrary{arrows.meta, automata}";
const OPENING: &str = r"\begin{tikzpicture}[x=25pt, y=25pt, >=Stealth, semithick, auto, initial text=,
    every state/.style={minimum size=30pt, inner sep=1pt}]";

/// The graph's states must have positions.
pub fn write(graph: &Graph) -> String {
    Picture { graph, scene: Scene::new(graph) }.to_string()
}

struct Picture<'a> {
    graph: &'a Graph,
    scene: Scene,
}

// Text comes from the graph, because the scene cuts long text short.
impl Display for Picture<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Self { graph, scene } = self;
        writeln!(f, "{PREAMBLE}")?;
        if scene.states.iter().any(|state| state.outline == Outline::Octagon) {
            writeln!(f, r"% \usetikzlibrary{{shapes.geometric}}")?;
        }
        writeln!(f, "{OPENING}")?;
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

fn bracketed<const N: usize>(options: [Option<String>; N]) -> String {
    let options: Vec<String> = options.into_iter().flatten().collect();
    if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) }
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
    let run = |Run { text, style }: &Run| match (style, text.chars().count()) {
        (Style::Subscript, 1) => format!("_{text}"),
        (Style::Subscript, _) => format!("_{{{text}}}"),
        // Spaced as a word, and not as a product of variables.
        (Style::Italic, 2..) if text.is_ascii() => format!(r"\mathit{{{text}}}"),
        _ => math(text),
    };
    in_dollars(&typeset::name(text).iter().map(run).collect::<String>())
}

fn formula(text: &str) -> String {
    in_dollars(&math(text))
}

/// Also drops the space after a last command, unless the space is the command.
fn in_dollars(tex: &str) -> String {
    format!("${}$", if tex.ends_with(r"\ ") { tex } else { tex.trim_end() })
}

/// `text` for math mode, where no character of it is taken as markup.
fn math(text: &str) -> String {
    let mut tex = String::new();
    for c in text.chars().map(visible) {
        match c {
            ' ' if tex.ends_with(',') => tex.push(' '),
            ' ' => tex.push_str(r"\ "),
            // The empty group saves TeX from a double superscript.
            '*' | '∗' => tex.push_str("{}^{*}"),
            '⁺' => tex.push_str("{}^{+}"),
            '\'' | '′' => tex.push_str(if tex.ends_with('}') { "{}'" } else { "'" }),
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => tex.extend(['\\', c]),
            _ => match command(c) {
                Some(command) => tex.extend(["\\", command, " "]),
                None if c.is_ascii() && !matches!(c, '^' | '"' | '`') => tex.push(c),
                None => tex.extend([r"\mbox{", &plain(c), "}"]),
            },
        }
    }
    tex
}

/// A character for text mode.
fn plain(c: char) -> String {
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{c}"),
        '^' => r"\textasciicircum{}".into(),
        '"' | '`' => format!(r"\texttt{{\char{}}}", u32::from(c)),
        '<' | '>' => format!("${c}$"),
        char::REPLACEMENT_CHARACTER => "?".into(),
        _ => command(c).map_or_else(|| c.into(), |command| format!(r"$\{command}$")),
    }
}

fn note_text(note: &NoteShape) -> String {
    // In braces, or `\\` would take a leading `[` or `*` as its own.
    let line = |(_, line): &(Point, String)| {
        format!(r"{{\strut {}}}", line.chars().map(plain).collect::<String>())
    };
    note.lines.iter().map(line).collect::<Vec<_>>().join(r" \\ ")
}

/// The name of the math-mode command for a symbol.
fn command(c: char) -> Option<&'static str> {
    #[rustfmt::skip]
    const COMMANDS: &[(char, &str)] = &[
        ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"),
        ('ϵ', "epsilon"), ('ζ', "zeta"), ('η', "eta"), ('θ', "theta"), ('ι', "iota"),
        ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"), ('ξ', "xi"), ('π', "pi"),
        ('ρ', "rho"), ('σ', "sigma"), ('τ', "tau"), ('υ', "upsilon"), ('φ', "varphi"),
        ('χ', "chi"), ('ψ', "psi"), ('ω', "omega"),
        ('Γ', "Gamma"), ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Ξ', "Xi"), ('Π', "Pi"),
        ('Σ', "Sigma"), ('Φ', "Phi"), ('Ψ', "Psi"), ('Ω', "Omega"),
        ('∅', "emptyset"), ('∪', "cup"), ('∩', "cap"), ('∈', "in"), ('∉', "notin"),
        ('⊆', "subseteq"), ('≠', "neq"), ('≤', "leq"), ('≥', "geq"), ('×', "times"),
        ('·', "cdot"), ('∘', "circ"), ('…', "ldots"), ('|', "mid"), ('~', "sim"),
        ('¬', "neg"), ('∧', "land"), ('∨', "lor"), ('⊤', "top"), ('⊥', "bot"), ('⊢', "vdash"),
        ('⊣', "dashv"),
        ('→', "rightarrow"), ('←', "leftarrow"), ('↔', "leftrightarrow"), ('↦', "mapsto"),
        ('□', "square"), ('▷', "triangleright"), ('␣', "sqcup"), ('\\', "backslash"),
    ];
    COMMANDS.iter().find(|&&(symbol, _)| symbol == c).map(|&(_, command)| command)
}
