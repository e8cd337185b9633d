//! The dialogs for choosing, making, sharing and marking exercises.

pub mod author;
pub mod class;
mod form;
pub mod sets;
pub mod share;
