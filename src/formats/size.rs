//! Refuses a file that is too large, before any reader has spent memory on it.
//!
//! Bytes alone are no measure: a reader may keep a hundred of them for a part that took two.

use crate::base::{Error, Result, grouped, limits};

pub fn check_bytes(bytes: usize) -> Result<()> {
    if bytes > limits::FILE_BYTES {
        let most = limits::FILE_BYTES >> 20;
        return Err(Error::limit(format!("The file is larger than the limit of {most} MiB.")));
    }
    Ok(())
}

pub fn check_parts(count: usize, parts: &str) -> Result<()> {
    check(count, limits::FILE_PARTS, parts)
}

pub fn check_lines(text: &str) -> Result<()> {
    check_parts(text.bytes().filter(|&byte| byte == b'\n').count(), "lines")
}

/// For a format whose reader keeps every token.
pub fn check_tokens(text: &str) -> Result<()> {
    let is_letter = |c: char| c.is_ascii_alphanumeric();
    let starts_token = |last: &mut char, c: char| {
        let continues = is_letter(std::mem::replace(last, c)) && is_letter(c);
        Some(!continues && c != ' ')
    };
    let tokens = text.chars().scan(' ', starts_token).filter(|&starts| starts);
    check_parts(tokens.take(limits::FILE_PARTS + 1).count(), "words and signs")
}

/// Each value but the first follows a comma or an opening bracket.
pub fn check_json(text: &str) -> Result<()> {
    let values = text.bytes().filter(|byte| matches!(byte, b',' | b'[' | b'{')).count();
    check(values, limits::JSON_VALUES, "values")
}

fn check(count: usize, most: usize, parts: &str) -> Result<()> {
    if count > most {
        let most = grouped(most);
        return Err(Error::limit(format!("The file has more than the limit of {most} {parts}.")));
    }
    Ok(())
}
