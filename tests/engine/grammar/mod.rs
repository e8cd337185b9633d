//! Grammars: their text, their types, and their automata.

mod automata;
mod documents;
mod text;
mod types;

use deltahat::grammar::{self, Grammar};

fn grammar(source: &str) -> Grammar {
    grammar::parse(source).unwrap_or_else(|error| panic!("{error}\nin:\n{source}")).grammar
}
