//! What a key means in a line of the proof.

use deltahat::logic::deduction::{Draft, Edit};
use yew::KeyboardEvent;

#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Formula,
    Reason,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Place {
    pub row: usize,
    pub column: Column,
}

#[derive(Clone, Copy)]
pub enum Move {
    Go(Place),
    Edit(Edit),
}

/// Each edit, its button, and the keys that make it anywhere in a line.
pub const EDITS: [(Edit, &str, &str); 6] = [
    (Edit::Insert, "Add a line", "Shift+Enter"),
    (Edit::OpenBox, "Open a box", "Ctrl+Enter"),
    (Edit::CloseBox, "Close the box", "Ctrl+Shift+Enter"),
    (Edit::MoveIn, "Move in", "Ctrl+]"),
    (Edit::MoveOut, "Move out", "Ctrl+["),
    (Edit::Delete, "Delete the line", "Ctrl+Shift+Backspace"),
];

impl Column {
    pub fn name(self) -> &'static str {
        match self {
            Self::Formula => "Formula",
            Self::Reason => "Rule",
        }
    }

    pub fn of(self, row: usize) -> Place {
        Place { row, column: self }
    }
}

/// `None` if the key is left to the field.
pub fn meaning(event: &KeyboardEvent, at: Place, draft: &Draft, is_proved: bool) -> Option<Move> {
    // AltGr types brackets on many keyboards, and comes as Ctrl with Alt.
    if event.alt_key() || event.is_composing() {
        return None;
    }
    let control = if event.ctrl_key() || event.meta_key() { "Ctrl+" } else { "" };
    let chord =
        format!("{control}{}{}", if event.shift_key() { "Shift+" } else { "" }, event.key());
    if let Some(&(edit, ..)) = EDITS.iter().find(|(.., keys)| *keys == chord) {
        return Some(Move::Edit(edit));
    }
    let (row, next) = (draft.rows.get(at.row)?, draft.rows.get(at.row + 1));
    Some(match (chord.as_str(), at.column) {
        ("ArrowUp", column) => Move::Go(column.of(at.row.checked_sub(1)?)),
        ("ArrowDown", column) => Move::Go(column.of(next.map(|_| at.row + 1)?)),
        ("Backspace", Column::Formula) if row.is_blank() => Move::Edit(Edit::Delete),
        ("Backspace", Column::Reason) if row.reason.is_empty() => {
            Move::Go(Column::Formula.of(at.row))
        }
        ("Enter", _) if row.is_blank() => Move::Edit(Edit::CloseBox),
        ("Enter", Column::Formula) if !row.is_assumption() => Move::Go(Column::Reason.of(at.row)),
        ("Enter", _) => match next {
            Some(next) if next.is_blank() => Move::Go(Column::Formula.of(at.row + 1)),
            None if is_proved => return None,
            _ => Move::Edit(Edit::Insert),
        },
        _ => return None,
    })
}
