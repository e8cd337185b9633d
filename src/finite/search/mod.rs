//! String search with failure links, after Knuth, Morris and Pratt.
//!
//! State k means that the last k symbols read are the first k of the pattern, and that no larger k
//! would do. [`failure`] finds where each state falls back to. [`scan`] follows those links through
//! a text, and [`automaton`] compiles them away.

pub mod automaton;
pub mod failure;
pub mod scan;
