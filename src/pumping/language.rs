use crate::base::Prose;

/// All that a player knows of a language.
#[derive(Debug)]
pub struct Language {
    /// In the form that [`notation`] reads.
    pub definition: &'static str,
    /// One ASCII character to a symbol, so that a word can be cut at any byte.
    pub alphabet: &'static str,
    /// Is given only words over the alphabet.
    pub test: fn(&[u8]) -> bool,
}

impl Language {
    pub fn contains(&self, word: &str) -> bool {
        (self.test)(word.as_bytes())
    }
}

/// Text with formulas between `$` signs. In a formula, `^` raises a number, a letter or `{…}`.
pub fn notation(text: &str) -> Prose {
    text.split('$').enumerate().fold(Prose::default(), |prose, (index, part)| match index % 2 {
        0 => prose.then(part),
        _ => prose.then(Prose::formula(part)),
    })
}
