//! The overhangs that a search has reached from one end, and how it got to each.

use rustc_hash::FxHashMap;

use super::{Domino, Overhang, Problem, Row};
use crate::base::{Budget, Symbol};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum End {
    Left,
    Right,
}

/// The budget is spent.
pub(super) struct Spent;

pub(super) struct Node {
    pub overhang: Overhang,
    parent: usize,
    domino: usize,
}

/// From the right, everything is mirrored.
pub(super) struct Half {
    pub end: End,
    /// The first stands for no dominoes at all.
    pub nodes: Vec<Node>,
    seen: FxHashMap<Overhang, usize>,
    dominoes: Vec<Domino>,
    outermost: Vec<usize>,
    usable: Vec<usize>,
    /// The usable dominoes by the symbol, if any, with which they open in a row.
    opening: FxHashMap<(Row, Option<Symbol>), Vec<usize>>,
}

impl Half {
    pub fn new(problem: &Problem, end: End, usable: &[usize]) -> Self {
        let (mut dominoes, mut outermost) = (problem.dominoes().to_vec(), usable.to_vec());
        let mut seen = FxHashMap::default();
        match end {
            End::Left => outermost.retain(|&index| problem.may_start_with(index)),
            End::Right => {
                dominoes = dominoes.iter().map(Domino::reversed).collect();
                // A match needs at least one domino, so only this half of it may be empty.
                seen.insert(Overhang::even(), 0);
            }
        }
        let mut opening = FxHashMap::<_, Vec<_>>::default();
        for (&index, row) in usable.iter().flat_map(|index| Row::BOTH.map(|row| (index, row))) {
            opening
                .entry((row, dominoes[index].side(row).first().copied()))
                .or_default()
                .push(index);
        }
        let nodes = vec![Node { overhang: Overhang::even(), parent: 0, domino: 0 }];
        Self { end, nodes, seen, dominoes, outermost, usable: usable.to_vec(), opening }
    }

    /// Whether any domino can lie at this end.
    pub fn can_begin(&self) -> bool {
        self.outermost.iter().any(|&index| Overhang::even().after(&self.dominoes[index]).is_some())
    }

    pub fn find(&self, overhang: &Overhang) -> Option<usize> {
        self.seen.get(overhang).copied()
    }

    /// Adds a node for each new overhang that one more domino gives.
    pub fn expand(&mut self, parent: usize, meter: &mut Meter) -> Result<(), Spent> {
        let current = self.nodes[parent].overhang.clone();
        let opening = |symbol| {
            self.opening.get(&(current.row.other(), symbol)).map_or(&[][..], Vec::as_slice)
        };
        let choices = match current.symbols.first() {
            None if parent == 0 => [&self.outermost[..], &[]],
            None => [&self.usable[..], &[]],
            Some(&symbol) => [opening(Some(symbol)), opening(None)],
        };
        for &domino in choices.into_iter().flatten() {
            let next =
                current.after(&self.dominoes[domino]).filter(|next| !self.seen.contains_key(next));
            meter.count(next.as_ref())?;
            if let Some(overhang) = next {
                self.seen.insert(overhang.clone(), self.nodes.len());
                self.nodes.push(Node { overhang, parent, domino });
            }
        }
        Ok(())
    }

    /// The dominoes that lead to a node, from left to right.
    pub fn dominoes_to(&self, node: usize) -> Vec<usize> {
        let path = std::iter::successors(Some(node), |&node| Some(self.nodes[node].parent));
        let mut dominoes: Vec<_> =
            path.take_while(|&node| node != 0).map(|node| self.nodes[node].domino).collect();
        if self.end == End::Left {
            dominoes.reverse();
        }
        dominoes
    }
}

pub(super) struct Meter<'a> {
    budget: &'a Budget<'a>,
    tries: u64,
    overhangs: usize,
    symbols: usize,
}

impl<'a> Meter<'a> {
    pub fn new(budget: &'a Budget<'a>) -> Self {
        Self { budget, tries: 0, overhangs: 0, symbols: 0 }
    }

    /// One domino tried, and the new overhang if it gave one.
    fn count(&mut self, new: Option<&Overhang>) -> Result<(), Spent> {
        self.tries += 1;
        if let Some(overhang) = new {
            self.overhangs += 1;
            self.symbols += overhang.symbols.len();
            self.budget
                .check_states(self.overhangs)
                .and(self.budget.check_cells(self.symbols))
                .or(Err(Spent))?;
        }
        if self.tries > self.budget.max_steps { Err(Spent) } else { Ok(()) }
    }
}
