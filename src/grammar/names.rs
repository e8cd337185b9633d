//! The shape of a bare variable.

use crate::base::signs;

/// A letter such as Ø is read as the sign that it looks like.
fn is_capital(c: char) -> bool {
    c.is_uppercase() && signs::plain(c).is_uppercase()
}

pub fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '′' | '’')
}

/// The length of the `_{…}` that `text` starts with.
pub fn braced_index(text: &str) -> Option<usize> {
    let inside = text.strip_prefix("_{")?;
    let end = inside.find(|c: char| !c.is_alphanumeric() && c != ',')?;
    inside[end..].starts_with('}').then_some(end + 3)
}

/// The length of the primes and indices that `text` starts with: `'`, `₁`, `_12`, `_a`, `_{p,q}`.
pub fn decorations(text: &str) -> usize {
    let one = |rest: &str| match rest.chars().next()? {
        '_' => braced_index(rest).or_else(|| match digits(&rest[1..]) {
            0 => rest[1..].starts_with(|c: char| c.is_ascii_alphabetic()).then_some(2),
            digits => Some(1 + digits),
        }),
        c => (is_prime(c) || ('₀'..='₉').contains(&c)).then_some(c.len_utf8()),
    };
    let mut length = 0;
    while let Some(more) = one(&text[length..]) {
        length += more;
    }
    length
}

/// The length of the digits that `text` starts with.
pub fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// For one capital with digits and decorations, such as `A`, `S0` or `B_1'`: how many digits.
pub fn capital_with_digits(name: &str) -> Option<usize> {
    let rest = name.strip_prefix(is_capital)?;
    let count = digits(rest);
    (count + decorations(&rest[count..]) == rest.len()).then_some(count)
}
