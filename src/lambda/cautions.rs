//! Text that is a term, but likely not the one that was meant.

use rustc_hash::FxHashSet;

use super::parser::Located;
use super::{Definitions, Name, Node, Role, Term, prelude};
use crate::base::Caution;

/// The letters of the usual one-letter variables. No usual name but `fn` is made of them alone.
const USUAL: &str = "fgmnpqxyz";
const ALPHABET: &str = "abcdefghijklmnopqrstuvwxyz";
const LONGEST_SLIP: usize = 6;

/// What books call some of the prelude.
const SYNONYMS: [(&str, &str); 8] = [
    ("plus", "add"),
    ("minus", "sub"),
    ("times", "mult"),
    ("mul", "mult"),
    ("exp", "pow"),
    ("tru", "true"),
    ("fls", "false"),
    ("fix", "Y"),
];

pub(super) fn find(located: &Located, definitions: &Definitions) -> Vec<Caution> {
    let unbound = located.term.unbound();
    let free: Vec<_> = unbound.filter(|(_, name)| definitions.role(name) == Role::Free).collect();
    let mut told = FxHashSet::default();
    let doubts = misnamed(&free).chain(run_together(&located.term, &free));
    let caution =
        |(at, message): (usize, String)| Caution { message, span: located.spans[at].clone() };
    doubts.filter(|&(at, _)| told.insert(located.term.nodes[at].name())).map(caution).collect()
}

/// A free `plus` or `TRUE` was meant to be the prelude's. A single letter is just a variable.
fn misnamed(free: &[(usize, &Name)]) -> impl Iterator<Item = (usize, String)> {
    free.iter().filter(|(_, name)| name.len() > 1).filter_map(|&(at, name)| {
        let own = prelude::DEFINITIONS.iter().map(|(own, _)| (own.as_str(), own.as_str()));
        let (_, meant) = own.chain(SYNONYMS).find(|(known, _)| known.eq_ignore_ascii_case(name))?;
        Some((
            at,
            format!("“{name}” is not defined, so it is a free variable. The prelude has {meant}."),
        ))
    })
}

/// Books write `λxy.xy` for `λx y.x y`, but here `xy` is one name.
fn run_together(term: &Term, free: &[(usize, &Name)]) -> Vec<(usize, String)> {
    let lambdas = term.nodes.iter().enumerate().filter_map(|(at, node)| match node {
        Node::Lambda(name) => Some((at, name)),
        _ => None,
    });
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
    let doubt = |(at, name): (usize, &Name)| {
        let spaced = letters(name).collect::<Vec<_>>().join(" ");
        (at, format!("“{name}” is read as one variable. For several, write {spaced}."))
    };
    heads.chain(uses).map(doubt).collect()
}

fn is_short_word(name: &str) -> bool {
    (2..=LONGEST_SLIP).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_alphabetic())
}

fn letters(word: &str) -> impl Iterator<Item = &str> {
    word.split_inclusive(|_| true)
}
