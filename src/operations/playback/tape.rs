//! The part of a tape or a stack that the player shows.

use smol_str::SmolStr;

use crate::base::Input;

const MOST_CELLS: usize = 9;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Tape {
    /// Such as `Input`.
    pub name: &'static str,
    pub cells: Vec<(SmolStr, Look)>,
    /// Whether the tape goes on to the left, and to the right.
    pub is_cut: [bool; 2],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Look {
    Plain,
    Head,
    /// The head will not come back to it.
    Spent,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Stack {
    pub name: String,
    /// The symbols on show, from the top down.
    pub top: Vec<SmolStr>,
    pub height: usize,
    /// How many of them the last move pushed.
    pub pushed: usize,
}

impl Tape {
    /// The cells around `focus`, of a tape that has `length`.
    pub(super) fn around(
        name: &'static str,
        length: usize,
        focus: usize,
        cell: impl Fn(usize) -> (SmolStr, Look),
    ) -> Self {
        let end = length.min(focus.saturating_sub(MOST_CELLS / 2) + MOST_CELLS);
        let first = end.saturating_sub(MOST_CELLS);
        Self { name, cells: (first..end).map(cell).collect(), is_cut: [first > 0, end < length] }
    }

    /// An input of which `read` symbols are read, the last of them just now if `reading`.
    pub(super) fn one_way(input: &[Input], read: usize, reading: bool) -> Self {
        let look = |index: usize| match index + 1 {
            place if place == read && reading => Look::Head,
            place if place <= read => Look::Spent,
            _ => Look::Plain,
        };
        let cell = |index: usize| (input[index].text.clone(), look(index));
        Self::around("Input", input.len(), read.saturating_sub(1), cell)
    }
}
