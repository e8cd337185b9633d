//! Automata, expressions, grammars, Turing machines, formulas and lambda terms: read them, run words
//! on them, convert them, compare them and write them out. This is the engine of Deltahat's page,
//! command line and JavaScript package.
//!
//! ```
//! use deltahat::{Comparison, Document, Verdict};
//!
//! let expression: Document = "re: (a|b)*abb".parse()?;
//! assert_eq!(expression.run("babb")?.verdict, Verdict::Accept);
//!
//! let minimal = expression.convert("min")?;
//! assert_eq!(minimal.state_count(), Some(4));
//! assert!(minimal.write("dot")?.text.starts_with("digraph"));
//!
//! match minimal.compare(&"re: (a|b)*bb".parse()?)? {
//!     Comparison::Different { witness, .. } => assert_eq!(witness, "bb"),
//!     other => panic!("{other:?}"),
//! }
//! # Ok::<(), deltahat::Error>(())
//! ```
//!
//! # Stability
//!
//! The items at the root of the crate are its API, and no release breaks them. New kinds of
//! document, targets and formats arrive through the same functions. The wording of messages, the
//! names and order of a result's states, and the serialized form of an [`Error`] may change.
//!
//! # Internals
//!
//! The modules are public only so that Deltahat's own programs and tests can reach them. They are
//! hidden from this documentation, and any release may change them. Each imports only from the
//! rows above it.
//!
//! | Module | Job |
//! |---|---|
//! | `base` | Symbols, budgets, limits, errors, and the observer that hears an algorithm's steps |
//! | `finite` | Automata and transducers with integer states, one algorithm to a file |
//! | `regex` | Expressions: parsing, printing, simplifying, and conversions to and from NFAs |
//! | `grammar` | Grammars of any type: parsers, transformations and parsing tables |
//! | `lexer` | Named expressions that split a text into tokens |
//! | `pumping` | The pumping games, and the computer's search for its moves |
//! | `pushdown` | Machines with stacks or counters, and conversions to and from grammars |
//! | `pcp` | Post's correspondence problem |
//! | `turing` | Turing machines: running, recording, simulating and encoding |
//! | `logic` | Formulas, the solver, circuits and natural deduction |
//! | `lambda` | Terms and their reduction |
//! | `document` | What a person saved, with its edits and undo, and how it compiles to a machine |
//! | `diagram` | Layout, and the scenes and charts that the page and the pictures draw |
//! | `formats` | Our files and links, other tools' files, and pictures |
//! | `exercise` | Exercises, their sets and hand-ins, and the built-in course |
//! | `operations` | The table of conversions and studies, their steps, marking, and the worker's jobs |
//! | `report` | The answers of the command line and the JavaScript package |
//! | `editor` | The canvas's gestures, without a browser |
//! | `library` | Saved documents in a key-value store, and the examples |
#![warn(missing_docs)]

mod api;
#[cfg(all(target_arch = "wasm32", not(feature = "web")))]
mod javascript;

#[doc(hidden)]
pub mod base;
#[doc(hidden)]
pub mod diagram;
#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod editor;
#[doc(hidden)]
pub mod exercise;
#[doc(hidden)]
pub mod finite;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod grammar;
#[doc(hidden)]
pub mod lambda;
#[doc(hidden)]
pub mod lexer;
#[doc(hidden)]
pub mod library;
#[doc(hidden)]
pub mod logic;
#[doc(hidden)]
pub mod operations;
#[doc(hidden)]
pub mod pcp;
#[doc(hidden)]
pub mod pumping;
#[doc(hidden)]
pub mod pushdown;
#[doc(hidden)]
pub mod regex;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod turing;

pub use api::{Comparison, Document, Limits, Run, Written};
#[doc(inline)]
pub use base::{Error, ErrorKind, Verdict};
