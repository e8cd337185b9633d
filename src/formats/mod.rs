//! One file format to a file.

pub mod dot;
pub mod svg;
pub mod tikz;
