//! Long words in few keys: `a^5 b^5`, `(ab)^3`, `a^p b^{2p+1}`.

use super::MAX_WORD;
use crate::base::{Error, Result};

const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Spells out a word over `alphabet`. In an exponent, the letter p stands for `p`.
pub fn read(text: &str, alphabet: &str, p: usize) -> Result<String> {
    let mut word = String::new();
    // For each open bracket: where it is in the text, and where its group starts in the word.
    let mut open = Vec::new();
    // Where the symbol or group starts that an exponent would repeat.
    let mut base = None;
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let mut span = at..at + c.len_utf8();
        match c {
            _ if c.is_whitespace() => {}
            'ε' | 'λ' => base = Some(word.len()),
            '(' => {
                open.push((at, word.len()));
                base = None;
            }
            ')' => match open.pop() {
                Some((_, start)) => base = Some(start),
                None => return Err(Error::invalid("Nothing opens this ).").at(span)),
            },
            _ if c == '^' || RAISED_DIGITS.contains(c) => {
                let (count, length) = exponent(&text[at..], p);
                span.end = at + length;
                let fail = |why| Error::invalid(why).at(span.clone());
                let start =
                    base.take().ok_or_else(|| fail("This exponent has nothing to repeat."))?;
                let count = count.ok_or_else(|| {
                    fail("An exponent is a number from 0 up, written like ^5, ^p or ^{2p+1}.")
                })?;
                let repeated = word.split_off(start);
                word += &repeated.repeat(count.min(MAX_WORD + 1));
            }
            _ if alphabet.contains(c) => {
                base = Some(word.len());
                word.push(c);
            }
            _ => return Err(not_a_symbol(c, alphabet).at(span)),
        }
        if word.len() > MAX_WORD {
            let hint = " Put a space after an exponent, to part it from a 0 or 1 that follows.";
            let hint = if alphabet.contains('0') { hint } else { "" };
            return Err(Error::limit(format!("{}{hint}", too_long())).at(span));
        }
        at = span.end;
    }
    match open.pop() {
        Some((at, _)) => Err(Error::invalid("This ( is never closed.").at(at..at + 1)),
        None => Ok(word),
    }
}

/// The word with exponents for its longer runs, as [`read`] takes it.
pub fn write(word: &str) -> String {
    let run = |run: &[u8]| match (char::from(run[0]), run.len()) {
        (symbol, count @ ..3) => symbol.to_string().repeat(count),
        (symbol, count) => format!("{symbol}^{{{count}}}"),
    };
    if word.is_empty() { "ε".into() } else { word.as_bytes().chunk_by(u8::eq).map(run).collect() }
}

pub(super) fn not_a_symbol(c: char, alphabet: &str) -> Error {
    let symbols: Vec<String> = alphabet.chars().map(String::from).collect();
    Error::invalid(format!("{c} is not in the alphabet {{{}}}.", symbols.join(", ")))
}

pub(super) fn too_long() -> Error {
    Error::limit(format!("In this game, a word has at most {MAX_WORD} symbols."))
}

/// The value of the exponent that `text` starts with, and its length in bytes.
fn exponent(text: &str, p: usize) -> (Option<usize>, usize) {
    let Some(rest) = text.strip_prefix('^') else {
        let digit = |c| RAISED_DIGITS.chars().position(|raised| raised == c);
        let end = text.find(|c| digit(c).is_none()).unwrap_or(text.len());
        let shift = |n: usize, digit| n.saturating_mul(10).saturating_add(digit);
        return (Some(text[..end].chars().filter_map(digit).fold(0, shift)), end);
    };
    if rest.starts_with(['{', '(']) {
        return match rest.find(['}', ')']) {
            Some(close) => (sum(&rest[1..close], p), close + 2),
            None => (None, text.len()),
        };
    }
    let digits = rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len());
    let end = digits + usize::from(rest[digits..].starts_with('p'));
    (sum(&rest[..end], p), end + 1)
}

/// The value of something like `2p - 1`, unless it is negative.
fn sum(text: &str, p: usize) -> Option<usize> {
    let number = |digits: &str| {
        let is_number = !digits.is_empty() && digits.bytes().all(|c| c.is_ascii_digit());
        // Past the range of a u32, it matters only that the number is too large.
        is_number.then(|| i128::from(digits.parse().unwrap_or(u32::MAX)))
    };
    let term = |term: &str| match term.trim().strip_suffix('p') {
        Some("") => Some(p as i128),
        Some(factor) => Some(number(factor)? * p as i128),
        None => number(term.trim()),
    };
    let difference = |part: &str| part.split('-').map(term).reduce(|a, b| Some(a? - b?))?;
    let total: i128 = text.split('+').map(difference).sum::<Option<_>>()?;
    (total >= 0).then(|| total.try_into().unwrap_or(usize::MAX))
}
