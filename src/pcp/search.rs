//! A shortest match, by breadth-first search over overhangs from both ends.
//!
//! Each round adds one domino at the end with fewer open overhangs, and a match is found when the
//! two ends fit together. If either end runs out of new overhangs, there is no match. The problem
//! is undecidable, so only the budget bounds the time.
//!
//! When that is spent, a second search always goes on from the shortest overhang. It finds long
//! matches, such as those that spell the run of a machine, but cannot say that they are shortest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::half::{Half, Meter, Node, Spent};
use super::{End, Exclusion, Overhang, Problem, balance};
use crate::base::{Budget, Observer};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    Exclude(Exclusion),
    /// `laid` dominoes at this end leave `count` new overhangs, of which `sample` has a few.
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
    /// A match. There may be a shorter one, but it has more than `ruled_out` dominoes.
    SomeMatch {
        sequence: Vec<usize>,
        ruled_out: usize,
    },
    Impossible(Obstacle),
    /// The budget is spent. No match has this many dominoes or fewer.
    Undecided {
        ruled_out: usize,
    },
}

impl Outcome {
    pub fn sequence(&self) -> Option<&[usize]> {
        match self {
            Self::Match(sequence) | Self::SomeMatch { sequence, .. } => Some(sequence),
            Self::Impossible(_) | Self::Undecided { .. } => None,
        }
    }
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
    if !usable.iter().any(|&index| problem.may_start_with(index)) {
        return Outcome::Impossible(Obstacle::Unbalanced);
    }
    let half = |end| Half::new(problem, end, &usable);
    match from_both_ends([End::Left, End::Right].map(half), budget, observer) {
        Outcome::Undecided { ruled_out } => match greedily(half(End::Left), budget) {
            Some(sequence) if sequence.len() == ruled_out + 1 => Outcome::Match(sequence),
            Some(sequence) => Outcome::SomeMatch { sequence, ruled_out },
            None => Outcome::Undecided { ruled_out },
        },
        settled => settled,
    }
}

fn from_both_ends(
    halves: [Half; 2],
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Outcome {
    if let Some(half) = halves.iter().find(|half| !half.can_begin()) {
        return Outcome::Impossible(Obstacle::NoDominoAt(half.end));
    }
    let [mut left, mut right] = halves.map(|half| Front { half, open: 0..1, laid: 0 });
    let mut meter = Meter::new(budget);
    loop {
        let is_left = left.laid == 0 || left.cost() <= right.cost();
        let (front, other) = if is_left { (&mut left, &right) } else { (&mut right, &left) };
        match front.advance(&other.half, &mut meter) {
            Ok(Some(sequence)) => return Outcome::Match(sequence),
            Ok(None) => observer.observe(|| front.step()),
            Err(Spent) => return Outcome::Undecided { ruled_out: front.laid + other.laid },
        }
        if front.open.is_empty() {
            let (end, overhangs) = (front.half.end, front.half.nodes.len() - 1);
            return Outcome::Impossible(Obstacle::Exhausted { end, overhangs });
        }
    }
}

struct Front {
    half: Half,
    /// The nodes that need `laid` dominoes.
    open: Range<usize>,
    laid: usize,
}

impl Front {
    /// What is spent counts a little, so that a narrow endless search cannot starve a finite one.
    fn cost(&self) -> usize {
        self.open.len() + self.half.nodes.len() / 8
    }

    /// One round, which may find a match.
    fn advance(&mut self, other: &Half, meter: &mut Meter) -> Result<Option<Vec<usize>>, Spent> {
        for parent in self.open.clone() {
            let first_new = self.half.nodes.len();
            self.half.expand(parent, meter)?;
            for node in first_new..self.half.nodes.len() {
                if let Some(met) = other.find(&self.half.nodes[node].overhang.counterpart()) {
                    let mut parts = [self.half.dominoes_to(node), other.dominoes_to(met)];
                    parts.rotate_left(usize::from(self.half.end == End::Right));
                    return Ok(Some(parts.concat()));
                }
            }
        }
        self.open = self.open.end..self.half.nodes.len();
        self.laid += 1;
        Ok(None)
    }

    fn step(&self) -> Step {
        let readable = |Node { overhang, .. }: &Node| match self.half.end {
            End::Left => overhang.clone(),
            End::Right => Overhang { row: overhang.row, ..overhang.counterpart() },
        };
        let sample = self.half.nodes[self.open.clone()].iter().take(SAMPLE).map(readable).collect();
        Step::Extend { end: self.half.end, laid: self.laid, count: self.open.len(), sample }
    }
}

fn greedily(mut half: Half, budget: &Budget) -> Option<Vec<usize>> {
    let (mut meter, mut open) = (Meter::new(budget), BinaryHeap::from([Reverse((0, 0))]));
    loop {
        let (Reverse((length, node)), first_new) = (open.pop()?, half.nodes.len());
        if length == 0 && node != 0 {
            return Some(half.dominoes_to(node));
        }
        half.expand(node, &mut meter).ok()?;
        let new = first_new..half.nodes.len();
        open.extend(new.map(|node| Reverse((half.nodes[node].overhang.symbols.len(), node))));
    }
}
