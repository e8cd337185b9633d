//! New grammars from old.
