//! Reads `a/baa, ab/aa, bba/bb`, in linear time.

use std::ops::Range;

use smol_str::SmolStr;

use super::Problem;
use crate::base::{Error, Result, grouped, limits, quoting, signs, typeset};

/// Before the first domino, it says that a match must start with that one.
pub(super) const MODIFIED: &str = "first:";
/// As in a label, for keyboards without ε.
pub(super) const SPELLED_EMPTY: &str = "eps";

#[derive(PartialEq)]
enum Token {
    Symbol(SmolStr),
    Empty,
    Slash,
    Separator,
    Open,
    Close,
}

type Spanned = (Token, Range<usize>);

pub fn parse(source: &str) -> Result<Problem> {
    if source.chars().count() > limits::EXPRESSION_LENGTH {
        let most = grouped(limits::EXPRESSION_LENGTH);
        return Err(Error::limit(format!("The dominoes have a limit of {most} characters.")));
    }
    let start = source.len() - source.trim_start_matches(is_blank).len();
    let key = source.get(start..start + MODIFIED.len());
    let is_modified = key.is_some_and(|key| key.eq_ignore_ascii_case(MODIFIED));
    let tokens = tokens(source, if is_modified { start + MODIFIED.len() } else { 0 })?;
    let written = tokens.split(|(token, _)| *token == Token::Separator).map(without_brackets);
    let sides = written.filter(|tokens| !tokens.is_empty()).map(domino);
    Problem::new(&sides.collect::<Result<Vec<_>>>()?, is_modified)
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || typeset::is_invisible(c)
}

fn sign(c: char) -> Option<Token> {
    Some(match signs::plain(c) {
        '/' | '⁄' | '∕' | '／' => Token::Slash,
        ',' | ';' | '\n' | '，' => Token::Separator,
        'ε' | 'λ' | '∈' => Token::Empty,
        '[' | '{' | '(' => Token::Open,
        ']' | '}' | ')' => Token::Close,
        _ => Token::Symbol(signs::letter(c)?.to_string().into()),
    })
}

/// Whether `c` is a symbol without quotes.
pub(super) fn is_plain(c: char) -> bool {
    sign(c).is_none() && !is_blank(c) && !quoting::opens(c) && !matches!(c, '<' | '>' | ':')
}

fn tokens(source: &str, mut at: usize) -> Result<Vec<Spanned>> {
    let mut tokens = Vec::new();
    while let Some(c) = source[at..].chars().next() {
        let start = at;
        at += c.len_utf8();
        let token = match sign(c) {
            Some(sign) => sign,
            None if is_blank(c) => continue,
            None if is_spelled_empty(&tokens, &source[start..]) => {
                at = start + SPELLED_EMPTY.len();
                Token::Empty
            }
            None if is_plain(c) => Token::Symbol(source[start..at].into()),
            None if quoting::opens(c) => {
                let (name, end) = quoting::read(source, start)?;
                at = end;
                if name.is_empty() { Token::Empty } else { Token::Symbol(name.into()) }
            }
            None => {
                let name = long_symbol(&source[start..]).ok_or_else(|| stray(c).at(start..at))?;
                at += name.len() + 1;
                Token::Symbol(name.into())
            }
        };
        tokens.push((token, start..at));
    }
    Ok(tokens)
}

/// Whether `rest` opens with a side that is just `eps`.
fn is_spelled_empty(before: &[Spanned], rest: &str) -> bool {
    let ends_side = |after: &str| {
        let next = after.chars().find(|&c| c == '\n' || !is_blank(c));
        next.is_none_or(|c| sign(c).is_some_and(|sign| sign != Token::Empty))
    };
    !matches!(before.last(), Some((Token::Symbol(_), _)))
        && rest.strip_prefix(SPELLED_EMPTY).is_some_and(ends_side)
}

/// The name in `<name>`.
fn long_symbol(text: &str) -> Option<&str> {
    let (name, _) = text.strip_prefix('<')?.split_once('>')?;
    Some(name).filter(|name| !name.is_empty() && !name.contains(['<', '/', '\n']))
}

fn stray(c: char) -> Error {
    let rule = match c {
        ':' => "Only first: has a colon, and it stands before all the dominoes",
        _ => "A long symbol is written like <q0>",
    };
    Error::invalid(format!("{rule}. For the symbol itself, write \"{c}\"."))
}

/// Books write `{[a/ab], [b/ca]}`.
fn without_brackets(mut tokens: &[Spanned]) -> &[Spanned] {
    let is_wrapped = |tokens: &[Spanned]| {
        matches!(
            tokens,
            [(Token::Open, _), .., (Token::Close, _)] | [(Token::Open | Token::Close, _)]
        )
    };
    if is_wrapped(tokens) {
        while let [(Token::Open, _), rest @ ..] | [rest @ .., (Token::Close, _)] = tokens {
            tokens = rest;
        }
    }
    tokens
}

fn domino(tokens: &[Spanned]) -> Result<[Vec<SmolStr>; 2]> {
    if tokens.iter().all(|(token, _)| *token != Token::Slash) {
        let span = tokens[0].1.start..tokens[tokens.len() - 1].1.end;
        let why = "A domino needs a slash between its top and its bottom, as in a/baa.";
        return Err(Error::invalid(why).at(span));
    }
    let mut sides = [Vec::new(), Vec::new()];
    let mut slashes = 0;
    for (token, span) in tokens {
        let refuse = |why: &str| Err(Error::invalid(why).at(span.clone()));
        match token {
            Token::Symbol(name) => sides[slashes].push(name.clone()),
            Token::Slash if slashes == 0 => slashes = 1,
            Token::Slash => return refuse("A domino has one slash. Put commas between dominoes."),
            Token::Open | Token::Close => {
                return refuse(
                    "Brackets go around a whole domino, as in [a/baa]. To make one a symbol, put \
                     it in quotes.",
                );
            }
            Token::Empty | Token::Separator => {}
        }
    }
    Ok(sides)
}
