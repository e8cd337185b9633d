//! Quoted text, as labels, expressions and the text format all write it.

use super::{Error, Result};

/// Whether `c` opens quoted text. Word processors turn straight quotes into curly ones.
pub fn opens(c: char) -> bool {
    matches!(c, '"' | '\'' | '“' | '‘')
}

/// Whether quoted text starts at byte `at`, in a notation where the `'` of `A'` is a prime.
pub fn opens_at(text: &str, at: usize) -> bool {
    let follows_symbol = || text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '\'');
    text[at..].starts_with(|c| opens(c) && !(c == '\'' && follows_symbol()))
}

/// Reads the quoted text whose opening mark is at byte `start`. Also gives the byte after it.
pub fn read(source: &str, start: usize) -> Result<(String, usize)> {
    let mut chars = source[start..].char_indices();
    let close = match chars.next() {
        Some((_, '“')) => '”',
        Some((_, '‘')) => '’',
        Some((_, '\'')) => '\'',
        _ => '"',
    };
    let mut text = String::new();
    while let Some((offset, c)) = chars.next() {
        match c {
            _ if c == close => return Ok((text, start + offset + c.len_utf8())),
            '\\' => text.extend(chars.next().map(|(_, escaped)| match escaped {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                other => other,
            })),
            _ => text.push(c),
        }
    }
    Err(Error::invalid("This quote is never closed.").at(start..source.len()))
}

/// Names parted by commas or spaces, each bare or quoted.
pub fn read_list(source: &str) -> Result<Vec<String>> {
    let parts = |c: char| c == ',' || c.is_whitespace();
    let mut names = Vec::new();
    let mut at = 0;
    while let Some(offset) = source[at..].find(|c| !parts(c)) {
        let rest = &source[at + offset..];
        let (name, length) = if rest.starts_with(opens) {
            read(rest, 0)?
        } else {
            let length = rest.find(parts).unwrap_or(rest.len());
            (rest[..length].to_owned(), length)
        };
        if name.is_empty() {
            return Err(Error::invalid("These quotes hold no name."));
        }
        names.push(name);
        at += offset + length;
    }
    Ok(names)
}

/// The quoted form of `text`, always on one line.
pub fn write(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '\n' => quoted.push_str("\\n"),
            '\r' => quoted.push_str("\\r"),
            '\t' => quoted.push_str("\\t"),
            '"' | '\\' => quoted.extend(['\\', c]),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_written_reads_back() {
        for text in ["", "a b", "\"", "\\n", "two\nlines\r\t", "“’"] {
            let quoted = write(text);
            assert_eq!(read(&quoted, 0), Ok((text.to_owned(), quoted.len())));
        }
    }

    #[test]
    fn an_open_quote_is_underlined_to_the_end() {
        assert_eq!(read("a 'bc", 2).unwrap_err().span(), Some(2..5));
    }
}
