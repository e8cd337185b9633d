//! New context-free grammars from old.
//!
//! Each transformation edits a [`Draft`], and tells its observer every [`Step`]. All of them keep
//! the language, ε included. Every grammar given here must be context-free.

pub mod chomsky;
pub mod closure;
mod corners;
mod draft;
pub mod epsilon;
pub mod factoring;
pub mod greibach;
pub mod intersection;
mod left_corner;
pub mod left_recursion;
pub(super) mod naming;
mod pairs;
mod sets;
mod stand_ins;
mod step;
pub mod units;
pub mod useless;

pub use chomsky::{chomsky_form, is_chomsky_form};
pub use draft::{Draft, Right};
pub use greibach::is_greibach_form;
pub use sets::{Finding, Property, Variables, generating, nullable, reachable};
pub use step::{Phase, Production, Reason, Step};
