//! A worked solution as plain data: what one player needs to show any construction.
//!
//! Nothing is stored for each step but its sentence and highlights. Pictures and tables are stored
//! once, and each of their parts knows the steps at which it is visible.

pub(super) mod drawing;
mod film;
mod text;

use std::ops::Range;

use serde::{Deserialize, Serialize};

pub use self::film::Film;
use crate::base::Prose;
use crate::diagram::chart::Chart;
use crate::diagram::plot::Plot;
use crate::document::Id;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Working {
    pub given: Pane,
    pub built: Pane,
    pub sheets: Vec<Sheet>,
    /// Never empty.
    pub steps: Vec<Step>,
    /// The states whose order the person may choose, in the order taken.
    pub order: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pane {
    pub caption: String,
    pub figure: Figure,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Figure {
    Diagram(Film),
    Expression(String),
    /// Equations, rules or the lines of a derivation, from top to bottom.
    Lines(Vec<Line>),
    Chart(Chart),
    Plot(Plot),
    /// A table that is the point of the solution. A click on a cell goes to the step that wrote it.
    Sheet(Sheet),
    /// The other pane has the whole stage.
    Nothing,
}

/// A line that changes is several lines, each living from the end of the one before.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    /// Such as `X =`. The heads of all lines end in one column.
    pub head: Prose,
    pub text: Prose,
    /// A remark in the margin.
    pub note: Prose,
    pub life: Range<usize>,
    /// Those that are visible together do not overlap, and go from left to right.
    pub marks: Vec<Mark>,
    /// Such as a rule that is being removed.
    pub is_struck: bool,
}

/// Points out part of a line: strongly at its first step, and faintly after that.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    /// Counts the pieces of the line's text.
    pub pieces: Range<usize>,
    pub life: Range<usize>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    pub sentence: Prose,
    /// What is lit in each pane.
    pub given: Vec<Id>,
    pub built: Vec<Id>,
    /// What is lit in a given expression.
    pub span: Range<usize>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sheet {
    pub heads: Vec<Prose>,
    pub rows: Vec<Row>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub life: Range<usize>,
    pub cells: Vec<Cell>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cell {
    pub text: Prose,
    /// The step that fills it in. Without one, it comes with its row.
    pub written: Option<usize>,
    /// The steps that rely on it.
    pub consulted: Vec<usize>,
    /// Such as two entries in a parser's table.
    pub is_conflict: bool,
    /// In practice, for a blank that can be filled now: which of the open questions it is.
    pub question: Option<usize>,
}

/// From this step to the end.
pub(super) fn onwards(step: usize) -> Range<usize> {
    step..u32::MAX as usize
}

impl Working {
    pub(super) fn new(given: Pane, built: Pane, steps: Vec<Step>) -> Self {
        Self { given, built, sheets: Vec::new(), steps, order: Vec::new() }
    }

    /// Tables that take no steps to fill, and what there is to say of them.
    pub(super) fn still(sentence: impl Into<Prose>, sheets: Vec<Sheet>) -> Self {
        Self { sheets, ..Self::new(Pane::NOTHING, Pane::NOTHING, vec![Step::saying(sentence)]) }
    }
}

impl Pane {
    pub(super) const NOTHING: Self = Self { caption: String::new(), figure: Figure::Nothing };

    pub(super) fn chart(caption: impl Into<String>, chart: Chart) -> Self {
        Self { caption: caption.into(), figure: Figure::Chart(chart) }
    }

    pub(super) fn sheet(caption: impl Into<String>, sheet: Sheet) -> Self {
        Self { caption: caption.into(), figure: Figure::Sheet(sheet) }
    }

    pub(super) fn diagram(caption: impl Into<String>, film: Film) -> Self {
        Self { caption: caption.into(), figure: Figure::Diagram(film) }
    }

    pub(super) fn lines(caption: impl Into<String>, lines: Vec<Line>) -> Self {
        Self { caption: caption.into(), figure: Figure::Lines(lines) }
    }
}

impl Line {
    pub(super) fn new(head: Prose, text: Prose, step: usize) -> Self {
        let (note, marks) = Default::default();
        Self { head, text, note, life: onwards(step), marks, is_struck: false }
    }

    /// Whether the line appears at this step, or gets a mark.
    pub fn is_current(&self, step: usize) -> bool {
        self.life.start == step || self.marks.iter().any(|mark| mark.life.start == step)
    }
}

impl Step {
    /// A step whose figures know what to light.
    pub(super) fn saying(sentence: impl Into<Prose>) -> Self {
        Self::new(sentence, Vec::new(), Vec::new())
    }

    pub(super) fn new(sentence: impl Into<Prose>, given: Vec<Id>, built: Vec<Id>) -> Self {
        Self { sentence: sentence.into(), given, built, span: 0..0 }
    }
}

impl Sheet {
    /// All of it is there from the start.
    pub(super) fn fixed<Cells: IntoIterator<Item = Prose>>(
        heads: impl IntoIterator<Item = impl Into<Prose>>,
        rows: impl IntoIterator<Item = Cells>,
    ) -> Self {
        let row = |cells: Cells| Row {
            life: onwards(0),
            cells: cells.into_iter().map(Cell::fixed).collect(),
        };
        Self {
            heads: heads.into_iter().map(Into::into).collect(),
            rows: rows.into_iter().map(row).collect(),
        }
    }

    /// The longest text of each column, in characters.
    pub fn widths(&self) -> Vec<usize> {
        let rows =
            self.rows.iter().map(|row| row.cells.iter().map(|it| it.text.to_string()).collect());
        let heads = self.heads.iter().map(Prose::to_string).collect();
        text::widths(&rows.chain([heads]).collect::<Vec<_>>())
    }
}

impl Cell {
    pub(super) fn fixed(text: impl Into<Prose>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub(super) fn written(text: Prose, step: usize) -> Self {
        Self { text, written: Some(step), ..Self::default() }
    }
}
