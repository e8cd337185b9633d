//! Questions about the language of an automaton.
