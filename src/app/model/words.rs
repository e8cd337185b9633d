//! Test words as people type and paste them.

use std::collections::HashMap;

use deltahat::base::{Alphabet, Verdict};
use deltahat::document::{MachineKind, TestWord, parse_text};

/// Adds the words of each line, which commas part unless the alphabet has them. A word that is listed
/// already takes what the line expects: a verdict, or else an output if the machine gives one.
pub fn add(words: &mut Vec<TestWord>, list: &str, alphabet: &Alphabet, kind: MachineKind) {
    let mut places: HashMap<String, usize> =
        words.iter().map(|w| w.text.clone()).zip(0..).collect();
    let list = list.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let commas_part = !alphabet.names().iter().any(|name| name.contains(','));
    for line in list.trim_end_matches(['\n', '\r']).split(['\n', '\r']) {
        let (text, expected) = split_verdict(line, commas_part);
        let (text, output) = if kind.has_output() && expected.is_none() {
            split_output(line, kind)
        } else {
            (text, None)
        };
        for text in if commas_part { split_words(text) } else { vec![text] } {
            let text = neaten(text, alphabet);
            let place = *places.entry(text.into()).or_insert_with(|| {
                words.push(TestWord::new(text, None));
                words.len() - 1
            });
            words[place].expected = expected.or(words[place].expected);
            words[place].output = output.clone().or(words[place].output.take());
        }
    }
}

/// A comma too many adds no empty word.
fn split_words(text: &str) -> Vec<&str> {
    let words: Vec<&str> = text.split(',').filter(|word| !word.trim().is_empty()).collect();
    if words.is_empty() { vec![text] } else { words }
}

/// Without the spaces around it, and empty for ε, unless the alphabet claims those characters.
fn neaten<'a>(text: &'a str, alphabet: &Alphabet) -> &'a str {
    let text = if alphabet.find(" ").is_some() { text } else { text.trim() };
    if alphabet.read_word(text).is_empty() { "" } else { text }
}

/// `abb => accept` as in the text format, or two columns of a spreadsheet.
fn split_verdict(line: &str, commas_part: bool) -> (&str, Option<Verdict>) {
    let split = |separator| {
        let (word, verdict) = line.rsplit_once(separator)?;
        match verdict.trim().to_lowercase().as_str() {
            "accept" | "accepted" => Some((word, Some(Verdict::Accept))),
            "reject" | "rejected" => Some((word, Some(Verdict::Reject))),
            "loops" => Some((word, Some(Verdict::Loops))),
            _ => None,
        }
    };
    let mut separators = [" => ", "=>", "\t"].into_iter().chain(commas_part.then_some(","));
    separators.find_map(split).unwrap_or((line, None))
}

/// `1010 => 0101`, `1010 => output 0101` as in the text format, or two columns, which for a Turing
/// machine are two tapes.
fn split_output(line: &str, kind: MachineKind) -> (&str, Option<String>) {
    let split = |separator| {
        let (word, output) = line.split_once(separator)?;
        let output = output.trim_start().strip_prefix("output ").unwrap_or(output);
        Some((word, Some(parse_text(output).ok()?.into())))
    };
    let mut separators = [" => ", "=>"].into_iter().chain(kind.is_transducer().then_some("\t"));
    separators.find_map(split).unwrap_or((line, None))
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    fn added(list: &str, symbols: &[&str]) -> Vec<(String, Option<Verdict>)> {
        let mut words = Vec::new();
        add(&mut words, list, &symbols.iter().copied().collect(), MachineKind::Finite);
        words.into_iter().map(|word| (word.text, word.expected)).collect()
    }

    #[wasm_bindgen_test]
    fn a_list_keeps_its_verdicts_and_loses_its_repeats() {
        let words = added("\u{feff}ab \r\n\r\nb\tRejected\rε\nab => accept\r\n\r\n", &["a", "b"]);
        let expected = [("ab", Some(Verdict::Accept)), ("", None), ("b", Some(Verdict::Reject))];
        assert_eq!(words, expected.map(|(text, verdict)| (text.to_owned(), verdict)));
    }

    #[wasm_bindgen_test]
    fn commas_part_words_unless_they_are_symbols() {
        let plain = |text: &str| (text.to_owned(), None);
        assert_eq!(added("a, ε,ab,", &["a", "b"]), ["a", "", "ab"].map(plain));
        assert_eq!(added("a,accept", &["a"]), [("a".to_owned(), Some(Verdict::Accept))]);
        assert_eq!(added("a,a", &["a", ","]), [plain("a,a")]);
    }

    #[wasm_bindgen_test]
    fn symbols_are_never_taken_for_notation() {
        assert_eq!(added(" a", &[" ", "a"]), [(" a".to_owned(), None)]);
        assert_eq!(added("λ", &["λ"]), [("λ".to_owned(), None)]);
        assert_eq!(added("a=>b", &["a"]), [("a=>b".to_owned(), None)]);
    }
}
