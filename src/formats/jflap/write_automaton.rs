//! Writes the types `fa`, `mealy` and `moore`. JFLAP has one start state and one word to a
//! transition, and in an `fa` takes any label with a `[` for a range,
//! so the machine is first adapted to that.

use std::fmt::{self, Display};

use kurbo::{Point, Vec2};
use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::{SmolStr, format_smolstr};

use super::{SCALE, xml};
use crate::base::{Error, Result, limits};
use crate::diagram::layout;
use crate::document::{Curve, Drawn, Fix, Graph, Id, Position, Problem, Rule};
use crate::finite::label;
use crate::formats::Written;

/// The range that holds only `[`.
const BRACKET: &str = "[[-[]";
/// JFLAP's canvas has no negative side, so everything is moved at least this far into it.
const MARGIN: i32 = 45;

pub fn write(drawn: Drawn) -> Result<Written> {
    // A missing start state can be written. A label that means nothing cannot.
    let is_of_label = |problem: &Problem| matches!(problem.fix, Some(Fix::RetypeLabel(_)));
    if let Some(problem) = drawn.mistakes().into_iter().find(is_of_label) {
        return Err(Error::invalid(problem.message.to_string()));
    }
    let mut machine = Adapted::new(drawn)?;
    let file_type = if drawn.kind.is_transducer() {
        super::transducer::check_writable(drawn)?;
        drawn.kind.traits().name
    } else {
        machine.join_starts();
        machine.isolate_brackets();
        "fa"
    };
    if machine.graph.is_drawable() {
        layout::place(&mut machine.graph);
    }
    Ok(Written { text: xml::file(file_type, &machine.to_string()), warnings: machine.warnings })
}

struct Adapted {
    graph: Graph,
    /// These replace the graph's arrows, which stay only to guide the layout.
    transitions: Vec<Transition>,
    warnings: Vec<String>,
}

struct Transition {
    from: Id,
    to: Id,
    read: String,
    output: Option<SmolStr>,
    curve: Curve,
}

impl Transition {
    fn straight(from: Id, to: Id, read: &str) -> Self {
        Self { from, to, read: read.into(), output: None, curve: Curve::Auto }
    }
}

impl Adapted {
    fn new(drawn: Drawn) -> Result<Self> {
        let alphabet = drawn.effective_alphabet();
        if let Some(symbol) = alphabet.names().iter().find(|s| !s.chars().all(xml::can_hold)) {
            let why = format!("A JFLAP file cannot hold the symbol {symbol:?}.");
            return Err(Error::unsupported(why));
        }
        let mut warnings = Vec::new();
        if alphabet.has_long_symbols() {
            let why = "JFLAP's symbols are single characters, so it reads a longer one letter by \
                       letter. Type words there without spaces.";
            warnings.push(why.into());
        }
        let mut transitions = Vec::new();
        for arrow in &drawn.graph.arrows {
            let choices = drawn.kind.parse_label(&arrow.label, drawn.alphabet)?;
            // JFLAP stacks the labels of parallel transitions, unless they share a control point.
            let curve = if choices.len() == 1 { arrow.curve } else { Curve::Auto };
            let (from, to) = (arrow.from, arrow.to);
            // JFLAP takes a Moore state's output from the transitions into it.
            let entered = drawn.graph.state(to).and_then(|state| state.output.as_ref());
            let transition = |Rule { read, effect }| {
                let output = drawn.kind.is_transducer().then(|| entered.cloned().unwrap_or(effect));
                Transition { from, to, read: read.concat(), output, curve }
            };
            transitions.extend(choices.into_iter().map(transition));
            if transitions.len() > limits::MOVES {
                return Err(label::too_many_choices());
            }
        }
        Ok(Self { graph: drawn.graph.clone(), transitions, warnings })
    }

    fn join_starts(&mut self) {
        let starts: Vec<Id> = self.graph.states.iter().filter(|s| s.start).map(|s| s.id).collect();
        if starts.len() < 2 {
            return;
        }
        let name = self.graph.free_name_like("start");
        self.warnings.push(format!(
            "JFLAP has only one start state, so the new state {name} leads to the old ones by \
             empty moves."
        ));
        self.graph.states.iter_mut().for_each(|state| state.start = false);
        let start = self.graph.add_state(name, None);
        start.start = true;
        let start = start.id;
        for old in starts {
            self.graph.add_arrow(start, old, "ε");
            self.transitions.push(Transition::straight(start, old, ""));
        }
    }

