//! What the test programs share. Each uses only part of it.
#![allow(dead_code)]

pub mod workings;

use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::formats::{self, text};
use deltahat::operations::study::{self, Request};
use deltahat::operations::{self, Options, Outcome, Working};

pub fn document(source: &str) -> Document {
    formats::read_text(source).unwrap_or_else(|error| panic!("{error}\nin:\n{source}")).document
}

pub fn assert_all_open_as(files: &[&str], document: &Document) {
    for file in files {
        let opened = formats::read(file.as_bytes()).unwrap();
        assert_eq!((&opened.document, opened.warnings.len()), (document, 0), "{file}");
    }
}

pub fn example(title: &str) -> Document {
    deltahat::library::examples().find(|example| example.title == title).expect(title)
}

pub fn convert_with(source: &Document, target: &str, options: &Options) -> Outcome {
    let operation = operations::find(target, &source.body);
    let outcome = operation.and_then(|operation| operation.run(source, options, &Budget::NATIVE));
    outcome.unwrap_or_else(|error| panic!("{target}: {error}\n{}", text::write(source)))
}

pub fn convert(source: &Document, target: &str) -> Document {
    convert_with(source, target, &Options::default()).result
}

pub fn with_steps() -> Options {
    Options { steps: true, ..Options::default() }
}

pub fn show(source: &Document, name: &str, request: &Request) -> Working {
    let study = study::find(name, &source.body);
    let working = study.and_then(|study| study.run(source, request, &Budget::NATIVE));
    let context = format!("{name} of\n{}", text::write(source));
    let working = working.unwrap_or_else(|error| panic!("{error}\n{context}"));
    workings::assert_well_formed(&working, &context);
    working
}

/// Every word up to a length, the shortest first.
pub fn all_words(symbols: &str, longest: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while let Some(word) = words.get(next).filter(|word| word.chars().count() < longest).cloned() {
        words.extend(symbols.chars().map(|symbol| format!("{word}{symbol}")));
        next += 1;
    }
    words
}
