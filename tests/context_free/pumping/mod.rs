//! The context-free pumping lemma.

mod game;
mod trees;
