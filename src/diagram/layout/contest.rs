//! Lays a small graph out in several ways, and keeps the one that scores best.
//!
//! A score takes quadratic time, so the number of tries falls with the square of the graph's size.

use kurbo::Point;

use super::anneal::{Board, Dice};
use super::layers;
use super::score::{CROSSING, Score, score};
use super::skeleton::Skeleton;
use super::spacing::{self, Cell, Spacing};
use crate::document::Graph;

/// The most states that are annealed, or tried on a ring.
const SEARCHED_STATES: usize = 32;

// Some layouts show a machine's structure, which the score cannot see. Together these bonuses are
// worth less than a crossing.
const LAYERS_BONUS: f64 = 0.25 * CROSSING;
const BRANCHES_BONUS: f64 = 0.45 * CROSSING;
const TRAP_BONUS: f64 = 0.25 * CROSSING;

/// Uses the graph as scratch paper, so its positions are left arbitrary.
pub fn best_layout(graph: &mut Graph, skeleton: &Skeleton, spacing: &Spacing) -> Vec<Point> {
    let best = Score { cost: f64::INFINITY, crossings: 0 };
    let mut contest = Contest { graph, skeleton, spacing, points: Vec::new(), best };
    let trap = skeleton.trap(contest.graph);
    let is_settled = (trap.is_some()
        && contest.try_layers(&Skeleton::new(contest.graph, trap), trap))
        || contest.try_layers(skeleton, None);
    if !is_settled && (3..=SEARCHED_STATES).contains(&skeleton.len()) {
        contest.enter(spacing.ring(&skeleton.order), 0.0);
        contest.try_annealing();
    }
    contest.points
}

struct Contest<'a> {
    graph: &'a mut Graph,
    skeleton: &'a Skeleton,
    spacing: &'a Spacing,
    /// The best layout so far.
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

    fn enter_cells(&mut self, cells: &[Cell], bonus: f64) -> f64 {
        self.enter(self.spacing.grid(cells), bonus)
    }

    /// Layers `body`, which is the skeleton without its `trap`. Returns whether that settles it: a
    /// sparse machine without crossings reads best in layers, even if folding it would save ink.
    fn try_layers(&mut self, body: &Skeleton, trap: Option<usize>) -> bool {
        let longest = body.longest_paths();
        for (mut cells, mut bonus) in [
            (layers::branching(body, &longest), LAYERS_BONUS + BRANCHES_BONUS),
            (layers::barycentric(body, &longest), LAYERS_BONUS),
            (layers::barycentric(body, &body.depth), LAYERS_BONUS),
        ] {
            layers::shelve(&mut cells, body, trap);
            if let Some(trap) = trap {
                layers::sink(&mut cells, trap, &self.skeleton.neighbours[trap]);
                bonus += TRAP_BONUS;
            }
            self.enter_cells(&cells, bonus);
        }
        self.best.crossings == 0 && body.is_sparse()
    }

    /// Anneals several times, and then improves the best result against the true score, which
    /// knows how arrows bow.
    fn try_annealing(&mut self) {
        let (skeleton, mut dice) = (self.skeleton, Dice::new());
        let size = skeleton.len() + self.graph.arrows.len();
        let runs = (200 / size).clamp(1, 8);
        let moves = (250 * skeleton.len()).min(20_000_000 / (size * size));
        let touches = (130_000 / (size * size)).min(200);

        let boards = (0..runs).map(|_| {
            let mut board = Board::new(skeleton);
            board.anneal(moves, &mut dice);
            (self.enter_cells(&board.cells, 0.0), board)
        });
        let Some((mut cost, mut board)) = boards.min_by(|a, b| a.0.total_cmp(&b.0)) else { return };
        for _ in 0..touches {
            let before = board.cells.clone();
            if !board.touch_up(&mut dice) {
                continue;
            }
            match self.enter_cells(&board.cells, 0.0) {
                tried if tried <= cost => cost = tried,
                _ => board.cells = before,
            }
        }
    }
}
