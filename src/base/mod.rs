//! What every theory shares: symbols, budgets, observers, errors, and text with mathematics in it.

mod alphabet;
mod budget;
mod caution;
mod error;
pub mod limits;
mod namer;
mod observer;
mod order;
mod prose;
pub mod quoting;
pub mod signs;
pub mod typeset;
mod verdict;

pub use alphabet::{Alphabet, Input, Symbol, symbol_range};
pub use budget::Budget;
pub use caution::Caution;
pub use error::{Error, ErrorKind, Result};
pub use namer::{Namer, primed};
pub use observer::{Observer, Silent};
pub use order::OrderBy;
pub(crate) use prose::prose;
pub use prose::{Piece, Prose, counted, grouped};
pub use verdict::Verdict;
