//! How names and formulas are set: letters in italic, the rest upright, indices lowered.

use super::Piece;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Upright,
    Italic,
    Subscript,
}

/// A stretch of text in one style.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Run {
    pub text: String,
    pub style: Style,
}

/// Sets a state's name. Digits straight after a letter are an index: `q0` is *q*₀.
pub fn name(text: &str) -> Vec<Run> {
    runs(text, |c, previous| match previous {
        Some(Style::Italic | Style::Subscript) if c.is_ascii_digit() => Style::Subscript,
        _ => plain_style(c),
    })
}

/// Sets a label, a word or an expression, where a digit is a symbol like any other.
pub fn formula(text: &str) -> Vec<Run> {
    runs(text, |c, _| plain_style(c))
}

/// Sets part of a sentence, whose words are upright.
pub fn piece(piece: &Piece) -> Vec<Run> {
    match piece {
        Piece::Words(text) => vec![Run { text: text.clone(), style: Style::Upright }],
        Piece::Name(text) => name(text),
        Piece::Formula(text) => formula(text),
    }
}

/// Whether `c` takes no room. Such characters come along with text copied from a page or a PDF.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}')
}

/// `U+200B`, for a character that cannot be shown.
pub fn code_point(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}

fn plain_style(c: char) -> Style {
    let combining = ('\u{300}'..='\u{36f}').contains(&c);
    if (c.is_alphabetic() && c != 'Σ') || combining { Style::Italic } else { Style::Upright }
}

fn runs(text: &str, style_of: impl Fn(char, Option<Style>) -> Style) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for c in text.chars() {
        let style = style_of(c, runs.last().map(|run| run.style));
        match runs.last_mut() {
            Some(run) if run.style == style => run.text.push(c),
            _ => runs.push(Run { text: c.into(), style }),
        }
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::Style::*;
    use super::*;

    fn styles(runs: &[Run]) -> Vec<(&str, Style)> {
        runs.iter().map(|run| (run.text.as_str(), run.style)).collect()
    }

    #[test]
    fn only_names_have_indices() {
        assert_eq!(styles(&name("q10,2")), [("q", Italic), ("10", Subscript), (",2", Upright)]);
        assert_eq!(styles(&formula("a1")), [("a", Italic), ("1", Upright)]);
    }
}
