//! What Evan Wallace's Finite State Machine Designer keeps in local storage.

use serde::Deserialize;

use super::markup;
use super::sketch::Sketch;
use crate::base::{Error, Result};
use crate::document::Position;
use crate::formats::{Opened, json};

/// Its states are as large as ours, but its canvas is small and drawings on it are cramped.
const SCALE: f64 = 1.25;

#[derive(Deserialize)]
struct Saved {
    nodes: Vec<Node>,
    links: Vec<Link>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Node {
    x: f64,
    y: f64,
    #[serde(default)]
    text: String,
    #[serde(default)]
    is_accept_state: bool,
}

#[derive(Deserialize)]
#[serde(tag = "type", rename_all_fields = "camelCase")]
enum Link {
    #[serde(rename = "Link")]
    Between {
        node_a: usize,
        node_b: usize,
        #[serde(default)]
        text: String,
        /// Pixels to the traveller's right.
        perpendicular_part: Option<f64>,
    },
    #[serde(rename = "SelfLink")]
    Loop {
        node: usize,
        #[serde(default)]
        text: String,
        /// Radians, clockwise from the right.
        anchor_angle: Option<f64>,
    },
    #[serde(rename = "StartLink")]
    Start { node: usize },
}

pub fn read(text: &str) -> Result<Opened> {
    let Saved { nodes, links } = json::parse(text)?;
    let mut sketch = Sketch::default();
    let mut states = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        let typed = markup::name(&node.text);
        let state =
            sketch.graph.new_state(&if typed.is_empty() { format!("q{index}") } else { typed });
        state.at = Some(Position::near(node.x * SCALE, node.y * SCALE));
        state.accepting = node.is_accept_state;
        states.push((state.id, state.name.clone()));
    }
    for (link, place) in links.iter().zip(1..) {
        let state = |index: &usize| {
            let missing =
                || Error::invalid(format!("Link number {place}: There is no node {index}."));
            states.get(*index).ok_or_else(missing)
        };
        match link {
            Link::Between { node_a, node_b, text, perpendicular_part } => {
                let bow = perpendicular_part.filter(|&part| part != 0.0).map(|part| -part * SCALE);
                sketch.arrow(state(node_a)?.0, state(node_b)?.0, text, bow);
            }
            Link::Loop { node, text, anchor_angle } => {
                let degrees = anchor_angle.map(|angle| (-angle).to_degrees().rem_euclid(360.0));
                sketch.arrow(state(node)?.0, state(node)?.0, text, degrees);
            }
            Link::Start { node } => sketch.graph.state(&state(node)?.1).start = true,
        }
    }
    sketch.finish("")
}
