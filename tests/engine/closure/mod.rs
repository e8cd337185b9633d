//! Constructions under which the regular languages are closed.
