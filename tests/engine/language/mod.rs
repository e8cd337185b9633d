//! Questions about a regular language.
