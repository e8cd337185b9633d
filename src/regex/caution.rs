//! Notices symbols that were likely meant as signs, as in `(a U b)*`. It takes linear time.

use std::ops::Range;

use smol_str::SmolStr;

use super::Kind;
use super::lexer::{self, Token};
use crate::finite::label;

/// What may have been misread. An escape or quotes show that a symbol is meant.
pub fn caution(source: &str) -> Option<String> {
    let plain = plain_symbols(source)?;
    let mut words = plain.split(|c: char| !c.is_alphabetic());
    if let Some(name) = words.find(|word| label::names_epsilon(word)) {
        let count = name.len();
        return Some(format!("{name} was read as {count} symbols. For the empty word, write ε."));
    }
    let is_inside = |sign| plain.match_indices(sign).any(|(at, _)| at > 0 && at + 1 < plain.len());
    let is_only_capital = plain.chars().all(|c| c == 'U' || !c.is_uppercase());
    let (sign, advice) = if plain.contains(" U ") || (is_inside('U') && is_only_capital) {
        ('U', "For union, write | or ∪.")
    } else if is_inside(',') {
        (',', "For union, write | or ∪.")
    } else if plain.contains('∈') {
        ('∈', "For the empty word, write ε.")
    } else if is_inside('^') {
        ('^', "For a power, write a{3}.")
    } else {
        return None;
    };
    Some(format!("“{sign}” was read as a symbol. {advice} For the symbol, write \\{sign}"))
}

/// Each symbol outside a class, with its place.
pub fn symbol_spans(source: &str) -> Option<Vec<(SmolStr, Range<usize>)>> {
    let symbol = |(token, span)| match token {
        Token::Atom(Kind::Symbol(name)) => Some((name, span)),
        _ => None,
    };
    Some(lexer::tokens(source, None).ok()?.into_iter().filter_map(symbol).collect())
}

/// The text with `#` for each sign, and for each symbol that is plainly meant as one.
fn plain_symbols(source: &str) -> Option<String> {
    let (mut plain, mut end) = (String::new(), 0);
    for (token, span) in lexer::tokens(source, None).ok()? {
        plain.extend((span.start > end).then_some(' '));
        end = span.end;
        let typed = &source[span];
        plain += match (&token, typed) {
            (Token::Atom(Kind::Symbol(name)), _) if name == typed => typed,
            // As in `\epsilon`, `\varepsilon` and `\lambda`.
            (_, r"\e" | r"\v" | r"\l") => typed,
            _ => "#",
        };
    }
    Some(plain)
}
