//! The lambda calculus.
//!
//! A term is a flat list of nodes, so nothing here recurses. A defined name or a numeral is just a
//! free variable that has a definition, so unfolding one avoids capture as any substitution does.

mod cautions;
mod compare;
mod definitions;
mod eta;
mod lexer;
mod machine;
mod nameless;
mod normalize;
mod parser;
pub mod prelude;
mod printer;
mod program;
mod reduction;
mod substitution;
mod term;

pub use compare::{Relation, compare};
pub use definitions::Definitions;
pub use machine::MOST_STEPS;
pub use normalize::{Ending, normalize};
pub use printer::Token;
pub use program::{Program, Role};
pub use reduction::{Order, Redex, Rule, Step, Stop, Strategy, contract, redexes, reduce};
pub use substitution::{Renaming, Substitution, substitute};
pub use term::{MOST_NODES, Name, Node, Term};

use crate::base::{Prose, Result, prose};

/// What the source is, in a sentence or two. The error's span is in the source.
pub fn describe(source: &str) -> Result<Prose> {
    Program::parse(source).map(|program| summary(&program))
}

pub fn summary(Program { term, definitions, .. }: &Program) -> Prose {
    let free = definitions.free_variables(term);
    if free.is_empty() {
        return "It is closed: no variable is free.".into();
    }
    prose!("Its free variables are {}.", Prose::set(free.iter().map(|name| Prose::formula(name))))
}
