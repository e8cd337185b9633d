//! The pumping lemma as a game.
