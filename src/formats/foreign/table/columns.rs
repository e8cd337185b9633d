//! What each column of a transition table holds.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::super::on_line;
use super::cells::{Marks, is_corner, is_only_marks, unmark};
use super::grid::{Grid, Line};
use crate::base::{Error, Result};
use crate::finite::label;
use crate::formats::fit::excerpt;

pub enum Column {
    Names,
    /// `→` and `*`, or nothing at all.
    Marks,
    /// Gives the rows that say yes these marks.
    Flag(Marks),
    Output,
    /// The moves on any of these symbols. With none, the moves on ε.
    Moves(Vec<SmolStr>),
}

pub fn columns(grid: &Grid) -> Result<Vec<Column>> {
    let Grid { head, rows, .. } = grid;
    if matches!(unmark(&head.cells[0]), (marks, name) if marks.any() && !name.is_empty()) {
        let why = "This is a state’s row. A line with the symbols must come before it.";
        return Err(on_line(head.number)(Error::invalid(why)));
    }
    let holds_marks = |index: usize| {
        rows.iter().filter_map(|row| row.cells.get(index)).all(|cell| is_only_marks(cell))
    };
    let names = (0..3).take_while(|&index| holds_marks(index)).count();
    let missing = missing_headings(head, rows, names);
    let headings = std::iter::repeat_n("", missing).chain(head.cells.iter().map(String::as_str));
    let mut seen = FxHashSet::default();
    let column = |(index, heading): (usize, &str)| {
        let column = match heading {
            _ if index == names => Column::Names,
            _ if index < names || heading.is_empty() => Column::Marks,
            _ => Column::headed(heading)?,
        };
        match &column {
            Column::Moves(symbols) if !symbols.iter().all(|symbol| seen.insert(symbol.clone())) => {
                Err(Error::invalid(format!("Two columns are headed {}.", excerpt(heading))))
            }
            _ => Ok(column),
        }
    };
    headings.enumerate().map(column).collect::<Result<_>>().map_err(on_line(head.number))
}

/// A head that is shorter than most rows has lost the empty cells in its corner.
fn missing_headings(head: &Line, rows: &[Line], names: usize) -> usize {
    let excess: Vec<usize> = rows
        .iter()
        .map(|row| row.cells.len().saturating_sub(head.cells.len()))
        .filter(|&more| more > 0)
        .collect();
    let is_symbol = head.cells[0].chars().count() == 1;
    let most = names + usize::from(!is_corner(&head.cells[0]));
    let least = excess.iter().min().filter(|_| is_symbol || 2 * excess.len() > rows.len());
    least.map_or(0, |&least| least.min(most))
}

impl Column {
    fn headed(heading: &str) -> Result<Self> {
        let lower = heading.to_lowercase();
        let first_word = lower.split([' ', '?']).next().unwrap_or_default();
        Ok(match first_word {
            "accept" | "accepts" | "accepting" | "final" => {
                Self::Flag(Marks { start: false, accepting: true })
            }
            "initial" => Self::Flag(Marks { start: true, accepting: false }),
            "output" | "outputs" => Self::Output,
            _ => Self::Moves(symbols(bare_symbol(heading))?),
        })
    }
}

/// The `a` of `δ(q, a)`, `x = a` or `input a`.
fn bare_symbol(heading: &str) -> &str {
    let applied = || heading.strip_prefix("δ(")?.strip_suffix(')')?.split_once(',');
    let equated =
        || heading.split_once('=').filter(|(name, _)| name.starts_with(char::is_alphabetic));
    let worded = || {
        heading.split_once(' ').filter(|(word, _)| matches!(&*word.to_lowercase(), "input" | "on"))
    };
    let symbol = applied().or_else(equated).or_else(worded).map(|(_, symbol)| symbol.trim());
    symbol.filter(|symbol| !symbol.is_empty()).unwrap_or(heading)
}

fn symbols(heading: &str) -> Result<Vec<SmolStr>> {
    Ok(match heading {
        _ if label::is_epsilon(heading) || label::names_epsilon(heading) || heading == "Λ" => {
            Vec::new()
        }
        _ if heading.chars().count() == 1 => vec![heading.into()],
        _ => label::parse_alphabet(heading)?.names().to_vec(),
    })
}
