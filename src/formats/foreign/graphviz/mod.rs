//! Automata in Graphviz's DOT language, which has no notion of one: this goes by how they are drawn.
//!
//! A double outline accepts. An edge from a node that is not drawn as a state marks a start.

mod parser;
mod tokens;

use kurbo::Point;

use super::markup;
use super::sketch::Sketch;
use crate::base::Result;
use crate::document::{Position, State};
use crate::formats::Opened;
use crate::formats::fit::excerpt;
use parser::{Digraph, Edge, Node};
use tokens::{Token, Tokens, shown};

/// Positions are in points or inches, as the program pleased. They are scaled to give the shortest
/// arrow this many pixels.
const SHORTEST_ARROW: f64 = 170.0;

pub fn recognises(text: &str) -> bool {
    let mut tokens = Tokens::new(text).map_while(|token| Some(token.ok()?.0)).peekable();
    let mut eat = |keywords: &[&str]| {
        let is_keyword = |word: &str| keywords.iter().any(|known| known.eq_ignore_ascii_case(word));
        tokens.next_if(|token| matches!(token, Token::Word(word) if is_keyword(word))).is_some()
    };
    eat(&["strict"]);
    eat(&["digraph", "graph"]) && tokens.take(2).any(|token| token == Token::Sign('{'))
}

pub fn read(text: &str) -> Result<Opened> {
    let mut digraph = parser::parse(text)?;
    // These only steer the layout.
    digraph.edges.retain(|edge| !edge.attributes.has_style("invis"));
    let Digraph { nodes, edges, .. } = &digraph;
    let mut is_marker: Vec<bool> = nodes.iter().map(Node::could_mark_a_start).collect();
    for edge in edges {
        is_marker[edge.to] = false;
        is_marker[edge.from] &=
            edge.label().is_empty() || edge.label().eq_ignore_ascii_case("start");
    }

    let mut sketch = Sketch::default();
    let places = positions(&digraph, &is_marker);
    let mut add = |((node, &is_marker), at): ((&Node, &bool), Option<Position>)| {
        if node.shape() == "note" {
            sketch.graph.note(at.unwrap_or_default(), &node.label());
            return None;
        }
        (!is_marker).then(|| node.add_to(&mut sketch, at))
    };
    let states: Vec<Option<State>> =
        nodes.iter().zip(&is_marker).zip(places).map(&mut add).collect();

    let mut has_start = states.iter().flatten().any(|state| state.start);
    let mut first = None;
    for edge in edges {
        match (&states[edge.from], &states[edge.to]) {
            (None, Some(to)) if is_marker[edge.from] => {
                sketch.graph.state(&to.name).start = true;
                has_start = true;
            }
            (Some(from), Some(to)) => {
                first.get_or_insert(from);
                sketch.arrow(from.id, to.id, &edge.label(), None);
            }
            _ => {}
        }
    }
    if let Some(first) = first.filter(|_| !has_start) {
        sketch.graph.state(&first.name).start = true;
        let name = excerpt(&first.name);
        sketch.warnings.add(format_args!(
            "No arrow marks a start state, so it is {name}, where the first edge begins."
        ));
    }
    let is_telling = |name: &&str| name.chars().count() > 1;
    let title = digraph.attributes.get("label").or(Some(&*digraph.name).filter(is_telling));
    sketch.finish(shown(title.unwrap_or_default(), "").trim())
}

impl Node {
    fn shape(&self) -> &str {
        self.attributes.get("shape").unwrap_or_default()
    }

    fn label(&self) -> String {
        shown(self.attributes.get("label").unwrap_or("\\N"), &shown(&self.name, ""))
    }

    fn could_mark_a_start(&self) -> bool {
        let name = self.name.trim_matches(|c: char| !c.is_alphabetic()).to_lowercase();
        let is_named_so = matches!(&*name, "start" | "init" | "initial") && self.shape().is_empty();
        matches!(self.shape(), "point" | "none" | "plain" | "plaintext")
            || self.attributes.has_style("invis")
            || self.attributes.get("width").is_some_and(|width| width.parse() == Ok(0.0))
            || self.name.trim().is_empty()
            || is_named_so
    }

    fn add_to(&self, sketch: &mut Sketch, at: Option<Position>) -> State {
        let names = [markup::name(&self.label()), markup::name(&self.name)];
        let state = sketch
            .graph
            .new_state(names.iter().find(|name| !name.is_empty()).map_or("q", |name| name));
        let outlines = self.attributes.get("peripheries").and_then(|count| count.parse().ok());
        state.accepting = self.shape().starts_with("double")
            || outlines.is_some_and(|count: u32| count > 1)
            || self.attributes.has_style("accepting");
        state.rejecting = self.shape() == "octagon";
        (state.start, state.at) = (self.attributes.has_style("initial"), at);
        state.caption = shown(self.attributes.get("xlabel").unwrap_or_default(), "").into();
        state.clone()
    }

    fn point(&self) -> Option<Point> {
        let (x, y) = self.attributes.get("pos")?.trim_end_matches('!').split_once(',')?;
        Some(Point::new(x.trim().parse().ok()?, -y.trim().parse::<f64>().ok()?))
            .filter(|at| at.is_finite())
    }
}

impl Edge {
    fn label(&self) -> String {
        let label = self.attributes.get("label").or(self.attributes.get("xlabel"));
        shown(label.unwrap_or_default(), "").trim().into()
    }
}

fn positions(Digraph { nodes, edges, .. }: &Digraph, is_marker: &[bool]) -> Vec<Option<Position>> {
    let points: Vec<Option<Point>> = nodes.iter().map(Node::point).collect();
    let arrows = edges.iter().filter(|edge| !is_marker[edge.from]);
    let lengths = arrows.filter_map(|edge| Some(points[edge.from]?.distance(points[edge.to]?)));
    let scale =
        lengths.filter(|&length| length > 0.0).reduce(f64::min).map(|least| SHORTEST_ARROW / least);
    let place = |point: &Option<Point>| {
        point.zip(scale).map(|(at, by)| Position::near(at.x * by, at.y * by))
    };
    points.iter().map(place).collect()
}
