//! Questions about a regular language.

mod classes;
mod facts;
mod pumping;
mod relation;

use deltahat::base::{Budget, Result};
use deltahat::document::Document;
use deltahat::operations::Working;
use deltahat::operations::language::{Question, Reply};

use crate::compile;
use crate::oracle::Word;

fn try_ask(source: &Document, question: Question) -> Result<Reply> {
    question.answer(&source.body, None, &Budget::NATIVE)
}

#[track_caller]
fn ask(source: &Document, question: Question) -> Reply {
    try_ask(source, question).unwrap()
}

/// A word of a reply, as the oracle takes it.
fn read(source: &Document, text: &str) -> Word {
    let inputs = compile(source).nfa.alphabet().read_word(text);
    inputs.iter().map(|input| input.text.to_string()).collect()
}

fn spell(source: &Document, word: &[String]) -> String {
    word.join(compile(source).nfa.alphabet().separator())
}

fn sentences(working: &Working) -> Vec<String> {
    working.steps.iter().map(|step| step.sentence.to_string().replace('\u{a0}', " ")).collect()
}

/// `found` is the first word with the property, as far as `words`, which are in order, can tell.
#[track_caller]
fn assert_first(found: Option<Word>, words: &[Word], has: impl Fn(&Word) -> bool) {
    match words.iter().find(|word| has(word)) {
        Some(first) => assert_eq!(found.as_ref(), Some(first)),
        None => assert!(found.is_none_or(|word| has(&word))),
    }
}
