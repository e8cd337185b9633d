//! Books write `λxy.xy` for `λx y.x y`. Here `xy` is one name, so that likely slip gets a caution.

use rustc_hash::FxHashSet;

use super::parser::Located;
use super::{Definitions, Name, Node, Role};
use crate::grammar::Caution;

/// The letters of the usual one-letter variables. No usual name but `fn` is made of them alone.
const USUAL: &str = "fgmnpqxyz";
const ALPHABET: &str = "abcdefghijklmnopqrstuvwxyz";
const LONGEST_SLIP: usize = 6;

pub(super) fn find(Located { term, spans }: &Located, definitions: &Definitions) -> Vec<Caution> {
    let lambdas = term.nodes.iter().enumerate().filter_map(|(at, node)| match node {
        Node::Lambda(name) => Some((at, name)),
        _ => None,
    });
    let free: Vec<_> =
        term.unbound().filter(|(_, name)| definitions.role(name) == Role::Free).collect();
    let bound_names: FxHashSet<&str> = lambdas.clone().map(|(_, name)| name.as_str()).collect();
    let free_names: FxHashSet<&str> = free.iter().map(|(_, name)| name.as_str()).collect();

    let heads = lambdas.filter(|(_, name)| is_short_word(name)).filter(|(_, name)| {
        let is_usual = letters(name).all(|letter| USUAL.contains(letter)) && *name != "fn";
        is_usual
            || ALPHABET.contains(name.as_str())
            || letters(name).any(|letter| free_names.contains(letter))
    });
    let uses = free.iter().copied().filter(|(_, name)| is_short_word(name)).filter(|(_, name)| {
        let bound = letters(name).filter(|letter| bound_names.contains(letter)).count();
        bound + 1 >= name.len()
    });
    let mut told = FxHashSet::default();
    let slips = heads.chain(uses).filter(|&(_, name)| told.insert(name));
    let caution = |(at, name): (usize, &Name)| {
        let spaced = letters(name).collect::<Vec<_>>().join(" ");
        let message = format!("“{name}” is read as one variable. For several, write {spaced}.");
        Caution { message, span: spans[at].clone() }
    };
    slips.map(caution).collect()
}

fn is_short_word(name: &str) -> bool {
    (2..=LONGEST_SLIP).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_alphabetic())
}

fn letters(word: &str) -> impl Iterator<Item = &str> {
    word.split_inclusive(|_| true)
}
