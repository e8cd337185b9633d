//! What an algorithm provides so that it can be done by hand.

use super::Field;
use crate::base::{Error, Prose};
use crate::document::{Body, Graph, Id};
use crate::operations::working::onwards;
use crate::operations::{Cell, Pane, Row, Step, Working};

pub(super) trait Drill {
    /// The task, in a sentence or two.
    fn statement(&self) -> Prose;

    /// Where a step can be taken now, in the algorithm's own order. Empty once the work is done.
    fn open(&self) -> Vec<Place>;

    /// `place` is open.
    fn question(&self, place: Place) -> Question;

    /// Takes the step and says what it did, or else changes nothing. `place` is open, and `entry`
    /// has a text for each of its question's fields.
    fn take(&mut self, place: Place, entry: &[String]) -> Result<Prose, Refusal>;

    /// What the finished work shows.
    fn conclusion(&self) -> Prose;

    /// The work so far, as the last step of a working.
    fn board(&self, desk: &Desk) -> Working;

    /// Lays out the diagrams. That is the one costly part, so a worker does it, once.
    fn pictures(&self) -> Vec<Graph> {
        Vec::new()
    }

    /// The document that the finished work makes, if it makes one.
    fn result(&self, _pictures: &[Graph]) -> Option<Body> {
        None
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Opening,
    /// By row and column.
    Cell(usize, usize),
    /// The one question of an algorithm whose steps the student picks by answering it.
    Next,
    Closing,
}

impl Place {
    pub fn cell(self) -> Option<(usize, usize)> {
        if let Self::Cell(row, column) = self { Some((row, column)) } else { None }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Question {
    pub prompt: Prose,
    pub fields: Vec<Field>,
    pub hint: Prose,
    /// What the algorithm would put in the first fields.
    pub solution: Vec<String>,
}

pub(super) enum Refusal {
    Wrong(Prose),
    /// It could not be read or checked, which is no mistake in the algorithm.
    Unclear(Prose),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Unclear(error.to_string().into())
    }
}

pub(super) fn wrong<T>(why: impl Into<Prose>) -> Result<T, Refusal> {
    Err(Refusal::Wrong(why.into()))
}

/// What a drill needs to draw its board.
pub(super) struct Desk<'a> {
    pub pictures: &'a [Graph],
    pub open: &'a [Place],
    /// The place that is being asked about.
    pub place: Option<Place>,
    /// The statement, and what each step did.
    pub said: &'a [Prose],
}

impl Desk<'_> {
    /// The step that the board is shown at.
    pub fn now(&self) -> usize {
        self.said.len()
    }

    /// The text if there is one, and else a blank that can be chosen if its place is open.
    pub fn cell(&self, place: Place, text: Option<Prose>) -> Cell {
        match (text, self.open.iter().position(|&open| open == place)) {
            (Some(text), _) => Cell::fixed(text),
            (None, None) => Cell::default(),
            (None, question) => {
                let written = (self.place == Some(place)).then(|| self.now());
                Cell { question, written, ..Cell::fixed("?") }
            }
        }
    }

    /// `lit` is in the given pane.
    pub fn working(&self, given: Pane, built: Pane, lit: Vec<Id>) -> Working {
        let said = self.said.iter().cloned().map(Step::saying);
        let now = Step::new("This is the work so far.", lit, Vec::new());
        Working::new(given, built, said.chain([now]).collect())
    }
}

pub(super) fn row(cells: impl IntoIterator<Item = Cell>) -> Row {
    Row { life: onwards(0), cells: cells.into_iter().collect() }
}
