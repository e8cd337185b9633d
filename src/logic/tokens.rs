//! The signs and names of a formula, in all the ways that people type and paste them.

use std::ops::Range;

use smol_str::SmolStr;

use super::Connective::{self, And, Iff, Implies, Or, Xor};
use crate::base::typeset::{code_point, is_invisible};
use crate::base::{Error, Result, limits, signs};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Token {
    Name(SmolStr),
    Constant(bool),
    Not,
    Binary(Connective),
    /// Holds the bracket that closes it.
    Open(char),
    Close(char),
    Comma,
    Turnstile,
    Defines,
}

/// A token and its bytes in the source.
pub type Spanned = (Token, Range<usize>);

/// A spelling comes before any other that it starts with.
const SIGNS: &[(&[&str], Token)] = &[
    (&["<-->", "<->", "<==>", "<=>", "==", "↔", "⇔", "⟷", "⟺", "≡"], Token::Binary(Iff)),
    (&["-->", "->", "==>", "=>", "→", "⇒", "⟶", "⟹", "⊃", "➔"], Token::Binary(Implies)),
    (&["|-", "|=", "⊢", "⊨", "⊧", "├", "∴"], Token::Turnstile),
    (&[":=", "≔"], Token::Defines),
    (&["_|_", "⊥", "⟂", "□"], Token::Constant(false)),
    (&["⊤"], Token::Constant(true)),
    (&["&&", "&", "/\\", "∧", "⋀", "^", "˄", "*", "·", "⋅"], Token::Binary(And)),
    (&["||", "|", "\\/", "∨", "⋁", "˅", "+"], Token::Binary(Or)),
    (&["⊕", "⊻"], Token::Binary(Xor)),
    (&["¬", "!", "~", "-"], Token::Not),
    (&["("], Token::Open(')')),
    (&["["], Token::Open(']')),
    (&[")"], Token::Close(')')),
    (&["]"], Token::Close(']')),
    (&[",", ";"], Token::Comma),
];

/// In any case. Those with a backslash are LaTeX's.
const WORDS: &[(&[&str], Token)] = &[
    (&["not", "\\neg", "\\lnot"], Token::Not),
    (&["and", "\\land", "\\wedge"], Token::Binary(And)),
    (&["or", "\\lor", "\\vee"], Token::Binary(Or)),
    (&["xor", "\\oplus"], Token::Binary(Xor)),
    (&["implies", "\\to", "\\rightarrow", "\\implies"], Token::Binary(Implies)),
    (&["iff", "\\leftrightarrow", "\\iff"], Token::Binary(Iff)),
    (&["true", "1", "\\top"], Token::Constant(true)),
    (&["false", "0", "\\bot"], Token::Constant(false)),
    (&["\\vdash", "\\models"], Token::Turnstile),
];

/// The tokens of `source[span]`.
pub fn tokens(source: &str, span: Range<usize>) -> Result<Vec<Spanned>> {
    if source.len() > limits::FORMULA_BYTES {
        let most = limits::FORMULA_BYTES >> 20;
        return Err(Error::limit(format!("The text is longer than the limit of {most} MiB.")));
    }
    let mut tokens = Vec::new();
    let mut start = span.start;
    while let Some(c) = source[start..span.end].chars().next() {
        if c.is_whitespace() || is_invisible(c) || is_variation_selector(c) {
            start += c.len_utf8();
            continue;
        }
        let rest = &source[start..span.end];
        let (token, length) = match sign(rest) {
            Some((token, length)) => (Ok(token), length),
            None => word(rest, c),
        };
        let place = start..start + length;
        tokens.push((token.map_err(|error| error.at(place.clone()))?, place));
        start += length;
    }
    Ok(tokens)
}

fn sign(text: &str) -> Option<(Token, usize)> {
    if text.starts_with(|c: char| c.is_ascii_alphanumeric()) {
        return None;
    }
    let length_of = |spelling: &&str| {
        let mut typed = text.chars();
        let is_here = spelling.chars().all(|c| typed.next().map(plain) == Some(c));
        is_here.then(|| text.len() - typed.as_str().len())
    };
    let found = |(spellings, token): &(&[&str], Token)| {
        spellings.iter().find_map(length_of).map(|length| (token.clone(), length))
    };
    SIGNS.iter().find_map(found)
}

/// What starts with `first` and is no sign, and how many bytes it takes.
fn word(text: &str, first: char) -> (Result<Token>, usize) {
    let starts_word = plain(first).is_alphanumeric() || matches!(first, '_' | '\\');
    if !starts_word {
        return (Err(stray(first)), first.len_utf8());
    }
    let continues = |c: char| {
        c.is_alphanumeric() || matches!(c, '_' | '\'' | '\u{300}'..='\u{36f}') || is_invisible(c)
    };
    let end = text.char_indices().skip(1).find(|&(_, c)| !continues(plain(c)));
    let length = end.map_or(text.len(), |(end, _)| end);
    let word: SmolStr = text[..length].chars().filter(|&c| !is_invisible(c)).map(plain).collect();
    let is_this = |spelling: &&str| spelling.eq_ignore_ascii_case(&word);
    let token = match WORDS.iter().find(|(spellings, _)| spellings.iter().any(is_this)) {
        Some((_, token)) => Ok(token.clone()),
        None if first == '\\' => Err(Error::invalid(format!("{word} is not a connective."))),
        None if plain(first).is_numeric() => Err(Error::invalid(format!(
            "A variable starts with a letter: write x{word}. Only 0 and 1 are constants."
        ))),
        None => Ok(Token::Name(word)),
    };
    (token, length)
}

fn stray(c: char) -> Error {
    Error::invalid(match c {
        '∀' | '∃' => format!("{c} is a quantifier, and propositional logic has none."),
        '=' => "= is not a connective. Write ↔ or <-> for “if and only if”.".into(),
        '<' | '>' | '←' => format!("{c} is not a connective. The arrows are -> and <->."),
        '{' | '}' => "Group with ( ) or [ ]. Write a clause {p, ¬q} as p ∨ ¬q.".into(),
        _ if c.is_control() => format!("The character {} has no meaning here.", code_point(c)),
        _ => format!("{c} has no meaning in a formula."),
    })
}

/// It follows an arrow that was typed as an emoji.
fn is_variation_selector(c: char) -> bool {
    matches!(c, '\u{fe0e}' | '\u{fe0f}')
}

/// The character that a look-alike from a slide, a word processor or a wide keyboard stands for.
fn plain(c: char) -> char {
    let shifted = |from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32);
    match c {
        '‐'..='—' | '−' => '-',
        '∼' | '˜' => '~',
        '￢' | '⌐' => '¬',
        '′' | '’' => '\'',
        '₀'..='₉' => shifted('₀', '0').unwrap_or(c),
        '！'..='～' => shifted('！', '!').unwrap_or(c),
        _ => signs::plain(c),
    }
}
