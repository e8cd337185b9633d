//! Grammars of any type.
