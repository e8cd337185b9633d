//! A circuit as a schematic: gates in columns, and wires that run only across and down.
//!
//! A signal runs straight to the right from its gate, as far as its last use. Each gate takes the
//! free place in its column that is nearest to its operands, and the [`channel`] before the column
//! leads the signals to its pins. With g gates and p pins this takes O(g · (g + p)) for a column.

mod channel;
mod column;
mod symbol;

use channel::Net;
use kurbo::{Line, Point, Rect};
pub use symbol::Symbol;

use super::lettering::abridged;
use super::{Lettering, text_width};
use crate::base::{Error, Result, grouped, typeset};
use crate::logic::circuit::Circuit;

pub const MOST_GATES: usize = 300;
pub const MOST_PINS: usize = 1_000;

/// Heights are whole multiples of this, so that wires are level or else clearly apart.
const GRID: f64 = 10.0;
/// Between two inputs, in steps of the grid. A gate fits between their wires.
const INPUT_PITCH: i32 = 6;
const TRACK_PITCH: f64 = 14.0;
/// On each side of a channel's tracks.
const STUB: f64 = 18.0;
const NAME_SIZE: f64 = 18.0;
/// The side of an input's switch, and the width of an output's lamp.
pub const TERMINAL: f64 = 28.0;

#[derive(Debug, Clone, PartialEq)]
pub struct Schematic {
    /// One for each gate, inputs included.
    pub parts: Vec<Part>,
    pub lamps: Vec<Lamp>,
    pub bounds: Rect,
}

/// A gate, and the wire that carries its value.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Part {
    pub body: Rect,
    /// An input or a constant is a plain box.
    pub symbol: Option<Symbol>,
    /// Where each operand's wire arrives.
    pub pins: Vec<Point>,
    pub name: Option<Lettering>,
    pub wire: Vec<Line>,
    pub junctions: Vec<Point>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Lamp {
    pub gate: usize,
    pub center: Point,
    pub name: Lettering,
}

impl Schematic {
    pub fn new(circuit: &Circuit) -> Result<Self> {
        let gates = &circuit.gates;
        let pins: usize = gates.iter().map(|gate| gate.operands.len()).sum();
        if gates.len() > MOST_GATES || pins > MOST_PINS {
            return Err(Error::limit(format!(
                "This is too large to draw. A picture holds up to {MOST_GATES} inputs and gates, \
                 with {} connections.",
                grouped(MOST_PINS)
            )));
        }
        let (columns, reach) = columns(circuit);
        let mut parts = vec![Part::default(); gates.len()];
        // Where each signal's wire has come to: a place on the right, and a row of the grid.
        let mut ends = vec![(0.0, 0); gates.len()];
        for (&gate, row) in columns[0].iter().zip((0..).step_by(INPUT_PITCH as usize)) {
            let center = Point::new(-TERMINAL / 2.0, height(row));
            parts[gate].body = Rect::from_center_size(center, (TERMINAL, TERMINAL));
            let corner = Point::new(-TERMINAL - 10.0, center.y);
            let is_named = !gates[gate].is_anonymous;
            parts[gate].name = is_named.then(|| name(&gates[gate].name, corner, -1.0));
            ends[gate] = (0.0, row);
        }

        let (mut live, mut right) = (columns[0].clone(), 0.0);
        for (index, members) in columns.iter().enumerate().skip(1) {
            live.retain(|&signal| reach[signal] >= index);
            let net = |&signal: &usize| Net::new(signal, ends[signal].1, reach[signal] > index);
            let mut nets: Vec<Net> = live.iter().map(net).collect();
            let seats = column::place(circuit, members, &mut nets);
            let tracks = channel::tracks(&nets);
            let track_x = |track: usize| right + STUB + TRACK_PITCH * track as f64;
            let left = track_x(tracks.iter().copied().max().unwrap_or(0)) + STUB;
            for (net, &track) in nets.iter().zip(&tracks) {
                let (end, _) = &mut ends[net.signal];
                net.draw(&mut parts[net.signal], [*end, track_x(track), left]);
                *end = left;
            }
            for (&gate, seat) in members.iter().zip(seats) {
                let (y, part) = (height(seat.row), &mut parts[gate]);
                let (symbol, body) =
                    Symbol::new(gates[gate].kind, seat.pins.len(), (left, y).into());
                part.pins = seat.pins.iter().map(|&row| (left, height(row)).into()).collect();
                let is_named = !gates[gate].is_anonymous && !circuit.outputs.contains(&gate);
                let corner = Point::new(body.x1 + 5.0, y - 14.0);
                part.name = is_named.then(|| name(&gates[gate].name, corner, 1.0));
                right = right.max(part.name.as_ref().map_or(body.x1, |name| name.bounds.x1 - 10.0));
                (part.symbol, part.body, ends[gate]) = (Some(symbol), body, (body.x1, seat.row));
            }
            live.extend(members);
        }

        for (index, gate) in gates.iter().enumerate() {
            let lead = parts[index].symbol.as_ref().map_or(0.0, |symbol| symbol.lead);
            for (&operand, pin) in gate.operands.iter().zip(parts[index].pins.clone()) {
                parts[operand].wire.push(Line::new(pin, (pin.x + lead, pin.y)));
            }
        }
        let lamp = |&gate: &usize| {
            let (y, edge) = (height(ends[gate].1), right + 2.0 * STUB);
            parts[gate].wire.push(Line::new((ends[gate].0, y), (edge, y)));
            let name = name(&gates[gate].name, Point::new(edge + TERMINAL + 8.0, y), 1.0);
            Lamp { gate, center: Point::new(edge + TERMINAL / 2.0, y), name }
        };
        let lamps: Vec<Lamp> = circuit.outputs.iter().map(lamp).collect();
        let names = parts.iter().flat_map(|part| &part.name).chain(lamps.iter().map(|l| &l.name));
        let all = parts.iter().map(|part| part.body).chain(names.map(|name| name.bounds));
        let bounds = all.reduce(|all, next| all.union(next)).unwrap_or_default();
        Ok(Self { parts, lamps, bounds })
    }
}

/// The gates of each column, and for each gate the last column that needs its signal.
fn columns(circuit: &Circuit) -> (Vec<Vec<usize>>, Vec<usize>) {
    let mut columns: Vec<Vec<usize>> = Vec::new();
    let (mut own, mut reach) = (Vec::<usize>::new(), vec![0; circuit.gates.len()]);
    for (index, gate) in circuit.gates.iter().enumerate() {
        let column = gate.operands.iter().map(|&operand| own[operand] + 1).max().unwrap_or(0);
        gate.operands.iter().for_each(|&operand| reach[operand] = reach[operand].max(column));
        columns.resize(columns.len().max(column + 1), Vec::new());
        columns[column].push(index);
        own.push(column);
    }
    circuit.outputs.iter().for_each(|&output| reach[output] = columns.len());
    (columns, reach)
}

fn height(row: i32) -> f64 {
    f64::from(row) * GRID
}

/// To the right of `edge` if `side` is 1, and to the left if it is -1.
fn name(text: &str, edge: Point, side: f64) -> Lettering {
    let runs = typeset::name(&abridged(text));
    let center = Point::new(edge.x + side * text_width(&runs, NAME_SIZE) / 2.0, edge.y);
    Lettering::centered(runs, NAME_SIZE, center)
}
