//! A shortest match, by breadth-first search over overhangs from both ends.
//!
//! Each round adds one domino at the end with fewer open overhangs, and a match is found when the
//! two ends fit together. If either end runs out of new overhangs, there is no match. The problem
//! is undecidable, so only the budget bounds the time.

use std::ops::{ControlFlow, Range};

use rustc_hash::FxHashMap;

use super::{Domino, Exclusion, Overhang, Problem, balance};
use crate::base::{Budget, Observer};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum End {
    Left,
    Right,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    Exclude(Exclusion),
    /// `laid` dominoes at this end leave `count` new overhangs, of which `sample` has the first few.
    Extend {
        end: End,
        laid: usize,
        count: usize,
        sample: Vec<Overhang>,
    },
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Outcome {
    /// The indices of a shortest match.
    Match(Vec<usize>),
    Impossible(Obstacle),
    /// The budget is spent. No match has this many dominoes or fewer.
    Undecided {
        ruled_out: usize,
    },
}

/// Why there is no match among the dominoes that counting leaves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Obstacle {
    /// Counting leaves no domino that may come first.
    Unbalanced,
    /// The two sides of every domino that may lie at this end differ there.
    NoDominoAt(End),
    /// Only so many overhangs can arise at this end, and none leads to a match.
    Exhausted { end: End, overhangs: usize },
}

/// Overhangs in a [`Step::Extend`].
const SAMPLE: usize = 8;

pub fn solve(problem: &Problem, budget: &Budget, observer: &mut impl Observer<Step>) -> Outcome {
    let usable = balance::usable(problem, observer);
    let firsts: Vec<_> = usable.iter().copied().filter(|&at| problem.may_start_with(at)).collect();
    let mut left = Half::new(End::Left, problem.dominoes().to_vec());
    let mut right =
        Half::new(End::Right, problem.dominoes().iter().map(Domino::reversed).collect());
    if firsts.is_empty() {
        return Outcome::Impossible(Obstacle::Unbalanced);
    }
    for (half, choices) in [(&left, &firsts), (&right, &usable)] {
        if choices.iter().all(|&at| Overhang::even().after(&half.dominoes[at]).is_none()) {
            return Outcome::Impossible(Obstacle::NoDominoAt(half.end));
        }
    }
    // A match needs at least one domino, so only the right half may be empty.
    right.seen.insert(Overhang::even(), 0);
    let mut meter = Meter { budget, tries: 0, overhangs: 0, symbols: 0 };
    loop {
        let choices = if left.laid == 0 { &firsts } else { &usable };
        let (half, other) = if left.laid == 0 || left.cost() <= right.cost() {
            (&mut left, &right)
        } else {
            (&mut right, &left)
        };
        if let ControlFlow::Break(outcome) = half.extend(choices, other, &mut meter) {
            return outcome;
        }
        observer.observe(|| half.step());
        if half.frontier.is_empty() {
            let overhangs = half.nodes.len() - 1;
            return Outcome::Impossible(Obstacle::Exhausted { end: half.end, overhangs });
        }
    }
}

struct Node {
    overhang: Overhang,
    parent: usize,
    domino: usize,
}

/// The search from one end. From the right, everything is mirrored.
struct Half {
    end: End,
    dominoes: Vec<Domino>,
    /// The first stands for no dominoes at all.
    nodes: Vec<Node>,
    seen: FxHashMap<Overhang, usize>,
    frontier: Range<usize>,
    laid: usize,
}

impl Half {
    fn new(end: End, dominoes: Vec<Domino>) -> Self {
        let nodes = vec![Node { overhang: Overhang::even(), parent: 0, domino: 0 }];
        Self { end, dominoes, nodes, seen: FxHashMap::default(), frontier: 0..1, laid: 0 }
    }

    /// What is spent counts a little, so that a narrow endless search cannot starve a finite one.
    fn cost(&self) -> usize {
        self.frontier.len() + self.nodes.len() / 8
    }

    fn extend(
        &mut self,
        choices: &[usize],
        other: &Self,
        meter: &mut Meter,
    ) -> ControlFlow<Outcome> {
        for parent in self.frontier.clone() {
            for &domino in choices {
                let next = self.nodes[parent].overhang.after(&self.dominoes[domino]);
                let next = next.filter(|overhang| !self.seen.contains_key(overhang));
                if !meter.allows(next.as_ref()) {
                    return ControlFlow::Break(Outcome::Undecided {
                        ruled_out: self.laid + other.laid,
                    });
                }
                let Some(overhang) = next else { continue };
                let (node, met) = (self.nodes.len(), other.seen.get(&overhang.counterpart()));
                self.seen.insert(overhang.clone(), node);
                self.nodes.push(Node { overhang, parent, domino });
                if let Some(&met) = met {
                    return ControlFlow::Break(Outcome::Match(self.join(node, other, met)));
                }
            }
        }
        self.frontier = self.frontier.end..self.nodes.len();
        self.laid += 1;
        ControlFlow::Continue(())
    }

    fn join(&self, node: usize, other: &Self, met: usize) -> Vec<usize> {
        let mut sequence = self.outwards(node);
        sequence.reverse();
        sequence.extend(other.outwards(met));
        if self.end == End::Right {
            sequence.reverse();
        }
        sequence
    }

    /// The dominoes from a node back to this half's end.
    fn outwards(&self, node: usize) -> Vec<usize> {
        let path = std::iter::successors(Some(node), |&node| Some(self.nodes[node].parent));
        path.take_while(|&node| node != 0).map(|node| self.nodes[node].domino).collect()
    }

    fn step(&self) -> Step {
        let readable = |Node { overhang, .. }: &Node| match self.end {
            End::Left => overhang.clone(),
            End::Right => Overhang { row: overhang.row, ..overhang.counterpart() },
        };
        let sample = self.nodes[self.frontier.clone()].iter().take(SAMPLE).map(readable).collect();
        Step::Extend { end: self.end, laid: self.laid, count: self.frontier.len(), sample }
    }
}

struct Meter<'a> {
    budget: &'a Budget<'a>,
    tries: u64,
    overhangs: usize,
    symbols: usize,
}

impl Meter<'_> {
    /// Counts one domino tried, and the new overhang if it gave one.
    fn allows(&mut self, new: Option<&Overhang>) -> bool {
        self.tries += 1;
        let has_room = new.is_none_or(|overhang| {
            self.overhangs += 1;
            self.symbols += overhang.symbols.len();
            self.budget
                .check_states(self.overhangs)
                .and(self.budget.check_cells(self.symbols))
                .is_ok()
        });
        has_room && self.tries <= self.budget.max_steps
    }
}
