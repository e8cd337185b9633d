//! Questions about a grammar’s language.
