//! Reads what the files of all drawn machines share: states, the ends of transitions, and notes.

use kurbo::Point;
use roxmltree::Node;
use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{SCALE, xml};
use crate::base::{Error, Result};
use crate::document::{Graph, GraphBuilder, Id, MachineKind, Position, State};
use crate::formats::fit::{self, excerpt, one_line};
use crate::formats::warnings::Warnings;

/// A `transition` element, with the name of its source, and its target.
pub struct Transition<'a, 'x, 'g> {
    pub node: Node<'a, 'x>,
    pub from: &'g str,
    pub to: &'g mut State,
}

#[derive(Default)]
pub struct Reader {
    graph: GraphBuilder,
    /// By JFLAP's id.
    states: FxHashMap<i64, End>,
    initial: Vec<i64>,
}

struct End {
    id: Id,
    name: SmolStr,
    centre: Option<Point>,
}

impl Reader {
    /// The graph's states are the `state` and `block` elements, in order. `label` gives a
    /// transition's label, or nothing to leave it out.
    pub fn read<'a, 'x>(
        root: Node<'a, 'x>,
        kind: MachineKind,
        warnings: &mut Warnings,
        mut label: impl FnMut(Transition<'a, 'x, '_>, &mut Warnings) -> Result<Option<String>>,
    ) -> Result<Graph> {
        // Old files have no `automaton` element.
        let parts = xml::children(root, "automaton").next().unwrap_or(root);
        let mut reader = Self::default();
        for node in
            parts.children().filter(|node| matches!(node.tag_name().name(), "state" | "block"))
        {
            reader.state(node, warnings).map_err(|error| xml::locate(error, node))?;
        }
        reader.choose_start(warnings);
        for node in xml::children(parts, "transition") {
            let added = reader.transition(node, |transition| label(transition, warnings));
            added.map_err(|error| xml::locate(error, node))?;
        }
        for node in xml::children(parts, "note") {
            let at = point(node, "x", "y").map(position).unwrap_or_default();
            reader.graph.note(at, xml::field(node, "text").unwrap_or_default());
        }
        Ok(reader.graph.finish_as(kind))
    }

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

    fn transition<'a, 'x>(
        &mut self,
        node: Node<'a, 'x>,
        label: impl FnOnce(Transition<'a, 'x, '_>) -> Result<Option<String>>,
    ) -> Result<()> {
        let end = |tag| {
            let number = integer(xml::field(node, tag), &format!("A transition's <{tag}>"))?;
            self.states.get(&number).ok_or_else(|| {
                Error::invalid(format!("A transition names the id {number}, which no state has."))
            })
        };
        let (from, to) = (end("from")?, end("to")?);
        if let Some(label) =
            label(Transition { node, from: &from.name, to: self.graph.state(&to.name) })?
        {
            let arrow = self.graph.arrow(from.id, to.id, &label);
            bend(node, from, to).into_iter().for_each(|amount| fit::bend(arrow, amount));
        }
        Ok(())
    }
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
