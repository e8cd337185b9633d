//! Cuts an expression into tokens. Signs that come from slides and PDFs count as their look-alikes.

use std::ops::Range;

use smol_str::{SmolStr, ToSmolStr};

use super::{Kind, Repetition};
use crate::base::{Alphabet, Error, Result, grouped, limits, quoting, signs, symbol_range};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Token {
    Atom(Kind),
    Open,
    Close,
    Union,
    Intersection,
    Complement,
    /// Union or one-or-more: only the whole expression tells which.
    Plus,
    Dot,
    Postfix(Repetition),
}

fn sign(c: char) -> Option<Token> {
    Some(match signs::plain(c) {
        '(' => Token::Open,
        ')' => Token::Close,
        '|' | '∪' => Token::Union,
        '&' | '∩' => Token::Intersection,
        '~' | '¬' | '∼' => Token::Complement,
        '+' => Token::Plus,
        '·' | '∘' | '⋅' => Token::Dot,
        '*' => Token::Postfix(Repetition::Star),
        '⁺' => Token::Postfix(Repetition::Plus),
        '?' => Token::Postfix(Repetition::Optional),
        'ε' | 'λ' => Token::Atom(Kind::Epsilon),
        '∅' => Token::Atom(Kind::Empty),
        'Σ' => Token::Atom(Kind::Any),
        '∈' => Token::Atom(Kind::Symbol(c.to_smolstr())),
        _ => Token::Atom(Kind::Symbol(signs::letter(c)?.to_smolstr())),
    })
}

/// Whether an operand between these would be a whole alternative. There `∈` can only be ε.
fn stands_alone(before: Option<&Token>, after: &str) -> bool {
    let ends =
        |c| matches!(sign(c), Some(Token::Close | Token::Union | Token::Plus | Token::Postfix(_)));
    matches!(before, None | Some(Token::Open | Token::Union | Token::Plus))
        && after.trim_start().chars().next().is_none_or(ends)
}

/// Whether `c` must be escaped to be a symbol.
pub fn is_special(c: char) -> bool {
    sign(c).is_some() || "[]{}\\^".contains(c) || quoting::opens(c) || c.is_whitespace()
}

pub fn tokens(source: &str, declared: Option<&Alphabet>) -> Result<Vec<(Token, Range<usize>)>> {
    let no_alphabet = Alphabet::default();
    let symbol = |name: &str| Token::Atom(Kind::Symbol(name.into()));
    let mut tokens = Vec::new();
    let mut class_symbols = 0;
    let mut at = 0;
    while let Some(c) = source[at..].chars().next() {
        let next = at + c.len_utf8();
        let (token, end) = match c {
            _ if c.is_whitespace() => {
                at = next;
                continue;
            }
            _ if !is_special(c) => {
                let rest = &source[at..];
                let run = &rest[..rest.find(is_special).unwrap_or(rest.len())];
                for piece in declared.unwrap_or(&no_alphabet).split(run) {
                    tokens.push((symbol(piece), at..at + piece.len()));
                    at += piece.len();
                }
                continue;
            }
            _ if quoting::opens(c) => match quoting::read(source, at)? {
                (name, end) if name.is_empty() => {
                    return Err(Error::invalid("These quotes hold no symbol.").at(at..end));
                }
                (name, end) => (symbol(&name), end),
            },
            '\\' => match source[next..].chars().next() {
                Some(escaped) => {
                    let end = next + escaped.len_utf8();
                    (symbol(&source[next..end]), end)
                }
                None => return Err(Error::invalid("A symbol must follow \\.").at(at..next)),
            },
            '[' => {
                let (symbols, end) = class(source, at)?;
                class_symbols += symbols.len();
                if class_symbols > limits::EXPRESSION_LENGTH {
                    return Err(too_long().at(at..end));
                }
                (Token::Atom(Kind::Class(symbols)), end)
            }
            '^' => {
                let is_symbol = declared.is_some_and(|alphabet| alphabet.find("^").is_some());
                let follows_operand = matches!(
                    tokens.last(),
                    Some((Token::Atom(_) | Token::Close | Token::Postfix(_), _))
                );
                let raised = raised(source, next).filter(|_| follows_operand && !is_symbol);
                raised.unwrap_or((symbol("^"), next))
            }
            '{' => count(source, at)?,
            _ if signs::plain(c) == '∈'
                && declared.is_none_or(|alphabet| alphabet.find(&source[at..next]).is_none())
                && stands_alone(tokens.last().map(|(token, _)| token), &source[next..]) =>
            {
                (Token::Atom(Kind::Epsilon), next)
            }
            _ => match sign(c) {
                Some(token) => (token, next),
                None => return Err(Error::invalid(format!("Nothing opens this {c}.")).at(at..next)),
            },
        };
        tokens.push((token, at..end));
        at = end;
    }
    Ok(tokens)
}

