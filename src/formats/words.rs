//! Lists of test words, as people type, paste and save them.
//!
//! Nothing is taken for notation if the machine has it as a symbol.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::base::{Alphabet, Input, Verdict, signs, typeset};
use crate::document::{MachineKind, TestWord, parse_text};

const QUOTES: [(char, char); 4] = [('"', '"'), ('“', '”'), ('\'', '\''), ('‘', '’')];
const HEADINGS: [&str; 4] = ["word", "input", "string", "test"];

/// How the lines of a list are read for one machine.
#[derive(Clone, Copy)]
pub struct WordList<'a> {
    pub alphabet: &'a Alphabet,
    /// Says whether a word may be followed by its output, and whether tabs part tapes.
    pub kind: MachineKind,
}

impl WordList<'_> {
    /// The title, if the list opens with one, and the lines of its words. An empty line is ε.
    pub fn split_title(self, list: &str) -> (Option<&str>, &str) {
        match list.split_once('\n') {
            Some((first, rest)) if self.is_title(first) && !rest.trim().is_empty() => {
                (Some(first.trim()), rest.trim_start_matches('\n'))
            }
            _ => (None, list),
        }
    }

    /// One word, with what the line expects of it: `abb => accept`, or two columns.
    pub fn read_line(self, line: &str) -> TestWord {
        let (text, mut word) = self.expectation(line);
        word.text = self.neaten(text).into();
        word
    }

    /// Adds the words of each line, which commas part. One that is listed already takes what the
    /// line expects.
    pub fn add_to(self, words: &mut Vec<TestWord>, list: &str) {
        let mut places: FxHashMap<String, usize> =
            words.iter().map(|w| w.text.clone()).zip(0..).collect();
        let list = super::decode::unify_line_ends(list.into());
        for line in self.split_title(&list).1.trim_end_matches('\n').split('\n') {
            let (text, TestWord { expected, output, .. }) = self.expectation(line);
            // A comma too many adds no empty word.
            let parts =
                text.split(|c| c == ',' && !self.claims(c)).filter(|part| !part.trim().is_empty());
            let parts: Vec<&str> = parts.collect();
            for text in if parts.is_empty() { vec![text] } else { parts } {
                let text = self.neaten(text);
                let place = *places.entry(text.to_string()).or_insert_with(|| {
                    words.push(TestWord::new(text, None));
                    words.len() - 1
                });
                words[place].expected = expected.or(words[place].expected);
                words[place].output = output.clone().or(words[place].output.take());
            }
        }
    }

    fn has_tapes(self) -> bool {
        self.kind == MachineKind::Turing
    }

    fn claims(self, c: char) -> bool {
        self.alphabet.names().iter().any(|name| name.contains(c))
    }

    /// Prose or a column's heading. One word outside the alphabet is a test, and no title.
    fn is_title(self, line: &str) -> bool {
        let text = self.expectation(line).0.trim();
        let lower = text.to_lowercase();
        let first_word = lower.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let is_heading = HEADINGS.contains(&first_word.trim_end_matches('s'));
        let is_stray =
            |input: &Input| input.symbol.is_none() && input.text.starts_with(char::is_alphabetic);
        (is_heading || text.contains([' ', '\u{a0}']) || text.ends_with(':'))
            && self.alphabet.read_word(text).into_iter().filter(is_stray).count() >= 3
    }

    /// The line without what it expects, and a word with no text that expects that.
    fn expectation(self, line: &str) -> (&str, TestWord) {
        let is_free = |sign: &&str| line.contains(sign) && !sign.chars().all(|c| self.claims(c));
        let separators = [" => ", "=>", "⇒", "\t", ",", ";"].into_iter().filter(is_free);
        let with_verdict = |separator| {
            let (word, verdict) = line.rsplit_once(separator)?;
            let verdict = match self.neaten(verdict).trim().to_lowercase().as_str() {
                "accept" | "accepted" => Verdict::Accept,
                "reject" | "rejected" => Verdict::Reject,
                "loops" => Verdict::Loops,
                _ => return None,
            };
            Some((word, TestWord::new("", Some(verdict))))
        };
        let with_output = |separator| {
            let (word, output) = line.split_once(separator).filter(|_| self.kind.has_output())?;
            let output = output.trim_start().strip_prefix("output ").unwrap_or(output);
            Some((
                word,
                TestWord { output: Some(parse_text(output).ok()?.into()), ..TestWord::default() },
            ))
        };
        let leads_output =
            |sign: &&str| sign.contains(['>', '⇒']) || (*sign == "\t" && !self.has_tapes());
        let verdict = separators.clone().find_map(with_verdict);
        verdict
            .or_else(|| separators.filter(leads_output).find_map(with_output))
            .unwrap_or((line, TestWord::default()))
    }

    /// Without invisible characters, or spaces and quotes around it. It is empty for ε.
    fn neaten(self, text: &str) -> Cow<'_, str> {
        let is_unseen = |c| typeset::is_invisible(c) && !self.claims(c);
        let is_padding = |c: char| {
            is_unseen(c)
                || (c.is_whitespace() && !self.claims(c) && !(c == '\t' && self.has_tapes()))
        };
        let text = text.trim_matches(is_padding);
        let inside = |(open, close)| {
            text.strip_prefix(open)?.strip_suffix(close).filter(|_| !self.claims(open))
        };
        match QUOTES.into_iter().find_map(inside).unwrap_or(text) {
            text if signs::is_lone_epsilon(text) && self.alphabet.find(text).is_none() => "".into(),
            text if text.contains(is_unseen) => text.replace(is_unseen, "").into(),
            text => text.into(),
        }
    }
}
