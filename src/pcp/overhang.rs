//! What one row has beyond the other. It alone decides how a row of dominoes can go on.

use std::rc::Rc;

use super::{Domino, Row};
use crate::base::Symbol;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Overhang {
    /// The longer row, or the top if they are even.
    pub row: Row,
    pub symbols: Rc<[Symbol]>,
}

impl Overhang {
    pub fn even() -> Self {
        Self::new(Row::Top, Rc::new([]))
    }

    fn new(row: Row, symbols: Rc<[Symbol]>) -> Self {
        Self { row: if symbols.is_empty() { Row::Top } else { row }, symbols }
    }

    /// With one more domino on the right, unless the rows then differ.
    pub fn after(&self, domino: &Domino) -> Option<Self> {
        let ahead = self.symbols.iter().chain(domino.side(self.row));
        let behind = domino.side(self.row.other());
        if !ahead.clone().zip(behind).all(|(one, other)| one == other) {
            return None;
        }
        let length = self.symbols.len() + domino.side(self.row).len();
        Some(match behind.get(length..) {
            Some(rest) => Self::new(self.row.other(), rest.into()),
            None => Self::new(self.row, ahead.skip(behind.len()).copied().collect()),
        })
    }

    /// The overhang of a search from the other end that fits this one exactly.
    pub(super) fn counterpart(&self) -> Self {
        Self::new(self.row.other(), self.symbols.iter().rev().copied().collect())
    }
}
