//! Cuts a source into statements of tokens.

use std::ops::Range;

use super::Name;
use crate::base::{Error, Result, grouped, limits, typeset};

/// Characters in a name.
const LONGEST_NAME: usize = 60;
/// Its Church numeral must fit in a term.
const LARGEST_NUMERAL: usize = 100_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Lexeme {
    /// A numeral too.
    Name(Name),
    Lambda,
    Dot,
    Open,
    Close,
    Equals,
}

pub(super) type Spanned = (Lexeme, Range<usize>);

const SIGNS: [(&[&str], Lexeme); 5] = [
    (&["λ", "\\", "𝜆", "𝛌", "𝝀"], Lexeme::Lambda),
    (&[".", "·", "->", "=>", "→", "⟶", "↦"], Lexeme::Dot),
    (&["("], Lexeme::Open),
    (&[")"], Lexeme::Close),
    (&["=", ":=", "≔", "≡", "≜"], Lexeme::Equals),
];

/// None is empty. A line runs on while a bracket is open, and after a dot or an equals sign.
pub(super) fn statements(source: &str) -> Result<Vec<Vec<Spanned>>> {
    if source.chars().count() > limits::EXPRESSION_LENGTH {
        let most = grouped(limits::EXPRESSION_LENGTH);
        return Err(Error::limit(format!("A term has a limit of {most} characters.")));
    }
    let (mut statements, mut tokens) = (Vec::new(), Vec::<Spanned>::new());
    let (mut at, mut depth) = (0, 0_usize);
    while let Some(c) = source[at..].chars().next() {
        let rest = &source[at..];
        let runs_on = depth > 0 || matches!(tokens.last(), Some((Lexeme::Dot | Lexeme::Equals, _)));
        at += match c {
            '#' => rest.find('\n').unwrap_or(rest.len()),
            ';' | '\n' if c == ';' || !runs_on => {
                statements.extend((!tokens.is_empty()).then(|| std::mem::take(&mut tokens)));
                depth = 0;
                1
            }
            _ if c.is_whitespace() || typeset::is_invisible(c) => c.len_utf8(),
            _ => {
                let (lexeme, length) = sign(rest).map_or_else(|| name(rest, at), Ok)?;
                depth = (depth + usize::from(lexeme == Lexeme::Open))
                    .saturating_sub(usize::from(lexeme == Lexeme::Close));
                tokens.push((lexeme, at..at + length));
                length
            }
        };
    }
    statements.extend((!tokens.is_empty()).then_some(tokens));
    Ok(statements)
}

fn sign(text: &str) -> Option<(Lexeme, usize)> {
    SIGNS.iter().find_map(|(spellings, lexeme)| {
        let spelling = spellings.iter().find(|&spelling| text.starts_with(spelling))?;
        Some((lexeme.clone(), spelling.len()))
    })
}

/// The name or numeral that `text` opens with. It starts at byte `at` of the source.
fn name(text: &str, at: usize) -> Result<(Lexeme, usize)> {
    let is_prime = |c| matches!(c, '\'' | '’' | '′' | '″');
    let ends = |&(offset, c): &(usize, char)| {
        let is_letter = (c.is_alphanumeric() || c == '_') && sign(&text[offset..]).is_none();
        !(is_letter || (offset > 0 && is_prime(c)))
    };
    let word = &text[..text.char_indices().find(ends).map_or(text.len(), |(offset, _)| offset)];
    let Some(first) = word.chars().next() else { return Err(stray(text, at)) };
    let span = at..at + word.len();
    let name = if first.is_ascii_digit() {
        numeral(word).map_err(|error| error.at(span))?
    } else if word.chars().count() > LONGEST_NAME {
        return Err(
            Error::limit(format!("A name has a limit of {LONGEST_NAME} characters.")).at(span)
        );
    } else {
        word.replace('″', "′′").replace(is_prime, "′").into()
    };
    Ok((Lexeme::Name(name), word.len()))
}

fn numeral(word: &str) -> Result<Name> {
    if !word.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Error::invalid(
            "A name cannot start with a digit. Put a space after a numeral.",
        ));
    }
    match word.parse::<usize>() {
        Ok(number @ ..=LARGEST_NUMERAL) => Ok(number.to_string().into()),
        _ => Err(Error::limit(format!("A numeral has a limit of {}.", grouped(LARGEST_NUMERAL)))),
    }
}

fn stray(text: &str, at: usize) -> Error {
    let c = text.chars().next().unwrap_or_default();
    let advice = match c {
        '+' => " To add, write add 2 3.",
        '*' | '×' | '∗' => " To multiply, write mult 2 3.",
        '-' | '−' => " To subtract, write sub 3 2.",
        '[' | ']' | '{' | '}' => " Only round brackets group a term.",
        ',' => " Part variables and arguments with spaces.",
        _ => "",
    };
    let shown = if c.is_control() { typeset::code_point(c) } else { format!("“{c}”") };
    Error::invalid(format!("{shown} has no meaning in a term.{advice}")).at(at..at + c.len_utf8())
}
