//! Reads the types `fa`, `mealy` and `moore`.

use kurbo::Point;
use roxmltree::Node;
use rustc_hash::FxHashMap;
use smol_str::{SmolStr, ToSmolStr};

use super::{SCALE, transducer, xml};
use crate::base::{Error, Result, symbol_range};
use crate::document::{Body, GraphBuilder, Id, MachineKind, Position};
use crate::finite::label::{self, Choice};
use crate::formats::fit::{self, excerpt, one_line};
use crate::formats::warnings::Warnings;

pub fn read(root: Node, kind: MachineKind, warnings: &mut Warnings) -> Result<Body> {
    // Old files have no `automaton` element.
    let parts = xml::children(root, "automaton").next().unwrap_or(root);
    let mut reader = Reader { kind, ..Reader::default() };
    for node in xml::children(parts, "state") {
        reader.state(node, warnings).map_err(|error| xml::locate(error, node))?;
    }
    reader.choose_start(warnings);
    for node in xml::children(parts, "transition") {
        reader.transition(node, warnings).map_err(|error| xml::locate(error, node))?;
    }
    for node in xml::children(parts, "note") {
        let at = point(node, "x", "y").map(position).unwrap_or_default();
        reader.graph.note(at, xml::field(node, "text").unwrap_or_default());
    }
    let body = Body::drawing(kind, reader.graph.finish(), None);
    body.drawn()
        .filter(|_| kind.is_transducer())
        .inspect(|&drawn| transducer::check(drawn, warnings));
    Ok(body)
}

#[derive(Default)]
struct Reader<'a> {
    kind: MachineKind,
    graph: GraphBuilder,
    /// By JFLAP's id.
    states: FxHashMap<i64, End>,
    initial: Vec<i64>,
    /// JFLAP's labels and ours, so that each is translated, and warned of, once.
    labels: FxHashMap<&'a str, Option<String>>,
}

struct End {
    id: Id,
    name: SmolStr,
    centre: Option<Point>,
}

impl<'a> Reader<'a> {
    fn state(&mut self, node: Node, warnings: &mut Warnings) -> Result<()> {
        let number = integer(node.attribute("id"), "A state's id")?;
        let given = xml::field(node, "name").or(node.attribute("name")).unwrap_or_default();
        let name = match one_line(given).trim() {
            "" => format!("q{number}"),
            name => name.into(),
        };
        let state = self.graph.new_state(&name);
        if state.name != name {
            let (old, new) = (excerpt(&name), excerpt(&state.name));
            warnings.add(format_args!("Two states are called {old}, so one is now {new}."));
        }
        let centre = point(node, "x", "y");
        state.at = centre.map(position);
        state.accepting = xml::field(node, "final").is_some();
        state.caption = one_line(xml::field(node, "label").unwrap_or_default()).into();
        state.output = xml::field(node, "output").map(SmolStr::from);
        self.initial.extend(xml::field(node, "initial").map(|_| number));
        match self.states.insert(number, End { id: state.id, name: state.name.clone(), centre }) {
            Some(_) => Err(Error::invalid(format!("Two states have the id {number}."))),
            None => Ok(()),
        }
    }

    fn choose_start(&mut self, warnings: &mut Warnings) {
        let Some(highest) = self.initial.iter().max() else { return };
        let name = &self.states[highest].name;
        self.graph.state(name).start = true;
        if self.initial.len() > 1 {
            warnings.add(format_args!(
                "Several states are marked initial. As in JFLAP, only {} is a start state.",
                excerpt(name)
            ));
        }
    }

