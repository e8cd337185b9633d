//! Expressions by the laws of algebra.
