//! Splitting a text into tokens by named expressions.
//!
//! ```text
//! keyword = if|else
//! name    = [a-z]\w*
//! string  = \" [^"\n]* \"
//! skip space = \s+
//! ```
//!
//! [`Lexer::new`] compiles such rules into one DFA, and [`Lexer::scan`] runs it. The longest match
//! wins, and a tie goes to the earlier rule. `rules` has the form of a line, and `dialect` that of
//! an expression. Every span counts bytes.

mod compile;
mod dialect;
mod rules;
mod scan;

pub use compile::{Flaw, Lexer, check};
pub use rules::Rule;
pub use scan::{Match, Reason, Step, Token};
