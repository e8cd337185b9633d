//! Where the states go.
//!
//! No one method suits every automaton, so a small graph is laid out in several ways: in layers, on
//! a ring, and by annealing. Each is drawn as a real scene and scored, and the best is enlarged
//! until nothing overlaps. A large graph gets one layered layout, in nearly linear time.

mod anneal;
mod layers;
mod score;
mod skeleton;
mod spacing;
mod vacancy;

use kurbo::Point;

use self::anneal::{Board, Dice};
use self::score::{Score, score};
use self::skeleton::Skeleton;
use self::spacing::{Cell, STEP, Spacing};
pub use self::vacancy::free_spot;
use super::geometry::point;
use super::scene::{Effort, Scene};
use crate::document::{Curve, Graph};

/// The most states that are annealed, or tried on a ring.
const SEARCHED_STATES: usize = 32;
/// Up to this many states, a drawing is enlarged for as long as it has conflicts.
const ALWAYS_CLEAR_STATES: usize = 20;
/// Layers show a machine's structure, so another layout has to be this much better to win.
const LAYERS_BONUS: f64 = 2.0;

/// Gives every state a position, and leaves those that have one where they are.
pub fn place(graph: &mut Graph) {
    match graph.states.iter().filter(|state| state.at.is_none()).count() {
        0 => {}
        missing if missing == graph.states.len() => tidy(graph),
        _ => vacancy::place_missing(graph),
    }
}

/// Lays the graph out afresh, from left to right, and moves notes out of its way.
pub fn tidy(graph: &mut Graph) {
    for arrow in &mut graph.arrows {
        arrow.curve = Curve::Auto;
    }
    // Without the notes, so that their places cannot sway the layout.
    let notes = std::mem::take(&mut graph.notes);
    let (skeleton, spacing) = (Skeleton::new(graph, None), Spacing::new(graph));
    match Effort::for_graph(graph) {
        Effort::Careful => {
            let points = best_layout(graph, &skeleton, &spacing);
            enlarge_until_clear(graph, &points);
        }
        Effort::Plain => lay_out_large(graph, &skeleton, &spacing),
    }
    graph.notes = notes;
    vacancy::clear_notes(graph);
}

/// Keeps the best of the layouts entered.
struct Contest<'a> {
    graph: &'a mut Graph,
    skeleton: &'a Skeleton,
    points: Vec<Point>,
    best: Score,
}

impl Contest<'_> {
    /// Returns the cost of the entry.
    fn enter(&mut self, points: Vec<Point>, bonus: f64) -> f64 {
        spacing::apply(self.graph, &points, 1.0);
        let mut score = score(self.graph, self.skeleton);
        score.cost -= bonus;
        if score.cost < self.best.cost {
            (self.points, self.best) = (points, score);
        }
        score.cost
    }
}

fn best_layout(graph: &mut Graph, skeleton: &Skeleton, spacing: &Spacing) -> Vec<Point> {
    let layered = layered_layouts(graph, skeleton);
    let (states, arrows) = (graph.states.len(), graph.arrows.len());
    let best = Score { cost: f64::INFINITY, crossings: 0 };
    let mut contest = Contest { graph, skeleton, points: Vec::new(), best };
    for cells in layered {
        contest.enter(spacing.grid(&cells), LAYERS_BONUS);
    }
    // A sparse machine without crossings reads best as it is, even if folding it would save ink.
    let is_plain = contest.best.crossings == 0 && is_sparse(skeleton);
    if !is_plain && (3..=SEARCHED_STATES).contains(&states) {
        contest.enter(spacing.ring(&skeleton.order), 0.0);
        search(&mut contest, spacing, states + arrows);
    }
    contest.points
}

fn layered_layouts(graph: &Graph, skeleton: &Skeleton) -> Vec<Vec<Cell>> {
    let variants = |skeleton: &Skeleton| {
        let longest = skeleton.longest_paths();
        [
            layers::branching(skeleton, &longest),
            layers::barycentric(skeleton, &longest),
            layers::barycentric(skeleton, &skeleton.depth),
        ]
    };
    let mut layouts = Vec::from(variants(skeleton));
    if let Some(trap) = skeleton.trap() {
        for mut cells in variants(&Skeleton::new(graph, Some(trap))) {
            layers::sink(&mut cells, trap, &skeleton.neighbours[trap]);
            layouts.push(cells);
        }
    }
    layouts.iter_mut().for_each(|cells| layers::shelve(cells, skeleton));
    layouts.dedup();
    layouts
}

/// Anneals several times, and then improves the best result move by move against the true score,
/// which knows how arrows bow. The larger the graph, the fewer the tries.
fn search(contest: &mut Contest, spacing: &Spacing, size: usize) {
    let states = contest.skeleton.len();
    let runs = (200 / size).clamp(1, 8);
    let moves = (250 * states).min(20_000_000 / (size * size));
    let mut dice = Dice::new();
    let boards = (0..runs).map(|_| {
        let mut board = Board::new(contest.skeleton);
        board.anneal(moves, &mut dice);
        (contest.enter(spacing.grid(&board.cells), 0.0), board)
    });
    let Some((mut cost, mut board)) = boards.min_by(|a, b| a.0.total_cmp(&b.0)) else { return };
    for _ in 0..(150_000 / (size * size)).min(200) {
        let Some(step) = board.propose(&mut dice) else { continue };
        let undo = board.make(step);
        let tried = contest.enter(spacing.grid(&board.cells), 0.0);
        if tried <= cost {
            cost = tried;
        } else {
            board.make(undo);
        }
    }
}

/// Whether the states have few neighbours, as in a chain, a tree or the machine of an expression.
fn is_sparse(skeleton: &Skeleton) -> bool {
    let arrows: usize = skeleton.successors.iter().map(Vec::len).sum();
    let forward: usize = skeleton.parents.iter().map(Vec::len).sum();
    2 * arrows <= 3 * skeleton.len() && 4 * forward >= 3 * arrows
}

/// States and labels keep their size as the gaps grow, so in the end every conflict goes.
fn enlarge_until_clear(graph: &mut Graph, points: &[Point]) {
    let rounds = if points.len() <= ALWAYS_CLEAR_STATES { 32 } else { 3 };
    for round in 0..rounds {
        spacing::apply(graph, points, 1.15_f64.powi(round));
        if Scene::new(graph).conflicts().is_empty() {
            break;
        }
    }
}

fn lay_out_large(graph: &mut Graph, skeleton: &Skeleton, spacing: &Spacing) {
    let mut cells = if is_sparse(skeleton) {
        layers::branching(skeleton, &skeleton.longest_paths())
    } else {
        layers::barycentric(skeleton, &skeleton.depth)
    };
    layers::shelve(&mut cells, skeleton);
    spacing::apply(graph, &spacing.grid(&cells), 1.0);

    // The scene makes no detours at this size, so arrows along a row or a column get theirs here.
    for index in 0..graph.arrows.len() {
        let (from, to) = graph.ends(&graph.arrows[index]);
        let (dx, dy) = (cells[to].x - cells[from].x, cells[to].y - cells[from].y);
        if (dx == 0 || dy == 0) && (dx + dy).abs() > STEP {
            let at = |state: usize| point(graph.states[state].at.unwrap_or_default());
            let bow = 30.0 + 0.15 * at(from).distance(at(to));
            graph.arrows[index].curve = Curve::Bow(bow as i32);
        }
    }
}
