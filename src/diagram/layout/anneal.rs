//! Untangles a small graph by simulated annealing on the grid.
//!
//! A move takes one state to another cell, or swaps two. It is judged as if arrows were straight,
//! and only by the arrows that it affects: O(d · (s + a)) for a state of degree d. The number of
//! moves is bounded and the dice are seeded, so a graph always gets the same drawing.

use kurbo::Vec2;

use super::score::{CROSSING, bearing};
use super::skeleton::Skeleton;
use super::spacing::{Cell, STEP};
use crate::diagram::geometry::pairs;

/// The cost of a state in the way of an arrow, which will have to bow and may then cross others.
const OBSTRUCTION: f64 = 5.0;
const HOTTEST: f64 = 5.0;
const COLDEST: f64 = 0.15;

/// A xorshift generator.
pub struct Dice(u32);

impl Dice {
    pub fn new() -> Self {
        Self(0x9e37_79b9)
    }

    /// From 0 up to but not including 1.
    fn fraction(&mut self) -> f64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        f64::from(self.0) / (f64::from(u32::MAX) + 1.0)
    }

    fn below(&mut self, bound: i32) -> i32 {
        (self.fraction() * f64::from(bound)) as i32
    }
}

/// The states of a graph on a bounded grid, whose first column holds the start.
pub struct Board<'a> {
    pub cells: Vec<Cell>,
    skeleton: &'a Skeleton,
    /// Each pair of neighbours once, the one nearer the start first.
    edges: Vec<(usize, usize)>,
    /// The last cell.
    corner: Cell,
    /// The state that must stay in the first column.
    pinned: Option<usize>,
}

/// Where a state goes, and the state that it changes places with.
#[derive(Clone, Copy)]
struct Move {
    state: usize,
    to: Cell,
    displaced: Option<usize>,
}

impl<'a> Board<'a> {
    /// Begins with the states in order of depth, column by column.
    pub fn new(skeleton: &'a Skeleton) -> Self {
        let count = skeleton.len();
        let rows = (count as i32).isqrt() + 1;
        let nearness = |state: usize| (skeleton.depth[state], !skeleton.starts[state], state);
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by_key(|&state| nearness(state));
        let mut cells = vec![Cell { x: 0, y: 0 }; count];
        for (place, &state) in (0..).zip(&order) {
            cells[state] = Cell { x: place / rows * STEP, y: place % rows * STEP };
        }
        let edges = (0..count)
            .flat_map(|a| skeleton.neighbours[a].iter().map(move |&b| (a, b)))
            .filter(|&(a, b)| nearness(a) < nearness(b))
            .collect();
        let corner = Cell { x: (rows + 1) * STEP, y: (rows - 1) * STEP };
        Self { cells, skeleton, edges, corner, pinned: order.first().copied() }
    }

    pub fn anneal(&mut self, moves: usize, dice: &mut Dice) {
        let cooling = (COLDEST / HOTTEST).powf(1.0 / moves as f64);
        let mut temperature = HOTTEST;
        for _ in 0..moves {
            temperature *= cooling;
            let Some(step) = self.propose(dice) else { continue };
            let tolerated =
                self.cost_around(step, f64::INFINITY) - temperature * dice.fraction().ln();
            let undo = self.make(step);
            if self.cost_around(step, tolerated) > tolerated {
                self.make(undo);
            }
        }
    }

    /// Makes a random change for the caller to judge, unless the one it picks is against the rules.
    pub fn touch_up(&mut self, dice: &mut Dice) -> bool {
        if dice.below(5) > 0 {
            return self.propose(dice).map(|step| self.make(step)).is_some();
        }
        // Moving states one at a time cannot close a gap that runs right across the drawing.
        let (edge, axis) =
            (self.cells[dice.below(self.cells.len() as i32) as usize], dice.below(2));
        let closed = |&cell: &Cell| match axis {
            0 => Cell { x: cell.x - i32::from(cell.x > edge.x), ..cell },
            _ => Cell { y: cell.y - i32::from(cell.y > edge.y), ..cell },
        };
        let cells: Vec<Cell> = self.cells.iter().map(closed).collect();
        let allowed = !pairs(&cells).any(|(a, b)| a.crowds(*b));
        if allowed {
            self.cells = cells;
        }
        allowed
    }

