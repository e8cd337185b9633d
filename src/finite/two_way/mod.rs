//! Two-way automata.
