//! A shape, and how it is to be drawn.

use yew::prelude::*;

use crate::shared::Shared;

/// Cheap to compare, since the shape goes by its address.
#[derive(Clone, PartialEq)]
pub struct Part<T> {
    pub shape: Shared<T>,
    pub look: Look,
    /// Text that nobody could read is left out.
    pub has_text: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Look {
    pub is_lit: bool,
    pub is_selected: bool,
    pub is_flagged: bool,
    pub is_retyped: bool,
    /// It does not show, but keeps a sketched shape out of the path of those at rest.
    pub is_moving: bool,
}

impl Look {
    pub fn classes(self, kind: &'static str) -> Classes {
        classes!(
            kind,
            self.is_lit.then_some("lit"),
            self.is_selected.then_some("selected"),
            self.is_flagged.then_some("flagged"),
            self.is_retyped.then_some("retyped"),
        )
    }
}
