//! Reading and writing files: what is written reads back, and no input makes a reader panic.
#![cfg(not(target_arch = "wasm32"))]

mod foreign;
mod frozen;
mod fuzzed;
mod jflap;
mod json;
mod link;
mod round_trip;
mod text;
mod transducers;
mod typed;
mod untidy;
mod words;

use deltahat::base::{Budget, Error};
use deltahat::document::Document;
use deltahat::formats::{self, Opened};
use deltahat::operations;

fn open(text: &str) -> Opened {
    formats::read_text(text).unwrap_or_else(|error| panic!("{error}\nin:\n{text}"))
}

fn document(text: &str) -> Document {
    open(text).document
}

fn refusal(text: &str) -> Error {
    formats::read_text(text).expect_err(text)
}

#[track_caller]
fn assert_says(message: impl ToString, part: &str) {
    let message = message.to_string();
    assert!(message.contains(part), "{message:?} does not say {part:?}");
}

#[track_caller]
fn assert_same_language(one: &Document, other: &Document) {
    let difference = operations::compare(&one.body, &other.body, &Budget::NATIVE);
    assert_eq!(difference, Ok(None), "{}", formats::text::write(one));
}
