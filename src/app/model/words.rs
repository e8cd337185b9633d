//! Test words as people type and paste them.

use std::collections::HashMap;

use deltahat::base::{Alphabet, Verdict};
use deltahat::document::{TestWord, parse_text};

/// Adds one word for each line. A word that is listed already takes what the line expects:
/// a verdict, or else an output if the machine `has_outputs`.
pub fn add(words: &mut Vec<TestWord>, list: &str, alphabet: &Alphabet, has_outputs: bool) {
    let mut places: HashMap<String, usize> =
        words.iter().map(|w| w.text.clone()).zip(0..).collect();
    let list = list.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    for line in list.trim_end_matches(['\n', '\r']).split(['\n', '\r']) {
        let (text, expected) = split_verdict(line);
        let (text, output) =
            if has_outputs && expected.is_none() { split_output(line) } else { (text, None) };
        let text = neaten(text, alphabet);
        let place = *places.entry(text.into()).or_insert_with(|| {
            words.push(TestWord::new(text, None));
            words.len() - 1
        });
        words[place].expected = expected.or(words[place].expected);
        words[place].output = output.or(words[place].output.take());
    }
}

/// Without the spaces around it, and empty for ε, unless the alphabet claims those characters.
fn neaten<'a>(text: &'a str, alphabet: &Alphabet) -> &'a str {
    let text = if alphabet.find(" ").is_some() { text } else { text.trim() };
    if alphabet.read_word(text).is_empty() { "" } else { text }
}

/// `abb => accept` as in the text format, or two columns of a spreadsheet.
fn split_verdict(line: &str) -> (&str, Option<Verdict>) {
    let split = |separator| {
        let (word, verdict) = line.rsplit_once(separator)?;
        match verdict.trim().to_lowercase().as_str() {
            "accept" | "accepted" => Some((word, Some(Verdict::Accept))),
            "reject" | "rejected" => Some((word, Some(Verdict::Reject))),
            "loops" => Some((word, Some(Verdict::Loops))),
            _ => None,
        }
    };
    [" => ", "=>", "\t"].into_iter().find_map(split).unwrap_or((line, None))
}

/// `1010 => 0101`, `1010 => output 0101` as in the text format, or two columns.
fn split_output(line: &str) -> (&str, Option<String>) {
    let split = |separator| {
        let (word, output) = line.split_once(separator)?;
        let output = output.trim_start().strip_prefix("output ").unwrap_or(output);
        Some((word, Some(parse_text(output).ok()?.into())))
    };
    [" => ", "=>", "\t"].into_iter().find_map(split).unwrap_or((line, None))
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    fn added(list: &str, symbols: &[&str]) -> Vec<(String, Option<Verdict>)> {
        let mut words = Vec::new();
        add(&mut words, list, &symbols.iter().copied().collect(), false);
        words.into_iter().map(|word| (word.text, word.expected)).collect()
    }

    #[wasm_bindgen_test]
    fn a_list_keeps_its_verdicts_and_loses_its_repeats() {
        let words = added("\u{feff}ab \r\n\r\nb\tRejected\rε\nab => accept\r\n\r\n", &["a", "b"]);
        let expected = [("ab", Some(Verdict::Accept)), ("", None), ("b", Some(Verdict::Reject))];
        assert_eq!(words, expected.map(|(text, verdict)| (text.to_owned(), verdict)));
    }

    #[wasm_bindgen_test]
    fn symbols_are_never_taken_for_notation() {
        assert_eq!(added(" a", &[" ", "a"]), [(" a".to_owned(), None)]);
        assert_eq!(added("λ", &["λ"]), [("λ".to_owned(), None)]);
        assert_eq!(added("a=>b", &["a"]), [("a=>b".to_owned(), None)]);
    }
}
