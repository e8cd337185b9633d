//! New automata from old ones.