    /// Gives each `[` a transition of its own, as a range. JFLAP misses the empty moves that
    /// follow a range, so that transition goes wherever they lead as well.
    fn isolate_brackets(&mut self) {
        let bracketed: Vec<_> = self.transitions.extract_if(.., |t| t.read.contains('[')).collect();
        if bracketed.is_empty() {
            return;
        }
        self.warnings.push(format!(
            "JFLAP takes a label with a [ for a range, so each [ is a move of its own: {BRACKET}."
        ));
        let mut empty_moves: FxHashMap<Id, Vec<Id>> = FxHashMap::default();
        for transition in self.transitions.iter().filter(|t| t.read.is_empty()) {
            empty_moves.entry(transition.from).or_default().push(transition.to);
        }
        let taken: FxHashSet<_> = self.graph.states.iter().map(|s| s.name.clone()).collect();
        let mut names = (0..).map(|n| format_smolstr!("q{n}")).filter(|name| !taken.contains(name));

        for Transition { mut from, to: end, read, .. } in bracketed {
            let mut symbols = read.chars().peekable();
            while let Some(symbol) = symbols.next() {
                let to = match symbols.peek() {
                    Some(_) => self.graph.add_state(names.next().unwrap_or_default(), None).id,
                    None => end,
                };
                if symbol == '[' {
                    let range = |to| Transition::straight(from, to, BRACKET);
                    self.transitions.extend(closure(to, &empty_moves).into_iter().map(range));
                } else {
                    self.transitions.push(Transition::straight(from, to, &symbol.to_string()));
                }
                from = to;
            }
        }
    }
}

fn closure(state: Id, empty_moves: &FxHashMap<Id, Vec<Id>>) -> Vec<Id> {
    let mut seen = FxHashSet::from_iter([state]);
    let mut found = vec![state];
    let mut next = 0;
    while let Some(state) = found.get(next) {
        found.extend(empty_moves.get(state).into_iter().flatten().filter(|&&to| seen.insert(to)));
        next += 1;
    }
    found
}

impl Display for Adapted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let graph = &self.graph;
        let canvas = Canvas::around(graph);
        writeln!(f, "\t<automaton>")?;
        for (index, state) in graph.states.iter().enumerate() {
            writeln!(f, "\t\t<state id=\"{index}\" name=\"{}\">", xml::escape(&state.name))?;
            if let Some(at) = state.at {
                coordinates(f, "", canvas.point(at))?;
            }
            if !state.caption.is_empty() {
                element(f, "label", xml::escape(&state.caption))?;
            }
            f.write_str(if state.start { "\t\t\t<initial/>\n" } else { "" })?;
            f.write_str(if state.accepting { "\t\t\t<final/>\n" } else { "" })?;
            if let Some(output) = &state.output {
                element(f, "output", xml::escape(output))?;
            }
            writeln!(f, "\t\t</state>")?;
        }
        for transition in &self.transitions {
            let index = |id| graph.state_index(id).expect("a transition's ends exist");
            let (from, to) = (index(transition.from), index(transition.to));
            writeln!(f, "\t\t<transition>")?;
            element(f, "from", from)?;
            element(f, "to", to)?;
            if let Some((from, to)) = graph.states[from].at.zip(graph.states[to].at)
                && let Some(at) = control(transition.curve, canvas.point(from), canvas.point(to))
            {
                coordinates(f, "control", at)?;
            }
            element(f, "read", xml::escape(&transition.read))?;
            if let Some(output) = &transition.output {
                element(f, "transout", xml::escape(output))?;
            }
            writeln!(f, "\t\t</transition>")?;
        }
        for note in &graph.notes {
            writeln!(f, "\t\t<note>")?;
            element(f, "text", xml::escape(&note.text))?;
            coordinates(f, "", canvas.point(note.at))?;
            writeln!(f, "\t\t</note>")?;
        }
        writeln!(f, "\t</automaton>")
    }
}

fn element(f: &mut fmt::Formatter, tag: &str, content: impl Display) -> fmt::Result {
    writeln!(f, "\t\t\t<{tag}>{content}</{tag}>")
}

fn coordinates(f: &mut fmt::Formatter, prefix: &str, at: Point) -> fmt::Result {
    element(f, &format!("{prefix}x"), at.x.round() as i32)?;
    element(f, &format!("{prefix}y"), at.y.round() as i32)
}

/// Takes our positions to JFLAP's.
struct Canvas {
    shift: Vec2,
}

impl Canvas {
    fn around(graph: &Graph) -> Self {
        let states = graph.states.iter().filter_map(|state| state.at);
        let places = states.chain(graph.notes.iter().map(|note| note.at));
        let (left, top) = places.fold((MARGIN, MARGIN), |(x, y), at| (at.x.min(x), at.y.min(y)));
        Self { shift: Vec2::new((MARGIN - left).into(), (MARGIN - top).into()) }
    }

    fn point(&self, at: Position) -> Point {
        ((Vec2::new(at.x.into(), at.y.into()) + self.shift) / SCALE).to_point()
    }
}

/// The control point of the parabola that JFLAP draws.
fn control(curve: Curve, from: Point, to: Point) -> Option<Point> {
    const LOOP_REACH: f64 = 70.0;
    let left = -(to - from).normalize().turn_90();
    let control = match curve {
        Curve::Auto => return None,
        Curve::Bow(pixels) => from.midpoint(to) + left * 2.0 * f64::from(pixels) / SCALE,
        Curve::Loop(degrees) => {
            from + Vec2::from_angle(-f64::from(degrees).to_radians()) * LOOP_REACH
        }
    };
    control.is_finite().then_some(control)
}
