//! Bytes to text, however an editor or a shell saved them.

use std::borrow::Cow;

use encoding_rs::WINDOWS_1252;

use super::fit::excerpt;
use super::{code_page, size};
use crate::base::{Error, Result};

/// The text, with `\n` ending its lines, and a warning if the encoding had to be guessed.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<String>)> {
    size::check_bytes(bytes.len())?;
    let (text, guess) = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(Error::unsupported("The file is in UTF-32. Save it as UTF-8."));
        }
        [b'%', b'P', b'D', b'F', b'-', ..] => return Err(not_text()),
        [0xFF, 0xFE, rest @ ..] => (utf16(rest, u16::from_le_bytes)?, None),
        [0xFE, 0xFF, rest @ ..] => (utf16(rest, u16::from_be_bytes)?, None),
        _ if is_utf16(bytes, u16::from_le_bytes) => (utf16(bytes, u16::from_le_bytes)?, None),
        _ if is_utf16(bytes, u16::from_be_bytes) => (utf16(bytes, u16::from_be_bytes)?, None),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => eight_bit(rest)?,
    };
    let text = unify_line_ends(text);
    size::check_lines(&text)?;
    Ok((text.into_owned(), guess))
}

pub(crate) fn unify_line_ends(text: Cow<str>) -> Cow<str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text }
}

type ByteOrder = fn([u8; 2]) -> u16;

fn units(bytes: &[u8], order: ByteOrder) -> impl ExactSizeIterator<Item = u16> {
    bytes.as_chunks().0.iter().map(move |&pair| order(pair))
}

/// Without a byte-order mark, UTF-16 shows in that most of its units are printable ASCII.
fn is_utf16(bytes: &[u8], order: ByteOrder) -> bool {
    let opening = units(bytes, order).take(256);
    let length = opening.len();
    2 * opening.filter(|unit| matches!(unit, 0x09..=0x0D | 0x20..=0x7E)).count() > length
}

fn utf16(bytes: &[u8], order: ByteOrder) -> Result<Cow<'static, str>> {
    match char::decode_utf16(units(bytes, order)).collect() {
        Ok(text) if bytes.len().is_multiple_of(2) => Ok(Cow::Owned(text)),
        _ => Err(Error::invalid("The file is in UTF-16, but is cut off or damaged.")),
    }
}

fn eight_bit(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>)> {
    let sound = match str::from_utf8(bytes) {
        Ok(text) => return Ok((text.into(), None)),
        Err(_) if bytes.contains(&0) => return Err(not_text()),
        Err(error) => error.valid_up_to(),
    };
    let before = unify_line_ends(String::from_utf8_lossy(&bytes[..sound]));
    let line = 1 + before.matches('\n').count();
    let (text, what) = match mend_utf8(bytes) {
        Some(text) => {
            (text.into(), "Some bytes are not UTF-8, so they were read as windows-1252".into())
        }
        None => {
            let page = code_page::guess(bytes);
            let what = format!("The file is not in UTF-8, so it was read as {}", page.name());
            (page.decode_without_bom_handling(bytes).0, what)
        }
    };
    let text = unify_line_ends(text);
    let words = text.lines().nth(line - 1).unwrap_or_default().split_ascii_whitespace();
    let doubtful = excerpt(&words.filter(|word| !word.is_ascii()).collect::<Vec<_>>().join(" "));
    let guess = format!(
        "Line {line}: {what}, which gives “{doubtful}”. If that is wrong, save it as UTF-8."
    );
    Ok((text, Some(guess)))
}

/// `None` unless the file is mostly UTF-8. One stray byte in a title must not spoil every ε.
fn mend_utf8(bytes: &[u8]) -> Option<String> {
    let (mut text, mut sound, mut stray) = (String::new(), 0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    (sound >= stray).then_some(text)
}

fn not_text() -> Error {
    Error::invalid("This is not a text file. It may be a picture, a PDF or an archive.")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unicode_is_read_with_or_without_a_mark() {
        for text in ["re: ε|𝔸\r\ntest: a\r", "\u{feff}re: ε|𝔸\ntest: a\n"] {
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [text.as_bytes(), &little, &big] {
                assert_eq!(decode(bytes), Ok(("re: ε|𝔸\ntest: a\n".into(), None)));
            }
        }
    }

    #[test]
    fn a_guess_names_its_line() {
        let (text, guess) = decode(b"re: a\rtitle: \x93caf\xE9\x94").unwrap();
        assert_eq!(text, "re: a\ntitle: “café”");
        assert!(guess.unwrap().starts_with("Line 2: "));
    }

    #[test]
    fn a_stray_byte_leaves_the_rest_as_utf8() {
        let (text, guess) = decode(b"re: a|\xCE\xB5\ntitle: caf\xE9").unwrap();
        assert_eq!(text, "re: a|ε\ntitle: café");
        assert!(guess.unwrap().starts_with("Line 2: Some bytes"));
        // By chance, the last two bytes are a character of UTF-8.
        assert_eq!(decode(b"title: \x93\xC9T\xC9\x94").unwrap().0, "title: “ÉTÉ”");
    }

    #[test]
    fn other_files_are_refused() {
        assert_eq!(decode(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"), Err(not_text()));
        assert!(decode(b"\xFF\xFEa\0b").is_err());
    }
}