    /// A random move, unless that turns out to be against the rules.
    fn propose(&self, dice: &mut Dice) -> Option<Move> {
        let state = dice.below(self.cells.len() as i32) as usize;
        // Good places are near the present one or near a neighbour.
        let neighbours = &self.skeleton.neighbours[state];
        let near = neighbours.get(dice.below(neighbours.len() as i32 + 1) as usize);
        let base = self.cells[near.copied().unwrap_or(state)];
        let mut nudge = |from: i32, last: i32| (from + dice.below(7) - 3).clamp(0, last);
        let wish = Cell { x: nudge(base.x, self.corner.x), y: nudge(base.y, self.corner.y) };
        let displaced =
            (0..self.cells.len()).find(|&other| other != state && self.cells[other].crowds(wish));
        let (from, to) = (self.cells[state], displaced.map_or(wish, |other| self.cells[other]));
        let unpins = |mover: Option<usize>, cell: Cell| mover == self.pinned && cell.x != 0;
        let allowed = from != to && !unpins(Some(state), to) && !unpins(displaced, from);
        allowed.then_some(Move { state, to, displaced })
    }

    /// Returns the move that undoes this one.
    fn make(&mut self, step: Move) -> Move {
        let from = std::mem::replace(&mut self.cells[step.state], step.to);
        if let Some(other) = step.displaced {
            self.cells[other] = from;
        }
        Move { to: from, ..step }
    }

    /// The part of the cost that `step` can change. It stops counting once past `enough`.
    fn cost_around(&self, step: Move, enough: f64) -> f64 {
        let moves = |state| state == step.state || Some(state) == step.displaced;
        let mut cost = 0.0;
        for (index, &(from, to)) in self.edges.iter().enumerate() {
            let (a, b) = (self.cells[from], self.cells[to]);
            if !moves(from) && !moves(to) {
                let movers = [step.state].into_iter().chain(step.displaced);
                cost +=
                    OBSTRUCTION * movers.filter(|&s| obstructs(self.cells[s], a, b)).count() as f64;
                continue;
            }
            let crossings = self.edges.iter().enumerate().filter(|&(other, &(c, d))| {
                // Two edges that both move are counted once.
                cross(a, b, self.cells[c], self.cells[d])
                    && (other > index || !(moves(c) || moves(d)))
            });
            let obstructions = self.cells.iter().filter(|&&cell| obstructs(cell, a, b));
            let chord = Vec2::new((b.x - a.x).into(), (b.y - a.y).into());
            cost += chord.length() / f64::from(STEP)
                + bearing(chord, self.skeleton.advances(from, to))
                + CROSSING * crossings.count() as f64
                + OBSTRUCTION * obstructions.count() as f64;
            if cost > enough {
                break;
            }
        }
        cost
    }
}

/// Twice the signed area of a triangle.
fn area(a: Cell, b: Cell, c: Cell) -> i32 {
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
}

/// Whether the segments ab and cd cross, other than at an end.
fn cross(a: Cell, b: Cell, c: Cell, d: Cell) -> bool {
    (area(a, b, c) * area(a, b, d) < 0) & (area(c, d, a) * area(c, d, b) < 0)
}

/// Whether `cell` is between a and b, and within about 0.7 cells of the segment.
fn obstructs(cell: Cell, a: Cell, b: Cell) -> bool {
    let (dx, dy) = (b.x - a.x, b.y - a.y);
    let (along, square) = ((cell.x - a.x) * dx + (cell.y - a.y) * dy, dx * dx + dy * dy);
    (0 < along) & (along < square) & (2 * area(a, b, cell).pow(2) < square)
}
