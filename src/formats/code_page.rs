//! Guesses the Windows code page of a file that is not in Unicode.
//!
//! A detector goes by a language's letter statistics, and `S -> aSb | ε` has too few letters for it.
//! So a code page in which the doubtful bytes are the course's signs comes first.

use std::cmp::Reverse;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, WINDOWS_1252, WINDOWS_1253};

/// Bytes that are looked at, from the first line that is not ASCII.
const SAMPLE: usize = 1 << 16;
const SIGNS: &str = "ελΣ→∪Ø¬·“”‘’–—\u{a0}";

pub fn guess(bytes: &[u8]) -> &'static Encoding {
    declared(bytes).unwrap_or_else(|| {
        let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or_default();
        let line = bytes[..first].iter().rposition(|&byte| byte == b'\n').unwrap_or_default();
        let sample = &bytes[line..bytes.len().min(first + SAMPLE)];
        let candidates =
            [detected(sample), WINDOWS_1252, WINDOWS_1253, SHIFT_JIS, GBK, EUC_KR, BIG5];
        let best = candidates.into_iter().min_by_key(|page| Reverse(lone_signs(page, sample)));
        best.unwrap_or(WINDOWS_1252)
    })
}

/// What the head of an XML file says, unless that is Unicode.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let mut parts = head.split(|byte| matches!(byte, b'"' | b'\''));
    parts.find(|part| part.ends_with(b"encoding="))?;
    Encoding::for_label(parts.next()?).filter(|page| page.output_encoding() != encoding_rs::UTF_8)
}

fn detected(sample: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, false);
    detector.guess(None, Utf8Detection::Deny)
}

/// How many stretches of doubtful bytes come out as nothing but signs, outside any word.
fn lone_signs(page: &'static Encoding, sample: &[u8]) -> usize {
    let (text, _) = page.decode_without_bom_handling(sample);
    let is_signs = |word: &&str| {
        let mut doubtful = word.chars().filter(|c| !c.is_ascii()).peekable();
        let is_in_a_word = word.contains(|c: char| !c.is_ascii() && c.is_alphabetic())
            && word.contains(|c: char| c.is_ascii_lowercase());
        doubtful.peek().is_some() && !is_in_a_word && doubtful.all(|c| SIGNS.contains(c))
    };
    let ends_word = |c: char| c.is_ascii() && !c.is_ascii_alphabetic();
    text.split(ends_word).filter(is_signs).count()
}
