//! The pumping lemma on a parse tree.
