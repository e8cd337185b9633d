//! The text format: for people to type, read and diff. It holds all of a document.
//!
//! ```text
//! title: Ends in b
//! start: q0
//! accept: q1
//!
//! q0 -> q0: a, b
//! q0 -> q1: b
//! ```
//!
//! Reading and writing take linear time. `docs/formats.md` describes every line.

mod cursor;
mod reader;
mod section;
mod statement;
mod typed;
mod writer;

pub use reader::{read, recognises};
pub(crate) use statement::read_test;
pub use writer::write;
pub(crate) use writer::write_tests;
