//! Fits what a file says to what a document may hold.

use std::borrow::Cow;

use crate::base::{limits, typeset};
use crate::document::{Arrow, Curve};

pub fn one_line(text: &str) -> Cow<'_, str> {
    const BREAKS: [char; 2] = ['\n', '\r'];
    if text.contains(BREAKS) { text.replace(BREAKS, " ").into() } else { text.into() }
}

/// Bends a loop to `amount` degrees, and any other arrow by `amount` pixels.
pub fn bend(arrow: &mut Arrow, amount: f64) {
    let amount = (amount.round() as i32).clamp(-limits::COORDINATE, limits::COORDINATE);
    arrow.curve = if arrow.from == arrow.to { Curve::Loop(amount) } else { Curve::Bow(amount) };
}

/// The start of `text`, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    const SHOWN: usize = 40;
    let visible = |c: char| match c {
        '\t' | '\n' | '\r' => ' ',
        _ if c.is_control() || typeset::is_invisible(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    let mut chars = text.chars().map(visible);
    let mut excerpt: String = chars.by_ref().take(SHOWN).collect();
    excerpt.extend(chars.next().map(|_| '…'));
    excerpt
}
