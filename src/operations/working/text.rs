//! A worked solution as text, for the command line.

use std::fmt;

use super::{Cell, Figure, Line, Pane, Sheet, Working};
use crate::base::Prose;

/// A longer text does not push the rest of its column aside.
const WIDEST_COLUMN: usize = 60;

/// The numbered sentences, then the figures and the tables as they stand at the end. Diagrams and
/// expressions are left out, since they are the documents that go in and come out.
impl fmt::Display for Working {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (number, step) in (1..).zip(&self.steps) {
            writeln!(f, "{number}. {}", step.sentence)?;
        }
        let last = self.steps.len().saturating_sub(1);
        for Pane { caption, figure } in [&self.given, &self.built] {
            let text = match figure {
                Figure::Lines(all) => lines(all, last),
                Figure::Chart(chart) => chart.text(last),
                Figure::Sheet(sheet) => table(sheet, last),
                // A sheet has its numbers.
                Figure::Plot(_) => continue,
                Figure::Diagram(_) | Figure::Expression(_) | Figure::Nothing => continue,
            };
            match (caption.as_str(), text.as_str()) {
                (_, "") => {}
                ("", text) => write!(f, "\n{text}")?,
                (caption, text) => write!(f, "\n{caption}:\n{text}")?,
            }
        }
        self.sheets.iter().try_for_each(|sheet| write!(f, "\n{}", table(sheet, last)))
    }
}

fn lines(all: &[Line], step: usize) -> String {
    let alive = all.iter().filter(|line| line.life.contains(&step));
    let texts = |Line { head, text, note, .. }: &Line| {
        let head = if head.0.is_empty() { " ".into() } else { head.to_string() };
        vec![format!("{head} {text}"), note.to_string()]
    };
    columns(&alive.map(texts).collect::<Vec<_>>())
}

fn table(Sheet { heads, rows }: &Sheet, step: usize) -> String {
    let text = |Cell { text, is_conflict, .. }: &Cell| {
        if *is_conflict { format!("{text} (conflict)") } else { text.to_string() }
    };
    let heads = (!heads.is_empty()).then(|| heads.iter().map(Prose::to_string).collect());
    let alive = rows.iter().filter(|row| row.life.contains(&step));
    let texts = alive.map(|row| row.cells.iter().map(text).collect());
    columns(&heads.into_iter().chain(texts).collect::<Vec<_>>())
}

pub(super) fn widths(rows: &[Vec<String>]) -> Vec<usize> {
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for (column, text) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        widths[column] = text.chars().count().clamp(widths[column], WIDEST_COLUMN);
    }
    widths
}

fn columns(rows: &[Vec<String>]) -> String {
    let widths = widths(rows);
    let line = |row: &Vec<String>| {
        let padded = row.iter().zip(&widths).map(|(text, width)| format!("{text:width$}  "));
        padded.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
