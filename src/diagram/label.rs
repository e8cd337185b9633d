//! What is written beside an arrow: one line, or a list of moves with one to a line.

use kurbo::{Point, Rect};

use super::lettering::{Lettering, TEXT_SIZE, abridged};
use crate::base::typeset::{self, Run, Style};
use crate::document::{Arrow, Graph, moves};

/// Lines in a label. The last of them counts the moves that are left out.
const MOST_LINES: usize = 14;
const MOVE_SIZE: f64 = 17.0;
const LEADING: f64 = 20.0;

#[derive(Debug, Clone, PartialEq)]
pub struct Label {
    /// Never empty.
    pub lines: Vec<Lettering>,
    pub bounds: Rect,
}

impl Label {
    /// It has no place yet.
    pub(super) fn new(graph: &Graph, arrow: &Arrow) -> Self {
        let texts = label_lines(graph, arrow);
        let shown = if texts.len() > MOST_LINES { MOST_LINES - 1 } else { texts.len() };
        let rest = (shown < texts.len()).then(|| {
            vec![Run { text: format!("and {} more", texts.len() - shown), style: Style::Upright }]
        });
        let rows = texts[..shown].iter().map(|text| typeset::formula(&abridged(text))).chain(rest);
        let size = if graph.lists_moves { MOVE_SIZE } else { TEXT_SIZE };
        let set = |(runs, row): (_, u8)| {
            Lettering::centered(runs, size, Point::new(0.0, f64::from(row) * LEADING))
        };
        let lines: Vec<Lettering> = rows.zip(0..).map(set).collect();
        let bounds = lines.iter().fold(lines[0].bounds, |all, line| all.union(line.bounds));
        Self { lines, bounds }
    }

    pub(super) fn move_to(&mut self, center: Point) {
        let shift = center - self.bounds.center();
        self.lines.iter_mut().for_each(|line| line.move_to(line.bounds.center() + shift));
        self.bounds = self.bounds + shift;
    }

    /// The line that shows the move at this place, or that stands for it.
    pub fn line_of(&self, place: usize) -> usize {
        place.min(self.lines.len() - 1)
    }
}

/// All of a label, line by line. An empty one shows as ε, unless the arrow is only a link.
pub fn label_lines<'a>(graph: &Graph, arrow: &'a Arrow) -> Vec<&'a str> {
    match arrow.label.trim() {
        "" if !arrow.is_dashed => vec!["ε"],
        _ if graph.lists_moves => moves::split(&arrow.label).collect(),
        _ => vec![&arrow.label],
    }
}
