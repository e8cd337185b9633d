//! Expressions as lexers write them, translated into the notation of [`crate::regex`].
//!
//! | Written | Matches |
//! |---|---|
//! | `x+` | One or more |
//! | `\ `, `␣`, `\t`, `\n`, `\r` | A space, a space, a tab, a newline, a return |
//! | `\s`, `\d`, `\w` | White space, a digit, a letter or digit or `_` |
//! | `"<="` | The characters between the quotes, one after another |
//! | `[a b]`, `[^ab]` | A space counts in a class, and `^` takes every other character |
//! | `Σ` | Any character. A `.` is only a full stop. |
//! | `&`, `~` | Themselves, as in `&&`. Intersection and complement are only `∩` and `¬`. |

use std::ops::Range;

use crate::base::{Alphabet, Error, ErrorKind, Result, limits, quoting};
use crate::regex::{self, Parsed, Plus};

/// The symbol for every character that no rule names. It is long, so no character is taken for it.
pub const OTHER: &str = "other";

/// Reads `source[span]`. With no `alphabet`, `[^ab]` is read as `[ab]`, which is enough to learn
/// the characters that the rules name.
pub fn parse(source: &str, span: Range<usize>, alphabet: Option<&Alphabet>) -> Result<Parsed> {
    let source = &source[..span.end];
    let mut translation = Translation::default();
    let mut at = span.start;
    while let Some(c) = source[at..].chars().next() {
        let (text, end) = match c {
            '[' => class(source, at, alphabet)?,
            '\\' => escape(source, at).map(|(members, end)| (format!("[{members}]"), end))?,
            '^' => ("\\^".into(), at + 1),
            '␣' => ("\\ ".into(), at + c.len_utf8()),
            '&' | '~' => (escaped([c]), at + c.len_utf8()),
            _ if quoting::opens(c) => {
                let (text, end) = quoting::read(source, at)?;
                (format!("(ε{})", escaped(text.chars())), end)
            }
            _ => (c.into(), at + c.len_utf8()),
        };
        translation.push(&text, at..end);
        // The parser refuses this much, so there is no use in making more.
        if translation.characters > limits::EXPRESSION_LENGTH {
            break;
        }
        at = end;
    }
    regex::parse(&translation.text, Some(Plus::OneOrMore), None).map_err(|error| {
        let origin = error.span().and_then(|span| translation.origin(span));
        let place = origin.unwrap_or(span);
        match source[place.clone()].trim() {
            sign @ ("|" | "*" | "+" | "?" | "(" | ")" | "{" | "}")
                if error.kind() == ErrorKind::Invalid =>
            {
                Error::invalid(format!("{error} For the character itself, write \"{sign}\"."))
                    .at(place)
            }
            _ => error.at(place),
        }
    })
}

#[derive(Default)]
struct Translation {
    text: String,
    characters: usize,
    /// For each piece: where it ends in `text`, and what it stands for in the source.
    pieces: Vec<(usize, Range<usize>)>,
}

impl Translation {
    fn push(&mut self, piece: &str, origin: Range<usize>) {
        self.text += piece;
        self.characters += piece.chars().count();
        self.pieces.push((self.text.len(), origin));
    }

    fn origin(&self, span: Range<usize>) -> Option<Range<usize>> {
        let piece = |byte| self.pieces.iter().find(|(end, _)| byte < *end).map(|(_, from)| from);
        Some(piece(span.start)?.start..piece(span.clone().last()?)?.end)
    }
}

/// What the escape at `start` stands for, as the inside of a class, and the byte after it.
fn escape(source: &str, start: usize) -> Result<(String, usize)> {
    let Some(c) = source[start + 1..].chars().next() else {
        return Err(Error::invalid("A character must follow \\.").at(start..start + 1));
    };
    let end = start + 1 + c.len_utf8();
    let members = match c {
        't' => escaped(['\t']),
        'n' => escaped(['\n']),
        'r' => escaped(['\r']),
        's' => escaped([' ', '\t', '\n', '\r']),
        'd' => "0-9".into(),
        'w' => "0-9A-Za-z_".into(),
        _ if c.is_ascii_alphanumeric() => {
            let why = format!(r"\{c} means nothing here. There are \t, \n, \r, \s, \d and \w.");
            return Err(Error::invalid(why).at(start..end));
        }
        _ => escaped([c]),
    };
    Ok((members, end))
}

fn class(source: &str, open: usize, alphabet: Option<&Alphabet>) -> Result<(String, usize)> {
    let is_negated = source[open..].starts_with("[^") && !source[open..].starts_with("[^]");
    let mut members = String::new();
    let mut at = open + 1 + usize::from(is_negated);
    loop {
        let Some(c) = source[at..].chars().next() else {
            return Err(Error::invalid("This [ is never closed.").at(open..open + 1));
        };
        let next = at + c.len_utf8();
        let (member, end) = match c {
            ']' => break,
            '\\' => escape(source, at)?,
            '␣' => (escaped([' ']), next),
            // In `[\w-.]` the hyphen is no range: a set cannot start one.
            '-' if !["\\s", "\\d", "\\w"].iter().any(|set| source[..at].ends_with(set)) => {
                ("-".into(), next)
            }
            _ => (escaped([c]), next),
        };
        members += &member;
        at = end;
    }
    let listed = format!("[{members}]");
    match alphabet.filter(|_| is_negated) {
        None => Ok((listed, at + 1)),
        Some(alphabet) => Ok((complement(&regex::parse(&listed, None, None)?, alphabet), at + 1)),
    }
}

fn complement(listed: &Parsed, alphabet: &Alphabet) -> String {
    let names = alphabet.names().iter();
    let rest = names.filter(|&name| name != OTHER && listed.alphabet.find(name).is_none());
    match escaped(rest.flat_map(|name| name.chars())) {
        rest if rest.is_empty() => quoting::write(OTHER),
        rest => format!("([{rest}]|{})", quoting::write(OTHER)),
    }
}

fn escaped(characters: impl IntoIterator<Item = char>) -> String {
    characters.into_iter().flat_map(|c| ['\\', c]).collect()
}
