//! The stored format, for local storage and downloads.

mod read;
mod stored;
mod write;

pub(super) use read::parse;
pub use read::read;
pub use write::write;
