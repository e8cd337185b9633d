//! A schematic must show the circuit's connections, and no others.

use deltahat::diagram::circuit::{Part, Schematic};
use deltahat::diagram::{Point, Rect};
use deltahat::logic::circuit::Circuit;

use super::circuits;

fn stretches(part: &Part) -> impl Iterator<Item = Rect> {
    part.wire.iter().map(|line| Rect::from_points(line.p0, line.p1))
}

fn is_on(stretch: Rect, point: Point) -> bool {
    stretch.inflate(0.01, 0.01).contains(point)
}

/// Two wires may only cross.
fn joins(one: Rect, other: Rect) -> bool {
    let is_upright = |stretch: Rect| stretch.height() > 0.0;
    match (is_upright(one), is_upright(other)) {
        (true, false) => [one.y0, one.y1].into_iter().any(|y| is_on(other, Point::new(one.x0, y))),
        (false, true) => false,
        _ => one.overlaps(other),
    }
}

/// The stretches that a signal reaches from its gate.
fn connected(part: &Part) -> Vec<Rect> {
    let outlet = Point::new(part.body.x1, part.body.center().y);
    let (mut reached, mut rest): (Vec<_>, Vec<_>) =
        stretches(part).partition(|&it| is_on(it, outlet));
    while let Some(next) = rest.iter().position(|it| reached.iter().any(|own| own.overlaps(*it))) {
        reached.push(rest.swap_remove(next));
    }
    reached
}

#[test]
fn wires_reach_their_pins_and_touch_nothing_else() {
    for made in circuits(6, 200) {
        let circuit = Circuit::read(&made.text).unwrap();
        let Schematic { parts, .. } = Schematic::new(&circuit).unwrap();
        for (gate, part) in circuit.gates.iter().zip(&parts) {
            assert_eq!(gate.operands.len(), part.pins.len());
            for (&operand, &pin) in gate.operands.iter().zip(&part.pins) {
                let is_fed = connected(&parts[operand]).iter().any(|&stretch| is_on(stretch, pin));
                assert!(is_fed, "{} in\n{}", gate.name, made.text);
            }
            for (index, other) in parts.iter().enumerate().filter(|(_, other)| *other != part) {
                let is_joined =
                    stretches(other).any(|it| stretches(part).any(|own| joins(own, it)));
                let is_struck = !gate.operands.contains(&index)
                    && stretches(other).any(|it| it.overlaps(part.body));
                let is_covered = other.body.overlaps(part.body);
                assert!(
                    !is_joined && !is_struck && !is_covered,
                    "{} and {} in\n{}",
                    gate.name,
                    circuit.gates[index].name,
                    made.text
                );
            }
        }
    }
}