    fn transition(&mut self, node: Node<'a, '_>, warnings: &mut Warnings) -> Result<()> {
        let end = |tag| {
            let number = integer(xml::field(node, tag), &format!("A transition's <{tag}>"))?;
            self.states.get(&number).ok_or_else(|| {
                Error::invalid(format!("A transition names the id {number}, which no state has."))
            })
        };
        let (from, to) = (end("from")?, end("to")?);
        let read = xml::field(node, "read").unwrap_or_default();
        if self.kind.is_transducer() {
            let output = xml::field(node, "transout").unwrap_or_default();
            if self.kind.has_state_outputs() {
                transducer::overwrite(self.graph.state(&to.name), output, warnings);
            }
            let arrow =
                self.graph.arrow(from.id, to.id, &transducer::label(self.kind, read, output));
            bend(node, from, to).into_iter().for_each(|amount| fit::bend(arrow, amount));
            return Ok(());
        }
        if !self.labels.contains_key(read) {
            let (choices, doubt) = meaning(read)?;
            if let Some(doubt) = doubt {
                let [read, from, to] = [read, &from.name, &to.name].map(excerpt);
                warnings.add(format_args!("The label “{read}” from {from} to {to} {doubt}"));
            }
            self.labels.insert(read, (!choices.is_empty()).then(|| label::print(&choices, None)));
        }
        if let Some(label) = &self.labels[read] {
            let arrow = self.graph.arrow(from.id, to.id, label);
            if let Some(amount) = bend(node, from, to) {
                fit::bend(arrow, amount);
            }
        }
        Ok(())
    }
}

/// The words that JFLAP takes a label for, and why its author may be surprised.
fn meaning(read: &str) -> Result<(Vec<Choice>, Option<&'static str>)> {
    let word = vec![read.chars().map(|c| c.to_smolstr()).collect()];
    let Some((before, inside)) = read.split_once('[') else {
        return Ok((word, doubt(read)));
    };
    Ok(match *inside.chars().take(5).collect::<Vec<_>>() {
        [first, _, last, ..] if first > last => {
            (Vec::new(), Some("is a backward range, which matches nothing, so it was left out."))
        }
        [first, dash, last, ref after @ ..] => {
            let is_plain = before.is_empty() && dash == '-' && after == [']'];
            let doubt = "has a [, so as in JFLAP it is one range, and the rest of it is ignored.";
            let symbols = symbol_range(first, last)?.map(|symbol| vec![symbol]);
            (symbols.collect(), (!is_plain).then_some(doubt))
        }
        _ => (word, Some("has a [ but no range, so JFLAP cannot run it. Here it reads as typed.")),
    })
}

fn doubt(read: &str) -> Option<&'static str> {
    Some(match *read.chars().collect::<Vec<_>>() {
        ['λ' | 'ε' | 'ϵ' | 'Λ'] | ['e', 'p', 's'] => {
            "must be read from the input, as in JFLAP. For an empty move, retype it as ε."
        }
        [' '] => "reads a space, as in JFLAP. For an empty move, retype it as ε.",
        [] | [_] => return None,
        [_, '-', _] => "is three symbols in a row, as in JFLAP. For a range, remove its quotes.",
        _ if read.contains([',', '|', '+']) => {
            "is one word, punctuation and all, as in JFLAP. For a choice, retype it in the form a, b."
        }
        _ if read.trim() != read => {
            "reads its space too, as in JFLAP. If it should not, retype it."
        }
        _ => return None,
    })
}

/// JFLAP stores the control point of a parabola, which passes half as far from the straight line.
fn bend(node: Node, from: &End, to: &End) -> Option<f64> {
    let control = point(node, "controlx", "controly")? - from.centre?;
    let along = to.centre? - from.centre?;
    if from.id == to.id {
        return Some((-control.atan2()).to_degrees().rem_euclid(360.0));
    }
    Some(control.cross(along) / along.length() / 2.0).filter(|bow| bow.is_finite())
}

fn point(node: Node, x: &str, y: &str) -> Option<Point> {
    let coordinate = |tag| xml::field(node, tag)?.trim().parse::<f64>().ok();
    Some(Point::new(coordinate(x)? * SCALE, coordinate(y)? * SCALE)).filter(|at| at.is_finite())
}

fn position(point: Point) -> Position {
    Position::near(point.x, point.y)
}

fn integer(text: Option<&str>, what: &str) -> Result<i64> {
    let text = text.ok_or_else(|| Error::invalid(format!("{what} is missing.")))?;
    let not_whole = |_| Error::invalid(format!("{what} is “{}”, not a number.", excerpt(text)));
    text.trim().parse().map_err(not_whole)
}
