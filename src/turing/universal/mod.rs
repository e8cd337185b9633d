//! Machines as words.
