//! Cuts a move at its arrow and its commas, in linear time.

use std::fmt;

use smol_str::SmolStr;

use crate::base::{Error, Result, quoting, signs, typeset};
use crate::finite::label::{is_epsilon, names_epsilon};

/// What stands between two commas.
#[derive(Debug, Clone, Default)]
pub struct Field<'a>(pub(super) Vec<Word<'a>>);

#[derive(Debug, Clone)]
pub(super) struct Word<'a> {
    pub typed: &'a str,
    /// The one symbol that it is, if quotes or angle brackets say so.
    pub whole: Option<SmolStr>,
    follows_space: bool,
}

#[derive(PartialEq)]
enum Token {
    Space,
    Comma,
    Arrow,
    Slash,
    Whole(SmolStr),
    Character,
}

/// The fields before the arrow, and those after it if there is one. Without an arrow, a slash is one.
pub(super) fn sides(text: &str) -> Result<(Vec<Field<'_>>, Option<Vec<Field<'_>>>)> {
    let tokens = tokens(text)?;
    let has_arrow = tokens.iter().any(|(token, _)| *token == Token::Arrow);
    let divider = if has_arrow { Token::Arrow } else { Token::Slash };
    let mut sides = tokens.split(|(token, _)| *token == divider).map(|side| {
        side.split(|(token, _)| *token == Token::Comma).map(|part| field(text, part)).collect()
    });
    let parts = (sides.next().unwrap_or_default(), sides.next());
    match sides.next() {
        Some(_) => Err(Error::invalid("A move has one arrow. Part moves with ;")),
        None => Ok(parts),
    }
}

/// `text` as one field, unless something in it would end the field.
pub(super) fn alone(text: &str) -> Option<Field<'_>> {
    let tokens = tokens(text).ok()?;
    let ends = |(token, span): &Spanned| {
        matches!(token, Token::Comma | Token::Arrow) || &text[span.clone()] == ";"
    };
    (!tokens.iter().any(ends)).then(|| field(text, &tokens))
}

type Spanned = (Token, std::ops::Range<usize>);

fn field<'a>(text: &'a str, tokens: &[Spanned]) -> Field<'a> {
    let is_bare = |token: &Token| matches!(token, Token::Character | Token::Slash);
    let (mut words, mut follows_space) = (Vec::new(), false);
    for run in tokens.chunk_by(|(a, _), (b, _)| is_bare(a) && is_bare(b)) {
        let typed = &text[run[0].1.start..run[run.len() - 1].1.end];
        let whole = if let Token::Whole(symbol) = &run[0].0 { Some(symbol.clone()) } else { None };
        let is_nothing = run[0].0 == Token::Space || is_epsilon(typed) || names_epsilon(typed);
        if !is_nothing {
            words.push(Word { typed, whole, follows_space });
        }
        follows_space = is_nothing;
    }
    Field(words)
}

fn tokens(text: &str) -> Result<Vec<Spanned>> {
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let (token, length) = if let Some(length) = signs::arrow(rest) {
            (Token::Arrow, length)
        } else if let Some(name) = angled(rest) {
            (Token::Whole(name.into()), name.len())
        } else if quoting::opens_at(text, at) {
            match quoting::read(text, at)? {
                (symbol, end) if symbol.is_empty() => {
                    return Err(Error::invalid("These quotes hold no symbol.").at(at..end));
                }
                (symbol, end) => (Token::Whole(symbol.into()), end - at),
            }
        } else {
            let token = match c {
                ',' => Token::Comma,
                '/' | '∕' | '⁄' => Token::Slash,
                _ if c.is_whitespace() || typeset::is_invisible(c) => Token::Space,
                _ => Token::Character,
            };
            (token, c.len_utf8())
        };
        tokens.push((token, at..at + length));
        at += length;
    }
    Ok(tokens)
}

/// The `<name>` that `text` starts with, brackets and all.
fn angled(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('<')?;
    let name = &inside[..inside.find(|c| "<>,;→⟶".contains(c) || quoting::opens(c))?];
    let is_name = !name.is_empty() && name.trim() == name && !name.ends_with(['-', '–', '—']);
    (is_name && inside[name.len()..].starts_with('>')).then(|| &text[..name.len() + 2])
}

impl Field<'_> {
    pub(super) fn is_epsilon(&self) -> bool {
        self.0.is_empty()
    }
}

impl fmt::Display for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, rest)) = self.0.split_first() else { return f.write_str("ε") };
        f.write_str(first.typed)?;
        rest.iter().try_for_each(|word| {
            write!(f, "{}{}", if word.follows_space { " " } else { "" }, word.typed)
        })
    }
}
