//! Turing machines.

pub mod construct;
pub mod universal;
