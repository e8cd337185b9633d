//! A word for each symbol, as people type it: `a=01, b=ε`, `a -> 01; b -> ε` or `h(a) = 01`.

use std::collections::BTreeMap;

use smol_str::SmolStr;

use crate::base::{Alphabet, Error, Result, limits, quoting};
use crate::finite::label::{self, Choice};

const SIGNS: [&str; 4] = ["=", "->", "→", "↦"];

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mapping(BTreeMap<SmolStr, Choice>);

impl Mapping {
    /// The words are written like labels, and `known` says which long symbols need no quotes.
    pub fn parse(text: &str, known: &Alphabet) -> Result<Self> {
        let (mut images, mut size) = (BTreeMap::new(), 0);
        let mut rest = text;
        while !rest.is_empty() {
            let start = text.len() - rest.len();
            let split = split_at(rest, &[",", ";", "\n"]).map_err(|error| error.shifted(start))?;
            let (entry, more) = split.unwrap_or((rest, ""));
            rest = more;
            if entry.trim().is_empty() {
                continue;
            }
            let locate = |error: Error| {
                error.within(format!("In “{}”", entry.trim())).at(start..start + entry.len())
            };
            let (symbols, word) = read_entry(entry, known).map_err(locate)?;
            size += symbols.len() * (1 + word.len());
            if size > limits::LABEL_CHOICES {
                return Err(label::too_many_choices());
            }
            for symbol in symbols.names() {
                if images.insert(symbol.clone(), word.clone()).is_some() {
                    return Err(locate(Error::invalid(format!("{symbol} has a word already."))));
                }
            }
        }
        if images.is_empty() {
            return Err(Error::invalid("Give a word for each symbol, such as a=01, b=ε."));
        }
        Ok(Self(images))
    }

    /// The symbols that have a word.
    pub fn domain(&self) -> Alphabet {
        self.0.keys().cloned().collect()
    }

    /// A symbol that has no word stands for itself.
    pub fn image<'a>(&'a self, symbol: &'a SmolStr) -> &'a [SmolStr] {
        self.0.get(symbol).map_or(std::slice::from_ref(symbol), Vec::as_slice)
    }
}

fn read_entry(entry: &str, known: &Alphabet) -> Result<(Alphabet, Choice)> {
    let Some((symbols, word)) = split_at(entry, &SIGNS)? else {
        return Err(Error::invalid("Write a symbol, then =, then its word, such as a=01."));
    };
    if split_at(word, &SIGNS)?.is_some() {
        return Err(Error::invalid("Put a comma before the next symbol."));
    }
    let symbols = symbols.trim();
    let applied = symbols.strip_prefix("h(").and_then(|rest| rest.strip_suffix(')'));
    let symbols = label::parse_alphabet(applied.unwrap_or(symbols))?;
    if symbols.is_empty() {
        return Err(Error::invalid("The symbol is missing."));
    }
    match <[Choice; 1]>::try_from(label::parse(word, Some(known))?) {
        Ok([word]) => Ok((symbols, word)),
        Err(_) => Err(Error::invalid("A symbol maps to one word, not to a range.")),
    }
}

/// The text on each side of the first of `signs` that is not in quotes.
fn split_at<'t>(text: &'t str, signs: &[&str]) -> Result<Option<(&'t str, &'t str)>> {
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        if let Some(after) = signs.iter().find_map(|sign| text[at..].strip_prefix(sign)) {
            return Ok(Some((&text[..at], after)));
        }
        at = if quoting::opens(c) { quoting::read(text, at)?.1 } else { at + c.len_utf8() };
    }
    Ok(None)
}
