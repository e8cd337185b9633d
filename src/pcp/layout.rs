//! Dominoes as they lie on the table: two rows of symbols, aligned from the left.

use std::ops::Range;

use super::{Overhang, Problem, Row};
use crate::base::Symbol;

/// One symbol in a row.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub symbol: Symbol,
    /// How many dominoes were laid before its own.
    pub turn: usize,
    /// Whether it is the first on its side of the domino, and whether the last.
    pub opens: bool,
    pub closes: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum State {
    Empty,
    /// The problem is modified, and another domino than the first lies first.
    WrongStart,
    /// The rows first differ in this column.
    Mismatch(usize),
    Open(Overhang),
    Match,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Layout {
    /// The top, then the bottom.
    pub rows: [Vec<Place>; 2],
    pub state: State,
}

impl Layout {
    pub fn new(problem: &Problem, sequence: &[usize]) -> Self {
        let rows = Row::BOTH.map(|row| places(problem, sequence, row));
        let [top, bottom] = &rows;
        let mismatch = top.iter().zip(bottom).position(|(one, other)| one.symbol != other.symbol);
        let state = match (sequence.first(), mismatch) {
            (None, _) => State::Empty,
            (Some(&first), _) if !problem.may_start_with(first) => State::WrongStart,
            (_, Some(column)) => State::Mismatch(column),
            _ if top.len() == bottom.len() => State::Match,
            _ => {
                let row = if top.len() > bottom.len() { Row::Top } else { Row::Bottom };
                let beyond = &rows[row as usize][top.len().min(bottom.len())..];
                State::Open(Overhang {
                    row,
                    symbols: beyond.iter().map(|place| place.symbol).collect(),
                })
            }
        };
        Self { rows, state }
    }

    /// Whether the rows still agree with this domino laid next.
    pub fn fits(&self, problem: &Problem, index: usize) -> bool {
        let follows = |overhang: &Overhang| overhang.after(&problem.dominoes()[index]).is_some();
        match &self.state {
            State::Empty => problem.may_start_with(index) && follows(&Overhang::even()),
            State::Match => follows(&Overhang::even()),
            State::Open(overhang) => follows(overhang),
            State::WrongStart | State::Mismatch(_) => false,
        }
    }

    pub fn width(&self) -> usize {
        self.rows[0].len().max(self.rows[1].len())
    }

    /// The columns of each line. A `#` with nothing before it on its line does not end the line.
    pub fn lines(&self, problem: &Problem) -> Vec<Range<usize>> {
        let longer = &self.rows[usize::from(self.rows[1].len() > self.rows[0].len())];
        let (mut lines, mut start) = (Vec::new(), 0);
        for (column, place) in longer.iter().enumerate() {
            if (column > start && problem.ends_line(place.symbol)) || column + 1 == longer.len() {
                lines.push(start..column + 1);
                start = column + 1;
            }
        }
        lines
    }
}

fn places(problem: &Problem, sequence: &[usize], row: Row) -> Vec<Place> {
    let side = |(turn, &index): (usize, &usize)| {
        let side = problem.dominoes()[index].side(row);
        let place = move |(at, &symbol)| Place {
            symbol,
            turn,
            opens: at == 0,
            closes: at + 1 == side.len(),
        };
        side.iter().enumerate().map(place)
    };
    sequence.iter().enumerate().flat_map(side).collect()
}
