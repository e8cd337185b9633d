//! Splitting a text into tokens.
