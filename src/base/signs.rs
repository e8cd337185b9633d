//! The look-alikes that slides, PDFs and word processors put in place of signs and letters.
//!
//! Documents keep their text as it was typed. Each notation asks here what a character stands for,
//! and quotes still make a symbol of anything.

use std::borrow::Cow;

/// The character that `c` stands for. Those from U+F000 up are PowerPoint's Symbol font.
pub fn plain(c: char) -> char {
    match c {
        '\0'..='\x7f' => c,
        'ϵ' | 'ɛ' | 'Ɛ' | 'ℇ' | '𝜀' | '𝜖' | '𝜺' | '𝝐' | '𝛆' | '𝛜' | '\u{f065}' => {
            'ε'
        }
        '𝜆' | '𝝀' | '𝛌' | '\u{f06c}' => 'λ',
        '∊' | '\u{f0ce}' => '∈',
        'Ø' | '⌀' | '\u{f0c6}' => '∅',
        '∑' | '𝛴' | '\u{f053}' => 'Σ',
        '∗' | '⋆' | '＊' | '\u{f02a}' => '*',
        '∣' | '│' | '¦' | '｜' | '\u{f07c}' => '|',
        '⋃' | '\u{f0c8}' => '∪',
        '⟶' | '➔' | '➝' | '⭢' | '⇾' | '🡪' | '🡢' | '\u{f0ae}' | '\u{f0e0}' => '→',
        _ => letter(c).unwrap_or(c),
    }
}

/// The letter or digit that an equation editor set as `c`, in bold or italics.
pub fn letter(c: char) -> Option<char> {
    let offset = |first: char| c as u32 - first as u32;
    let (first, index) = match c {
        'ℎ' => return Some('h'),
        '𝐀'..='𝒛' if offset('𝐀') % 52 < 26 => ('A', offset('𝐀') % 52),
        '𝐀'..='𝒛' => ('a', offset('𝐀') % 52 - 26),
        '𝟎'..='𝟗' => ('0', offset('𝟎')),
        _ => return None,
    };
    char::from_u32(first as u32 + index)
}

/// `text` with plain letters and digits.
pub fn letters(text: &str) -> Cow<'_, str> {
    match text.contains(|c| letter(c).is_some()) {
        true => text.chars().map(|c| letter(c).unwrap_or(c)).collect(),
        false => text.into(),
    }
}

/// Whether `c` is the empty word wherever it stands.
pub fn is_epsilon(c: char) -> bool {
    matches!(plain(c), 'ε' | 'λ')
}

/// Whether `text` is one sign for the empty word. With nothing on either side, `∈` is one too.
pub fn is_lone_epsilon(text: &str) -> bool {
    text.parse().is_ok_and(|c| is_epsilon(c) || plain(c) == '∈')
}

/// The length of the arrow that `text` starts with. Word processors make dashes of hyphens.
pub fn arrow(text: &str) -> Option<usize> {
    let mut chars = text.chars();
    let first = chars.next()?;
    let rest = match first {
        '-' => chars.as_str().strip_prefix("->").or(chars.as_str().strip_prefix('>'))?,
        '‐'..='—' | '−' => chars.as_str().strip_prefix('>')?,
        _ if plain(first) == '→' => chars.as_str(),
        _ => return None,
    };
    Some(text.len() - rest.len())
}

/// `text` with straight quotes and ordinary spaces, for formats that know no others.
pub fn straightened(text: &str) -> Cow<'_, str> {
    let straight = |c| match c {
        '“' | '”' | '„' => '"',
        '‘' | '’' => '\'',
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' => ' ',
        _ => c,
    };
    match text.contains(|c| straight(c) != c) {
        true => text.chars().map(straight).collect(),
        false => text.into(),
    }
}