/// The `*` or `+` of `a^*` or `a^{+}`, as LaTeX has them.
fn raised(source: &str, at: usize) -> Option<(Token, usize)> {
    let (star, plus) = (Repetition::Star, Repetition::Plus);
    let spellings = [("*", star), ("∗", star), ("{*}", star), ("+", plus), ("{+}", plus)];
    let (text, repetition) = spellings.iter().find(|(text, _)| source[at..].starts_with(text))?;
    Some((Token::Postfix(*repetition), at + text.len()))
}

pub fn too_long() -> Error {
    let most = grouped(limits::EXPRESSION_LENGTH);
    Error::limit(format!("The expression is longer than the limit of {most} characters."))
}

fn class(source: &str, open: usize) -> Result<(Vec<SmolStr>, usize)> {
    // Each character, and whether it was escaped.
    let mut members: Vec<(char, bool)> = Vec::new();
    let mut chars = source[open..].char_indices().skip(1);
    let span = loop {
        match chars.next() {
            Some((offset, ']')) => break open..open + offset + 1,
            Some((_, '\\')) => members.extend(chars.next().map(|(_, c)| (c, true))),
            Some((_, c)) if c.is_whitespace() => {}
            Some((_, c)) => members.push((signs::letter(c).unwrap_or(c), false)),
            None => return Err(Error::invalid("This [ is never closed.").at(open..open + 1)),
        }
    };
    let mut rest = match members.as_slice() {
        [] => return Err(Error::invalid("These brackets hold no symbol.").at(span)),
        [('^', false), _, ..] => {
            return Err(
                Error::invalid("[^…] is not supported. List the symbols you want.").at(span)
            );
        }
        all => all,
    };
    let mut symbols = std::collections::BTreeSet::new();
    while let Some(&(first, _)) = rest.first() {
        let (last, used) = match rest {
            [_, ('-', false), (last, _), ..] => (*last, 3),
            _ => (first, 1),
        };
        symbols.extend(symbol_range(first, last).map_err(|error| error.at(span.clone()))?);
        rest = &rest[used..];
    }
    Ok((symbols.into_iter().collect(), span.end))
}

fn count(source: &str, open: usize) -> Result<(Token, usize)> {
    let Some(close) = source[open..].find('}').map(|offset| open + offset) else {
        return Err(Error::invalid("This { is never closed.").at(open..open + 1));
    };
    let fail = |why: &str| Error::invalid(why).at(open..close + 1);
    let number = |text: &str| {
        let why = "Braces hold a count, such as {3}, {2,5} or {2,}. For a choice, write (a|b).";
        text.trim().parse::<u32>().map_err(|_| fail(why))
    };
    let inside = &source[open + 1..close];
    let (min, max) = match inside.split_once(',') {
        None => (number(inside)?, Some(number(inside)?)),
        Some((min, max)) if max.trim().is_empty() => (number(min)?, None),
        Some((min, max)) => (number(min)?, Some(number(max)?)),
    };
    if max.is_some_and(|max| max < min) {
        return Err(fail("The smaller count comes first."));
    }
    Ok((Token::Postfix(Repetition::Count { min, max }), close + 1))
}
