//! Cuts the text of a grammar into tokens, in linear time. Which words are variables is settled
//! later, since it depends on all the rules.

use std::ops::Range;

use super::{Name, names};
use crate::base::{Result, quoting, signs, typeset};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Kind {
    /// Letters, digits, primes and indices, with no space between them.
    Word,
    /// `<name>`, a quoted terminal, or a sign such as `+`.
    Named(Name),
    Arrow,
    Bar,
    Epsilon,
    Nothing,
    /// `;` or the end of a line.
    End,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Token {
    pub kind: Kind,
    pub span: Range<usize>,
}

/// From the first token to the last. There is at least one.
pub fn span_of(tokens: &[Token]) -> Range<usize> {
    tokens[0].span.start..tokens[tokens.len() - 1].span.end
}

fn sign(c: char) -> Option<Kind> {
    Some(match signs::plain(c) {
        '→' => Kind::Arrow,
        '|' => Kind::Bar,
        'ε' | 'λ' => Kind::Epsilon,
        '∅' => Kind::Nothing,
        ';' | '\n' => Kind::End,
        _ => return None,
    })
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || typeset::is_invisible(c)
}

/// Whether `c` is itself as a terminal, whatever stands around it.
pub fn is_plain_terminal(c: char) -> bool {
    let joins = names::decorations(c.encode_utf8(&mut [0; 4])) > 0 || "_<>:".contains(c);
    let is_look_alike = signs::plain(c) != c || c == '∈';
    !(joins
        || is_look_alike
        || sign(c).is_some()
        || is_blank(c)
        || quoting::opens(c)
        || c.is_uppercase())
}

/// Whether `<name>` reads as that variable. In `E < E | E > E`, the signs are terminals.
pub fn fits_in_angles(name: &str) -> bool {
    let is_padded = name.starts_with(is_blank) || name.ends_with(is_blank);
    !(name.is_empty()
        || is_padded
        || name.starts_with(quoting::opens)
        || name.contains(ends_angles))
}

fn ends_angles(c: char) -> bool {
    matches!(c, '<' | '>' | '|' | ';' | '\n' | '→')
}

pub fn tokens(source: &str) -> Result<Vec<Token>> {
    let mut tokens = Vec::new();
    let mut at = 0;
    for line in source.split_inclusive('\n') {
        // Nothing reaches past its line, so an open quote is reported there.
        let source = &source[..at + line.len()];
        while let Some(c) = source[at..].chars().next() {
            if is_blank(c) && c != '\n' {
                at += c.len_utf8();
                continue;
            }
            let (kind, end) = token(source, at, c)?;
            tokens.push(Token { kind, span: at..end });
            at = end;
        }
    }
    Ok(tokens)
}

/// The token that starts with `c` at `start`, and the byte after it.
fn token(source: &str, start: usize, c: char) -> Result<(Kind, usize)> {
    let (rest, next) = (&source[start..], start + c.len_utf8());
    if let Some(length) = signs::arrow(rest).or(rest.starts_with("::=").then_some("::=".len())) {
        return Ok((Kind::Arrow, start + length));
    }
    if let Some((name, length)) = angled(rest) {
        return Ok((Kind::Named(Name::Variable(name.into())), start + length));
    }
    Ok(match sign(c) {
        Some(kind) => (kind, next),
        None if quoting::opens(c) => match quoting::read(source, start)? {
            (text, end) if text.is_empty() => (Kind::Epsilon, end),
            (text, end) => (Kind::Named(Name::Terminal(text.into())), end),
        },
        None if c.is_alphanumeric() || c.is_uppercase() => {
            (Kind::Word, next + word_tail(&source[next..]))
        }
        None => (Kind::Named(Name::Terminal(signs::plain(c).to_string().into())), next),
    })
}

/// The name in the `<name>` or `<"name">` that `text` starts with, and the length of it all.
fn angled(text: &str) -> Option<(String, usize)> {
    let inside = text.strip_prefix('<')?;
    let (name, end) = if inside.starts_with('"') {
        quoting::read(inside, 0).ok()?
    } else {
        let name = inside.split(ends_angles).next().filter(|name| fits_in_angles(name))?;
        (name.into(), name.len())
    };
    inside[end..].starts_with('>').then_some((name, end + 2))
}

fn word_tail(text: &str) -> usize {
    let continues =
        |&c: &char| (c.is_alphanumeric() && sign(c).is_none()) || c == '_' || names::is_prime(c);
    let mut length = 0;
    while let Some(c) = text[length..].chars().next().filter(continues) {
        length += names::braced_index(&text[length..]).unwrap_or(c.len_utf8());
    }
    length
}
